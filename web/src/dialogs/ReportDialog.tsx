import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { wholeAnswer } from "../answers/exact";
import { Query } from "../answers/query";
import { isHidden } from "../model/hidden";
import { packGame } from "../model/packing";
import { fileEngine } from "../state/engines";
import { fragmentOf, linkInputs, published } from "../state/links";
import { sideIn } from "../state/selection";
import { problem } from "../state/solving";
import { work } from "../state/work";
import { Button } from "../ui/Button";
import { download } from "../ui/download";
import { Problem } from "../ui/Problem";
import { confidence } from "../views/answer/confidence";
import { practiceOf } from "../views/answer/practice";
import { Dialog } from "./Dialog";

const report = new Query(
  () => {
    const [current, solution] = [work.value, wholeAnswer("current")?.solution];
    if (!current || !solution || confidence.busy.value) return undefined;
    const sure = confidence.current.value?.confidence;
    const side = sideIn(current.game);
    const asked = {
      solution,
      side,
      counts: isHidden(current.game) ? undefined : practiceOf(current.game, side),
      confidence: sure,
    };
    return { ...linkInputs(current, { view: "answer" }), asked, base: published("") };
  },
  async ({ game, extras, asked, base }) => {
    // A game too large for a link has a report without one.
    const link = await fragmentOf({ game, extras }).then(
      (fragment) => base + fragment,
      () => "",
    );
    const [header, payoffs] = packGame(game, "spelled");
    const [, file] = await fileEngine.exchange("writeReport", { ...asked, game: header, link }, payoffs);
    return { html: new TextDecoder().decode(file) };
  },
);

/** The report is the command line's. Its frame may run no script, but its link may open a playground in a new tab. */
export function ReportDialog(): VNode {
  const frame = useRef<HTMLIFrameElement>(null);
  const { html, game } = report.current.value ?? {};
  const fault = problem.value || report.failure.value;
  return (
    <Dialog title="Report" wide>
      <div class="button-row">
        <Button icon="report" look="primary" disabled={!html} onClick={() => frame.current?.contentWindow?.print()}>
          Print
        </Button>
        <Button icon="export" disabled={!html} onClick={() => download(`${game?.title} report`, "html", html ?? "")}>
          Save as HTML
        </Button>
      </div>
      {fault && <Problem>{fault}</Problem>}
      {html ? (
        <iframe
          ref={frame}
          class="report-frame"
          title="The report"
          sandbox="allow-same-origin allow-modals allow-popups allow-popups-to-escape-sandbox"
          srcdoc={html}
        />
      ) : (
        !fault && (
          <p class="waiting">{confidence.busy.value ? "Working out how sure the answer is…" : "Writing the report…"}</p>
        )
      )}
    </Dialog>
  );
}
