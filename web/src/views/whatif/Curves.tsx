import type { VNode } from "preact";
import { Card } from "../../charts/Card";
import { DASHES } from "../../charts/colours";
import type { Table } from "../../charts/exports";
import { type Axis, legendOf, lines, type Series } from "../../charts/lines";
import { type Drawing, Plot } from "../../charts/Plot";
import { paintDiamond, paintLine } from "../../charts/paint";
import type { Report } from "../../engine/solver";
import { payoffRange, type Side } from "../../model/game";
import type { Point } from "../../model/wire";
import { palette } from "../../state/metrics";
import { shortName } from "../../ui/names";
import { formatNumber, formatPayoff, formatPercent } from "../../ui/numbers";
import { Slider } from "../../ui/Slider";
import { knobTitle } from "./knobs";
import { type Sweep, turnKnob } from "./studies";

interface Props {
  sweep: Sweep;
  /** Where the knob stands in the game itself, and the exact answer there. */
  setting: number;
  exact: Report | undefined;
}

const MOST_CURVES = 5;
/** A value that varies less than this share of the payoff range is drawn flat, not magnified. */
const FLATTEST = 0.02;

function solved({ curve }: Sweep): Point[] {
  return curve.points.filter((point) => !point.problem);
}

function formatSetting({ knob }: Sweep, setting: number): string {
  return knob.kind === "payoff" ? formatNumber(setting, 4) : formatPercent(setting);
}

/** A round step that divides the range into 100 to 1,000 parts. */
function stepOf({ curve: { range } }: Sweep): number {
  return 10 ** Math.floor(Math.log10((range.to - range.from) / 100) + 1e-9);
}

function turnTo(sweep: Sweep, setting: number, gesture: object): Promise<void> {
  const [{ from, to }, step] = [sweep.curve.range, stepOf(sweep)];
  const rounded = Math.round(Math.max(from, Math.min(setting, to)) / step) * step;
  return turnKnob(sweep, Number(rounded.toPrecision(12)), gesture);
}

/** Curves over the knob's range, with a handle to drag and the exact answer's marks on it. */
function swept({ sweep, setting }: Props, series: Series[], y: Axis, marks: number[], title?: string): Drawing {
  const { from, to } = sweep.curve.range;
  const drawing = lines(series, { title, min: from, max: to, format: (x) => formatSetting(sweep, x) }, y);
  const { rem, ink, muted, surface } = palette.value;
  drawing.options.layout = { padding: { top: 0.7 * rem, right: 0.6 * rem } };
  return {
    ...drawing,
    onDrag: (x, gesture) => turnTo(sweep, x, gesture),
    over({ ctx, chartArea, scales }) {
      const x = scales.x?.getPixelForValue(setting) ?? 0;
      paintLine(
        ctx,
        [
          [x, chartArea.top],
          [x, chartArea.bottom],
        ],
        muted,
      );
      ctx.beginPath();
      ctx.roundRect(x - 0.5 * rem, chartArea.top - 0.6 * rem, rem, 0.6 * rem, rem);
      Object.assign(ctx, { fillStyle: surface, strokeStyle: ink, lineWidth: 1.5 });
      ctx.fill();
      ctx.stroke();
      for (const mark of marks) paintDiamond(ctx, x, scales.y?.getPixelForValue(mark) ?? 0);
    },
  };
}

export function ValueCurve(props: Props): VNode {
  const { sweep, setting, exact } = props;
  const { game, knob, curve } = sweep;
  const title = knobTitle(game, knob);
  const range = payoffRange(game);
  const points = solved(sweep).map(({ setting: x, value: y }) => ({ x, y }));
  const heights = points.map(({ y }) => y);
  const [middle, margin] = [(Math.min(...heights) + Math.max(...heights)) / 2 || 0, FLATTEST * (range[1] - range[0])];
  const value = exact?.solution.value;
  const series = [{ label: "Value", colour: palette.value.ink, points }];
  const axis = { around: [middle - margin, middle + margin], format: (y: number) => formatPayoff(y, range) };
  const drawing = swept(props, series, axis, value === undefined ? [] : [value], title);
  const table = (): Table => [
    [title, "Value", "Gap"],
    ...solved(sweep).map((point) => [point.setting, point.value, point.gap]),
  ];
  const step = stepOf(sweep);
  return (
    <Card
      class="sweep-value"
      title="Value"
      about={`What ${game.players[0].name} wins a round in equilibrium at each setting; drag the handle to change the game itself.`}
      table={table}
      tools={
        <div class="handle">
          <Slider
            label="Current setting"
            value={setting}
            valueText={formatSetting(sweep, setting)}
            min={Math.ceil(curve.range.from / step) * step}
            max={curve.range.to}
            step={step}
            onSlide={(x, gesture) => turnTo(sweep, x, gesture)}
          />
          <output>
            <b data-testid="sweep-value" data-value={value}>
              {value === undefined ? "…" : formatPayoff(value, range)}
            </b>{" "}
            at {formatSetting(sweep, setting)}
          </output>
        </div>
      }
    >
      <Plot drawing={drawing} label={`The value by ${title}`} />
    </Card>
  );
}

/** The actions whose play changes most along the sweep, in the game's order. */
function liveliest(points: Point[], side: Side, count: number): number[] {
  const spreads = Array.from({ length: count }, (_, a) => {
    const shares = points.map(({ marginal }) => marginal[side][a] ?? 0);
    return { a, spread: Math.max(...shares) - Math.min(...shares) + 1e-6 * Math.max(...shares) };
  });
  const most = spreads.sort((x, y) => y.spread - x.spread).slice(0, MOST_CURVES);
  return most.map(({ a }) => a).sort((x, y) => x - y);
}

export function MarginalCurves({ side, ...props }: Props & { side: Side }): VNode {
  const { game, knob } = props.sweep;
  const { name, actions } = game.players[side];
  const points = solved(props.sweep);
  const drawn = liveliest(points, side, actions.length);
  const series = drawn.map((a, k) => ({
    label: shortName(actions, a, 30),
    colour: palette.value.sides[side],
    dash: DASHES[k],
    points: points.map(({ setting, marginal }) => ({ x: setting, y: marginal[side][a] ?? 0 })),
  }));
  const marks = drawn.flatMap((a) => props.exact?.solution.players[side].marginal?.[a] ?? []);
  const which = drawn.length < actions.length ? `the ${drawn.length} actions whose play changes most` : "each action";
  return (
    <Card
      class={`sweep-marginals-${side}`}
      title={`How often ${name} plays`}
      symbol="μ"
      about={`The share of all rounds in which ${name} plays ${which}, in equilibrium at each setting.`}
      table={() => [
        [knobTitle(game, knob), ...actions],
        ...points.map(({ setting, marginal }) => [setting, ...marginal[side]]),
      ]}
      legend={legendOf(series)}
    >
      <Plot
        drawing={swept(props, series, { min: 0, format: formatPercent }, marks)}
        label={`How often ${name} plays ${which}`}
      />
    </Card>
  );
}
