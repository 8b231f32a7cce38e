/** Bringing in files, pastes and logs. Each says what was understood, and can be undone. */
import { contentOf } from "../engine/files";
import { unpackPayoffs } from "../engine/packing";
import { pasteBlock, renameActions, withPlayer } from "../model/edits";
import { type Game, type Pair, SIDES, type Side } from "../model/game";
import { type Block, type Imported, limits } from "../model/wire";
import { listNames } from "../ui/names";
import { countOf, formatNumber } from "../ui/numbers";
import { fileEngine } from "./engines";
import { complain, dismiss, notify, sentence } from "./notices";
import { adopt } from "./opening";
import { editWork, inTurn, undo } from "./work";

const NAMES_LISTED = 4;

function announce(text: string, details: string[], warnings: string[]): void {
  notify({
    topic: "import",
    tone: warnings.length > 0 ? "warning" : "info",
    text,
    details: [...details, ...warnings.map(sentence)],
    action: { label: "Undo import", run: undo },
  });
}

export function refuse(what: string): (error: unknown) => void {
  return (error) => complain("import", `${what} was not imported. Your game is unchanged.`, error);
}

function describe({ game: { players }, labelled }: Imported): string[] {
  return SIDES.map((side) => {
    const { actions, kind, sets = [] } = players[side];
    const names = `${labelled[side] ? "" : "unlabelled, so named "}${listNames(actions, NAMES_LISTED)}`;
    const dealt = { always: "", independent: ", each with a chance", sets: `, in ${countOf(sets.length, "set")}` }[
      kind
    ];
    return `${side === 0 ? "Rows" : "Columns"}: ${names}${dealt}.`;
  });
}

/** Replaces the game with the one in `source`, or throws to say why not. */
export function importGame(source: Blob): Promise<void> {
  return inTurn(async () => {
    const { bytes, sheets } = await contentOf(source, fileEngine);
    const [imported, data] = await (sheets
      ? fileEngine.exchange("readSheets", sheets)
      : fileEngine.exchange("read", null, bytes));
    const fileName = source instanceof File ? source.name.replace(/\.\w+$/, "").slice(0, limits.textLength) : "";
    if (!imported.link) imported.game.title ||= fileName || "Pasted game";
    adopt(imported, data, true);
    const size = imported.game.players.map(({ actions }) => formatNumber(actions.length)).join(" × ");
    announce(`Imported a ${size} game from the ${imported.format}.`, describe(imported), imported.warnings);
  });
}

export async function importLog(side: Side, file: File): Promise<void> {
  let summary: Parameters<typeof announce> | undefined;
  await editWork(async (game) => {
    const { bytes, sheets } = await contentOf(file, fileEngine);
    const { name, actions } = game.players[side];
    const { sets, rows, warnings } = await fileEngine.call("log", { actions, sheets }, bytes);
    summary = [`Counted ${countOf(rows, "row")} into ${countOf(sets.length, "set")} for ${name}.`, [], warnings];
    return withPlayer(game, side, { kind: "sets", sets, chances: undefined });
  }).catch(refuse(file.name));
  if (summary) announce(...summary);
}

function withBlock(game: Game, at: Pair<number>, block: Block, data: Uint8Array<ArrayBuffer>): Game {
  const pasted = pasteBlock(game, at, unpackPayoffs(data, block.actions[1].length, block.spellings));
  return SIDES.reduce(
    (now, side) => (block.labelled[side] ? renameActions(now, side, at[side], block.actions[side]) : now),
    pasted,
  );
}

/** A labelled table at the grid's first cell is a whole game; any other block is written from the active cell on. */
async function pasteCells(text: string, active: Pair<number>): Promise<void> {
  const at: Pair<number> = [Math.max(0, active[0]), Math.max(0, active[1])];
  const [block, data] = await inTurn(() => fileEngine.exchange("block", null, new TextEncoder().encode(text)));
  if (block.whole || (block.labelled.every(Boolean) && at[0] + at[1] === 0)) return importGame(new Blob([text]));
  await editWork((game) => withBlock(game, at, block, data));
  const size = block.actions.map(({ length }) => formatNumber(length)).join(" × ");
  if (size === "1 × 1" && block.warnings.length === 0) dismiss("import");
  else announce(`Pasted ${size} payoffs.`, [], block.warnings);
}

/** One line of cells over the column names, or one column of them over the row names. */
function namesIn(text: string, [row, column]: Pair<number>): string[] | undefined {
  const [separator, other] = row < 0 ? ["\t", "\n"] : ["\n", "\t"];
  if ((row >= 0 && column >= 0) || text.includes(other)) return undefined;
  return text.split(separator).map((name) => name.trim());
}

/** The clipboard's text. One column from a spreadsheet has no tab to show that its commas are in its numbers, so that is declared. */
export function pastedTable(text: string, clipboard: DataTransfer | null): string {
  const column =
    text.trim().includes("\n") && !text.includes("\t") && /<table/i.test(clipboard?.getData("text/html") ?? "");
  return column ? `sep=\t\n${text}` : text;
}

export function pasteIntoGrid(event: ClipboardEvent, active: Pair<number>): void {
  const text = event.clipboardData?.getData("text/plain").replace(/[\r\n]+$/, "") ?? "";
  const names = namesIn(text, active);
  const input = event.target as HTMLInputElement;
  const typing = input.hasAttribute("data-typing");
  if (text === "" || (!/[\t\r\n]/.test(text) && (names || typing))) return;
  event.preventDefault();
  event.stopPropagation();
  // The half-typed text would otherwise land on top of the paste.
  if (typing) input.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape", cancelable: true }));
  const side: Side = active[0] < 0 ? 1 : 0;
  const pasted = names
    ? editWork((game) => renameActions(game, side, active[side], names))
    : pasteCells(pastedTable(text, event.clipboardData), active);
  pasted.catch(refuse("The paste"));
}
