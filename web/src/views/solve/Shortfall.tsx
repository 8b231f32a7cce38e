import type { VNode } from "preact";
import type { Report } from "../../engine/solver";
import { defaults } from "../../model/wire";
import { tooLargeForExact } from "../../state/solving";
import { editSettings } from "../../state/work";
import { Button } from "../../ui/Button";
import { formatBound, formatNumber } from "../../ui/numbers";
import { scaleOf } from "../labels";
import { chooseMethod } from "./Controls";
import { isSampled } from "./shown";

const MORE_ROUNDS = 10;

/** Says when a finished run has gained little on even play, and offers what to try. */
export function Shortfall({ report }: { report: Report }): VNode | null {
  const { nearEven, evenGap = 0, rounds = defaults.rounds, method } = report.solution;
  if (!nearEven || !isSampled(report)) return null;
  const longer = MORE_ROUNDS * rounds;
  return (
    <div class="shortfall" role="status" data-testid="shortfall">
      This run has gained little on playing evenly, whose gap is {formatBound(evenGap, scaleOf(report.job.game))}.
      <Button small onClick={() => editSettings((settings) => ({ ...settings, rounds: longer }))}>
        Play {formatNumber(longer)} rounds
      </Button>
      {method !== "hedge" && (
        <Button small onClick={() => chooseMethod("hedge")}>
          Use Hedge
        </Button>
      )}
      {!tooLargeForExact.value && (
        <Button small onClick={() => chooseMethod("exact")}>
          Solve exactly
        </Button>
      )}
    </div>
  );
}
