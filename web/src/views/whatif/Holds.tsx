import type { VNode } from "preact";
import { offPath } from "../../state/surveys";
import { formatSetting, stepOf } from "./settings";
import type { Sweep } from "./studies";

/** The settings around one over which the advice stays. A count's breakpoint is the first count with the new advice. */
function around(sweep: Sweep, setting: number): [number, number] {
  const { breakpoints = [], range, holds, current } = sweep.curve;
  if (holds && setting === current) return holds;
  const near = stepOf(sweep) / 1000;
  if (!sweep.swept.whole && breakpoints.some((at) => Math.abs(at - setting) <= near)) return [setting, setting];
  const [below, above] = [breakpoints.findLast((at) => at <= setting), breakpoints.find((at) => at > setting)];
  return [below ?? range.from, above === undefined ? range.to : above - Number(sweep.swept.whole)];
}

export const NOT_PICKED = "For another equilibrium than the one picked.";

const MOST_STRETCHES = 4;

/** How the number of equilibria changes along the sweep, or "" where it is unknown or the same throughout. */
function census(sweep: Sweep): string {
  const counts = sweep.curve.points.filter(({ equilibria }) => equilibria);
  const starts = counts.filter(({ equilibria }, k) => equilibria !== counts[k - 1]?.equilibria);
  if (starts.length < 2 || starts.length > MOST_STRETCHES) return "";
  const stretches = starts.map(({ equilibria, setting }, k) =>
    k === 0 ? `${equilibria} at first` : `${equilibria} by ${formatSetting(sweep, setting)}`,
  );
  return ` Number of equilibria: ${stretches.join(", ")}.`;
}

/** How far the number can move from where it stands before the advice changes. */
export function Holds({ sweep, setting }: { sweep: Sweep; setting: number }): VNode {
  if (sweep.more) return <p class="hint">Finding where the advice changes…</p>;
  if (offPath.value) {
    return (
      <p class="hint" data-testid="holds">
        The lines follow another equilibrium than the one picked.{census(sweep)}
      </p>
    );
  }
  const [from, to] = around(sweep, setting);
  const { range } = sweep.curve;
  const figure = (at: number): VNode => <b>{formatSetting(sweep, at)}</b>;
  const whole = from <= range.from && to >= range.to;
  return (
    <p class="hint" data-testid="holds" data-from={from} data-to={to}>
      {from === to ? (
        <>The advice changes as soon as this moves from {figure(from)}.</>
      ) : (
        <>
          The advice holds {whole && "all the way "}from {figure(from)} to {figure(to)}: the same actions are played, in
          the same tiers. Their weights may move.
        </>
      )}
      {census(sweep)}
    </p>
  );
}
