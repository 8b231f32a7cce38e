/** The page's state as its controls handle it, for tests that need no browser. */
import { vi } from "vitest";
import { exportGame } from "../../src/state/exporting";
import { dialog } from "../../src/state/layout";
import { notices } from "../../src/state/notices";
import { openOrigin } from "../../src/state/opening";
import { game } from "../../src/state/work";
import { download } from "../../src/ui/download";

vi.mock("../../src/ui/download.ts");

export async function openExample(name) {
  dialog.value = undefined;
  notices.value = [];
  await openOrigin({ name });
}

/** All that the page's messages say. */
export const said = () => notices.value.flatMap(({ text, details = [] }) => [text, ...details]).join("\n");

export async function exported(format) {
  await exportGame(game.value, format);
  return Buffer.from(download.mock.lastCall[2]).toString();
}

export const gameFile = async () => JSON.parse(await exported("json"));
