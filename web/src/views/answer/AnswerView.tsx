import type { VNode } from "preact";
import { exact } from "../../answers/exact";
import type { Report } from "../../answers/solver";
import { type Game, SIDES, type Side } from "../../model/game";
import { isHidden, seenSituations } from "../../model/hidden";
import { trialsOf } from "../../model/trials";
import { exerciseStage } from "../../state/exercise";
import { openDialog, phone } from "../../state/layout";
import { sentence } from "../../state/notices";
import { sideIn } from "../../state/selection";
import { exactLimit, problem, tooLargeForExact } from "../../state/solving";
import { workId } from "../../state/work";
import { Button } from "../../ui/Button";
import { formatBound } from "../../ui/numbers";
import { Problem } from "../../ui/Problem";
import { scaleOf } from "../labels";
import { outcomeName } from "../outcome";
import { Outcome } from "../Payoffs";
import { Exercise } from "../play/Exercise";
import { SideSwitch } from "../SideSwitch";
import { ActionTable } from "./ActionTable";
import { HowSure } from "./HowSure";
import { Knowledge } from "./hidden/Knowledge";
import { Policies } from "./hidden/Policies";
import { Now } from "./Now";
import { Opponent } from "./Opponent";
import { Tiers } from "./Tiers";
import { Today } from "./Today";
import { TextbookPictures } from "./textbook/TextbookPictures";

export type Part = (props: { report: Report; side: Side }) => VNode | null;

export function Summary({ report }: { report: Report }): VNode {
  const [{ solution }, { game }] = [report, report.job];
  const situation = seenSituations(game)?.[game.shown ?? 0];
  const Strategy = isHidden(game) ? Policies : Tiers;
  return (
    <section class="verdict" aria-label="Answer">
      <div class="verdict-top">
        <p class="headline-value">
          {situation && `In ${situation.name}, `}
          <Outcome solution={solution} game={game} testId="answer-value" />{" "}
          <span class="hint">a round with best play: the {outcomeName(game).toLowerCase()}</span>
        </p>
        <Button icon="report" small onClick={() => openDialog("report")}>
          Report
        </Button>
      </div>
      {!solution.exact && (
        <Problem mild>
          The method stalled, but neither side can gain more than {formatBound(solution.gap ?? 0, scaleOf(game))}.
        </Problem>
      )}
      <div class="strategies">
        {(phone.value ? [sideIn(game)] : SIDES).map((side) => (
          <Strategy key={side} game={game} player={solution.players[side]} side={side} />
        ))}
      </div>
      {report.sides.some(({ presence }) => presence.some((share) => share < 1)) && (
        <p class="hint">These are weights, not shares of all rounds: play what is available in proportion to them.</p>
      )}
      {report.warnings.length > 0 && <p class="hint">{report.warnings.map(sentence).join(" ")}</p>}
    </section>
  );
}

function LeftOut(): VNode {
  return (
    <p class="hint">
      The table of actions, the comparison with what you do now and the textbook’s pictures need independent deals, so a
      game with hidden information has none.
    </p>
  );
}

export function AnswerView(): VNode {
  return (
    <>
      {exerciseStage.value === "revealed" && <Exercise />}
      <Advice />
    </>
  );
}

/** The whole view, or only one part of it. A part that is `ofBoth` players needs no switch between them. */
export function Advice({ only, ofBoth }: { only?: Part; ofBoth?(game: Game): boolean }): VNode {
  const report = exact.latest.value;
  const fault = problem.value || exact.failure.value;
  if (tooLargeForExact.value) {
    return (
      <Problem mild>
        The exact method takes up to {exactLimit.value} actions a player here. Learn has an estimate.
      </Problem>
    );
  }
  if (!report) return fault ? <Problem>{fault}</Problem> : <p class="waiting">Finding the exact answer…</p>;
  const first: Part[] = phone.value ? [Today, ActionTable] : [ActionTable, Today];
  // With counts, how sure the advice is comes next to it. Without, it is a button under the table.
  const upper = first.toSpliced(trialsOf(report.game) ? 0 : first.indexOf(ActionTable) + 1, 0, HowSure);
  const all: Part[] = isHidden(report.game)
    ? [Today, Knowledge, HowSure, Opponent, LeftOut]
    : [...upper, Now, Opponent, TextbookPictures];
  const parts = only ? [only] : all;
  const side = sideIn(report.game);
  const key = `${workId.value} ${side} ${report.game.shown}`;
  return (
    <>
      {fault && <Problem>{fault}</Problem>}
      <div class={`answer${fault ? " stale" : exact.current.value ? "" : " outdated"}`} inert={fault !== ""}>
        {!only && !phone.value && <Summary report={report} />}
        <div class="controls" hidden={ofBoth?.(report.game)}>
          <span>Advice for</span>
          <SideSwitch game={report.game} label="Player to advise" />
        </div>
        {/* A phone shows one player's strategy, so that Draw is on the first screen. */}
        {!only && phone.value && <Summary report={report} />}
        <div class={`decisions side-${side}`} key={key}>
          {parts.map((Shown, k) => (
            <Shown key={k} report={report} side={side} />
          ))}
        </div>
      </div>
    </>
  );
}
