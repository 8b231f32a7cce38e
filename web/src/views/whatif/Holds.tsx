import type { VNode } from "preact";
import { sentence } from "../../state/notices";
import { problem } from "../../state/solving";
import { failuresOf } from "./failures";
import { type Sweep, sweep as sweeping, sweepStands } from "./questions";
import { formatSetting, stepOf } from "./settings";

/** The settings around one over which the advice stays. A count's breakpoint is the first count with the new advice. */
function around(sweep: Sweep, setting: number): [number, number] {
  const { breakpoints = [], range, holds, current } = sweep.curve;
  if (holds && setting === current) return holds;
  const near = stepOf(sweep) / 1000;
  if (!sweep.swept.whole && breakpoints.some((at) => Math.abs(at - setting) <= near)) return [setting, setting];
  const [below, above] = [breakpoints.findLast((at) => at <= setting), breakpoints.find((at) => at > setting)];
  return [below ?? range.from, above === undefined ? range.to : above - Number(sweep.swept.whole)];
}

const MOST_STRETCHES = 4;

/** How the number of equilibria changes along the sweep, or "" where it is unknown or the same throughout. */
export function equilibriumCounts(sweep: Sweep): string {
  const counts = sweep.curve.points.filter(({ equilibria }) => equilibria);
  const starts = counts.filter(({ equilibria }, k) => equilibria !== counts[k - 1]?.equilibria);
  if (starts.length < 2 || starts.length > MOST_STRETCHES) return "";
  const near = stepOf(sweep) / 1000;
  const stretches = starts.map((point, k) => {
    if (k === 0) return `${point.equilibria} at first`;
    // The count changes between two points. If the advice changes just once between them, that is where.
    const last = counts[counts.indexOf(point) - 1]?.setting ?? point.setting;
    const [at, ...others] = sweep.curve.breakpoints?.filter((x) => x >= last - near && x <= point.setting + near) ?? [];
    if (at === undefined || others.length > 0 || sweep.swept.whole)
      return `${point.equilibria} by ${formatSetting(sweep, point.setting)}`;
    return `${point.equilibria} ${at < point.setting - near ? "above" : "from"} ${formatSetting(sweep, at)}`;
  });
  return ` Number of equilibria: ${stretches.join(", ")}.`;
}

const MOST_FAILURES = 3;

/** Where there is no game and why, or "". */
export function failureWords(sweep: Sweep): string {
  const failures = failuresOf(sweep.curve);
  const words = failures.slice(0, MOST_FAILURES).map(({ settings, cause }) => {
    const [first, last] = settings.map((setting) => formatSetting(sweep, setting));
    return ` There is no game ${first === last ? `at ${first}` : `from ${first} to ${last}`}. ${sentence(cause)}`;
  });
  return words.join("") + (failures.length > MOST_FAILURES ? " Nor is there at the other crosses." : "");
}

/** How far the number can move from where it stands before the advice changes. */
export function Holds({ sweep, setting }: { sweep: Sweep; setting: number }): VNode {
  if (problem.value && sweepStands.value) {
    return (
      <p class="hint" role="alert">
        There is no game at <b>{formatSetting(sweep, setting)}</b>, where the handle is. {problem.value}
      </p>
    );
  }
  // In a large game this is known for the game's own setting long before the sweep ends.
  const known = sweep.curve.holds && setting === sweep.curve.current;
  if (sweep.more && !known) {
    const words = sweeping.busy.value
      ? "Finding where the advice changes…"
      : "Finish the sweep to see where the advice changes.";
    return <p class="hint">{words}</p>;
  }
  const [from, to] = around(sweep, setting);
  const { range, limits } = sweep.curve;
  const figure = (at: number): VNode => <b>{formatSetting(sweep, at)}</b>;
  if (setting < range.from || setting > range.to) {
    return (
      <p class="hint">
        The game’s own setting, {figure(setting)}, is outside this range.{failureWords(sweep)}
      </p>
    );
  }
  // Where the chart ends and the number could go on, nothing is known of the advice beyond it.
  const [openBelow, openAbove] = [from <= range.from && !limits[0], to >= range.to && !limits[1]];
  const [low, high] = [figure(from), figure(to)];
  const stretch =
    openBelow && openAbove ? (
      <>
        across this chart, from {low} to {high}, and may hold beyond it
      </>
    ) : openBelow ? (
      <>up to {high}, and down to the chart’s edge at least</>
    ) : openAbove ? (
      <>from {low}, and up to the chart’s edge at least</>
    ) : (
      <>
        from {low} to {high}
      </>
    );
  return (
    <p class="hint" data-testid="holds" data-from={from} data-to={to}>
      {from === to ? (
        <>The advice changes as soon as this moves from {low}.</>
      ) : (
        <>
          The advice holds {stretch}: the same actions are played, in the same order of choice. Their weights may move.
        </>
      )}
      {!sweep.more && equilibriumCounts(sweep) + failureWords(sweep)}
    </p>
  );
}
