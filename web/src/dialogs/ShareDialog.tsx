import { type Signal, signal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { isHidden } from "../model/hidden";
import { ChartPicker, chosenChart } from "../shell/charts";
import { exportGame } from "../state/exporting";
import { openDialog } from "../state/layout";
import { browsersOpen, linkInputs, linkQuery, published, tooLargeToLink } from "../state/links";
import { sideIn } from "../state/selection";
import { useAttempt } from "../state/useAttempt";
import { type Work, work } from "../state/work";
import { Button } from "../ui/Button";
import { formatNumber } from "../ui/numbers";
import { Problem } from "../ui/Problem";
import { playerLabel } from "../views/labels";
import { exerciseLink } from "../views/play/exercising";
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

const shortened = signal(false);
const edits = (of: Work): Work["editedFrom"] => (shortened.value ? of.editedFrom : undefined);
const asExercise = signal(false);
const inputsOf: typeof linkInputs = (of, extras) => (asExercise.value ? exerciseLink : linkInputs)(of, extras);
const plainLink = linkQuery((of) => ({ editedFrom: edits(of) }), inputsOf);
const embedLink = linkQuery((of) => ({ editedFrom: edits(of), embed: true, chart: chosenChart.value }), inputsOf);

function Option({ chosen, children }: { chosen: Signal<boolean>; children: ComponentChildren }): VNode {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={chosen.value}
        onChange={({ currentTarget }) => {
          chosen.value = currentTarget.checked;
        }}
      />
      {children}
    </label>
  );
}

export function ShareDialog(): VNode | null {
  const current = work.value;
  const saving = useAttempt();
  /** Once there, the fields stay while a link is made again, so that their controls keep the focus. */
  const shown = useRef(false);
  // A later link must not be an exercise by mistake.
  useEffect(
    () => () => {
      asExercise.value = false;
    },
    [],
  );
  if (!current) return null;
  const [chart, attempt] = [chosenChart.value, saving.attempt];
  const [link = "", embed = ""] = [plainLink, embedLink].map(({ current: made }) =>
    made.value ? published(made.value.fragment) : "",
  );
  const huge = tooLargeToLink(current) || !browsersOpen(link) || !browsersOpen(embed);
  shown.current = !huge && (shown.current || (!!link && !!embed));
  const fault = saving.fault || (!huge && plainLink.failure.value);
  return (
    <Dialog title="Share">
      {(huge || link.length > LONG_LINK) && (
        <>
          <Problem mild>
            {huge
              ? "This game is too large for a link that browsers will open."
              : `This link has ${formatNumber(link.length)} characters, and mail and chat programs may cut it.`}{" "}
            Send the game file instead.
          </Problem>
          <Button icon="export" onClick={() => attempt(() => exportGame(current.game, "json"))}>
            Save the game file
          </Button>
        </>
      )}
      {fault && <Problem>{fault}</Problem>}
      {shown.current && (
        <>
          {link.length <= MOST_QR_BYTES ? (
            link && <QrCode text={link} />
          ) : (
            <p class="hint">This link is too long for a QR code.</p>
          )}
          <Copyable label="Link" text={link} primary />
          <p class="hint">
            The link itself holds the game, the settings and all that you have chosen, so nothing reaches a server.
          </p>
          {isHidden(current.game) ? (
            <p class="hint">
              An exercise asks for one set of weights, so a game with hidden information cannot be one.
            </p>
          ) : (
            <Option chosen={asExercise}>
              As an exercise: hide the answer until a strategy for {playerLabel(current.game, sideIn(current.game))} has
              been tried.
            </Option>
          )}
          {current.editedFrom && !current.origin && (
            <Option chosen={shortened}>
              Shorten it to the example's name and your edits. Older copies cannot open that.
            </Option>
          )}
          <PublicAddress />
          <Copyable label="Embed code" text={embed && snippet(embed, current.game.title, chart)} />
          <div class="button-row spread">
            <ChartPicker />
            <Button icon="scenes" look="quiet" onClick={() => openDialog("talk")}>
              Make a talk of scenes
            </Button>
          </div>
        </>
      )}
    </Dialog>
  );
}
