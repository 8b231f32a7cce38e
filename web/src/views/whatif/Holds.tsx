import type { VNode } from "preact";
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

/** How far the number can move from where it stands before the advice changes. */
export function Holds({ sweep, setting }: { sweep: Sweep; setting: number }): VNode {
  if (sweep.more) return <p class="hint">Finding where the advice changes…</p>;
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
          the same tiers.
        </>
      )}
    </p>
  );
}
