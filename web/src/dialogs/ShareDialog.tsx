import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { ChartPicker, chosenChart } from "../shell/charts";
import { exportGame } from "../state/exporting";
import { openDialog } from "../state/layout";
import { currentFocus, fragmentOf, published, shownAnswer, tooLargeToLink } from "../state/links";
import { useAttempt } from "../state/useAttempt";
import { work } from "../state/work";
import { Button } from "../ui/Button";
import { formatNumber } from "../ui/numbers";
import { Problem } from "../ui/Problem";
import { Copyable, LONG_LINK } from "./Copyable";
import { Dialog } from "./Dialog";
import { PublicAddress } from "./PublicAddress";
import { MOST_QR_BYTES, QrCode } from "./QrCode";

function attribute(text: string): string {
  return text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function snippet(address: string, title: string, chart: string): string {
  const height = chart === "all" ? 640 : 420;
  return `<iframe src="${attribute(address)}" title="${attribute(title || "GSAS Playground")}" width="100%" height="${height}" style="border:0"></iframe>`;
}

export function ShareDialog(): VNode | null {
  const [current] = useState(work.peek());
  const [short, setShort] = useState(false);
  const [fragments, setFragments] = useState<[link: string, embed: string] | undefined>(undefined);
  const { fault, attempt } = useAttempt();
  const [huge, chart] = [!!current && tooLargeToLink(current), chosenChart.value];
  useEffect(() => {
    if (!current || huge) return;
    const editedFrom = short ? current.editedFrom : undefined;
    const both = [
      { editedFrom, focus: shownAnswer() },
      { editedFrom, embed: true, chart, focus: currentFocus() },
    ] as const;
    void attempt(() => Promise.all([fragmentOf(current, both[0]), fragmentOf(current, both[1])]).then(setFragments));
  }, [short, chart]);
  if (!current) return null;
  const [link = "", embed = ""] = fragments?.map(published) ?? [];
  return (
    <Dialog title="Share">
      {(huge || link.length > LONG_LINK) && (
        <>
          <Problem mild>
            {huge
              ? "This game is too large for a link."
              : `This link has ${formatNumber(link.length)} characters, and mail and chat programs may cut it.`}{" "}
            Send the game file instead.
          </Problem>
          <Button icon="export" onClick={() => attempt(() => exportGame(current.game, "json"))}>
            Save the game file
          </Button>
        </>
      )}
      {fault && <Problem>{fault}</Problem>}
      {link && (
        <>
          {link.length <= MOST_QR_BYTES ? (
            <QrCode text={link} />
          ) : (
            <p class="hint">This link is too long for a QR code.</p>
          )}
          <Copyable label="Link" text={link} primary />
          <p class="hint">The link itself holds the game, the settings and the seed, so nothing reaches a server.</p>
          {current.editedFrom && !current.origin && (
            <label class="check">
              <input
                type="checkbox"
                checked={short}
                onChange={({ currentTarget }) => setShort(currentTarget.checked)}
              />
              Shorten it to the example's name and your edits. Older copies cannot open that.
            </label>
          )}
          <PublicAddress />
          <Copyable label="Embed code" text={snippet(embed, current.game.title, chart)} />
          <div class="button-row spread">
            <ChartPicker />
            <Button icon="scenes" look="quiet" onClick={() => openDialog("deck")}>
              Make a talk of scenes
            </Button>
          </div>
        </>
      )}
    </Dialog>
  );
}
