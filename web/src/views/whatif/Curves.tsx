import type { VNode } from "preact";
import { wholeAnswer } from "../../answers/exact";
import { Card } from "../../charts/Card";
import { actionColour, actionDash, DOTTED, translucent } from "../../charts/colours";
import type { Table } from "../../charts/exports";
import type { LegendItem } from "../../charts/legend";
import { type Axis, lines, type Series } from "../../charts/lines";
import { type Drawing, Plot } from "../../charts/Plot";
import { paintCross, paintDiamond, paintLine, paintRing } from "../../charts/paint";
import { withTags } from "../../charts/tags";
import { matricesOf, SIDES, type Side } from "../../model/game";
import { seenSituations } from "../../model/hidden";
import { pinnedParameters } from "../../model/pin";
import type { Point, Solution } from "../../model/wire";
import { palette } from "../../state/metrics";
import { problem } from "../../state/solving";
import { selection } from "../../state/work";
import { shortName } from "../../ui/names";
import { formatPayoff, formatPercent, headed, unitless } from "../../ui/numbers";
import { Slider } from "../../ui/Slider";
import { playerLabel, scaleOf } from "../labels";
import { isOfCosts, outcomeName, payoffsOf } from "../outcome";
import { PinButton, pinLegend, pinnedIn } from "../Pin";
import { subjectOf } from "../subject";
import { failuresOf } from "./failures";
import { Holds } from "./Holds";
import { moveHandle, settingOf } from "./handle";
import type { Sweep } from "./questions";
import { formatSetting, roundedSetting, stepOf } from "./settings";

const MOST_CURVES = 5;
/** A value that varies less than this share of the payoff range is drawn flat, not magnified. */
const FLATTEST = 0.02;

function solved({ curve }: Sweep): Point[] {
  return curve.points.filter((point) => !point.problem);
}

/** A line through the sweep. It breaks where there is no game, and where it jumps to another equilibrium. */
export function along(sweep: Sweep, y: (point: Point) => number): Pick<Series, "points" | "dots"> {
  const points = sweep.curve.points.flatMap((point) => [
    ...(point.jump || point.problem ? [{ x: point.setting, y: Number.NaN }] : []),
    ...(point.problem ? [] : [{ x: point.setting, y: y(point) }]),
  ]);
  return { points, dots: sweep.swept.whole };
}

function varied({ swept: { label } }: Sweep): string {
  return `Exact, varying: ${label}`;
}

function turnTo(sweep: Sweep, setting: number, gesture: object): Promise<void> {
  return moveHandle(sweep, roundedSetting(sweep, setting), gesture);
}

/** The heights of the exact answer, and of a pinned one. */
interface Marks {
  marks: number[];
  rings: number[];
}

/** Where a pinned answer is drawn: at the setting that the swept parameter had, or else at the handle. */
function pinnedSetting(sweep: Sweep): number {
  const { kind, index } = sweep.swept.variable;
  const values = kind === "parameter" && selection.value ? pinnedParameters(selection.value, sweep.game) : [];
  return values.find((pinned) => pinned.index === index)?.value ?? settingOf(sweep);
}

/** Curves over the variable's range, with a handle to drag and the exact answer's marks on it. */
function swept(sweep: Sweep, series: Series[], y: Axis, { marks, rings }: Marks, title?: string): Drawing {
  const [{ from, to }, setting] = [sweep.curve.range, settingOf(sweep)];
  const drawing = lines(
    series,
    { title, min: from, max: to, whole: sweep.swept.whole, format: (x) => formatSetting(sweep, x) },
    rings.length > 0 ? { ...y, around: [...(y.around ?? []), ...rings] } : y,
  );
  const pinnedAt = pinnedSetting(sweep);
  const { rem, ink, muted, surface } = palette.value;
  const handled: Drawing = {
    ...drawing,
    leastRem: 8,
    onDrag: (x, gesture) => turnTo(sweep, x, gesture),
    under({ ctx, chartArea, scales }) {
      for (const { reach } of failuresOf(sweep.curve)) {
        const [left = 0, right = 0] = reach.map((x) => scales.x?.getPixelForValue(x));
        ctx.fillStyle = translucent(muted, 0.15);
        ctx.fillRect(left, chartArea.top, right - left, chartArea.height);
        paintCross(ctx, (left + right) / 2, chartArea.top + chartArea.height / 4, muted);
      }
      for (const breakpoint of sweep.curve.breakpoints ?? []) {
        const x = scales.x?.getPixelForValue(breakpoint) ?? 0;
        paintLine(
          ctx,
          [
            [x, chartArea.top],
            [x, chartArea.bottom],
          ],
          translucent(muted, 0.5),
          DOTTED,
        );
      }
    },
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
      for (const ring of pinnedAt >= from && pinnedAt <= to ? rings : [])
        paintRing(ctx, scales.x?.getPixelForValue(pinnedAt) ?? 0, scales.y?.getPixelForValue(ring) ?? 0);
      for (const mark of marks) paintDiamond(ctx, x, scales.y?.getPixelForValue(mark) ?? 0);
    },
  };
  return withTags(handled, series);
}

/** The answer at the handle. There is none while the game's own setting fails. */
function answerAtHandle(): Solution | undefined {
  return problem.value ? undefined : wholeAnswer("latest")?.solution;
}

function othersLegend(dots: Series[]): LegendItem[] {
  return dots.length > 0 ? [{ label: "Other equilibria", shape: "dot", colour: palette.value.muted }] : [];
}

export function ValueCurve({ sweep }: { sweep: Sweep }): VNode {
  const [setting, exact] = [settingOf(sweep), answerAtHandle()];
  const { game, curve } = sweep;
  const title = sweep.swept.label;
  const range = scaleOf(game);
  const owners = SIDES.slice(0, matricesOf(game).length);
  const costs = isOfCosts(game);
  const shown = (payoff: number): number => (costs ? 0 - payoff : payoff);
  const payoffAt = (point: Point, side: Side): number => shown(side === 0 ? point.value : (point.columnValue ?? 0));
  const { ink, sides } = palette.value;
  const series = owners.map((side) => ({
    label: game.columnPayoffs ? game.players[side].name : outcomeName(game),
    colour: game.columnPayoffs ? sides[side] : ink,
    tag: game.columnPayoffs && playerLabel(game, side, 14),
    // In a symmetric game the two lines coincide, and the first is drawn on top.
    width: side === 1 ? 4 : undefined,
    ...along(sweep, (point) => payoffAt(point, side)),
  }));
  // The curves follow one equilibrium, and would hide that there are others.
  const several = solved(sweep).filter(({ payoffs = [] }) => payoffs.length > 1);
  const others = SIDES.slice(0, several.length > 0 ? 2 : 0).map((side) => ({
    label: `${game.players[side].name}, in each equilibrium`,
    colour: translucent(sides[side], 0.45),
    width: 0,
    dots: true,
    points: several.flatMap(({ setting: x, payoffs = [] }) => payoffs.map((both) => ({ x, y: shown(both[side]) }))),
  }));
  const heights = solved(sweep).flatMap((point) => owners.map((side) => payoffAt(point, side)));
  const [middle, margin] = [(Math.min(...heights) + Math.max(...heights)) / 2 || 0, FLATTEST * (range[1] - range[0])];
  const now = exact ? payoffsOf(exact, game) : [];
  const axis = {
    title: game.unit,
    around: [middle - margin, middle + margin],
    format: (y: number) => formatPayoff(y, unitless(range)),
  };
  const pinned = pinnedIn(game);
  const drawing = swept(
    sweep,
    [...series, ...others],
    axis,
    {
      marks: now.map(({ value }) => shown(value)),
      rings: owners.flatMap((side) => pinned?.[side].payoff ?? []).map(shown),
    },
    title,
  );
  const table = (): Table => [
    [title, ...series.map(({ label }) => headed(label, range)), "Gap"],
    ...solved(sweep).map((point) => [point.setting, ...owners.map((side) => payoffAt(point, side)), point.gap]),
  ];
  const step = stepOf(sweep);
  const what = game.columnPayoffs
    ? `each player ${costs ? "loses" : "gets"}`
    : `${game.players[0].name} ${costs ? "loses" : "wins"}`;
  const breaks = game.columnPayoffs ? ", with a break where play jumps to another equilibrium" : "";
  return (
    <Card
      class="sweep-value"
      subject={subjectOf(game, varied(sweep))}
      title={seenSituations(game) ? `Overall ${outcomeName(game).toLowerCase()}` : outcomeName(game)}
      about={`What ${what} a round in equilibrium at each setting${breaks}; drag the handle to change the game itself.`}
      table={table}
      legend={[...othersLegend(others), ...pinLegend(pinned)]}
      footer={<Holds sweep={sweep} setting={setting} />}
      tools={
        <>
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
              <b data-testid="sweep-value" data-value={now[0]?.value}>
                {now.map(({ side, value }) => formatPayoff(shown(value), scaleOf(game, side))).join(", ") ||
                  (problem.value ? "No game" : "…")}
              </b>{" "}
              at {formatSetting(sweep, setting)}
            </output>
          </div>
          <PinButton />
        </>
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

export function MarginalCurves({ sweep, side }: { sweep: Sweep; side: Side }): VNode {
  const { game } = sweep;
  const { name, actions } = game.players[side];
  const points = solved(sweep);
  const drawn = liveliest(points, side, actions.length);
  const series = drawn.map((a, k) => ({
    label: shortName(actions, a, 30),
    tag: shortName(actions, a, 12),
    colour: actionColour(game, side, a),
    dash: actionDash(game, side, k),
    ...along(sweep, ({ marginal }) => marginal[side][a] ?? 0),
  }));
  const several = points.filter(({ branches = [] }) => branches.length > 1);
  const branches = drawn.slice(0, several.length > 0 ? undefined : 0).map((a, k) => ({
    label: `${shortName(actions, a, 30)}, in each equilibrium`,
    colour: translucent(actionColour(game, side, a), 0.55),
    width: 0,
    dots: true,
    // Two actions often have the same share in different equilibria, so their dots take turns.
    points: several
      .filter((_, at) => several.length < 4 * drawn.length || at % drawn.length === k)
      .flatMap(({ setting: x, branches = [] }) => branches.map((both) => ({ x, y: both[side][a] ?? 0 }))),
  }));
  const most = Math.max(0, ...several.map(({ branches = [] }) => branches.length));
  const table = (): Table => [
    [
      sweep.swept.label,
      ...actions,
      ...Array.from({ length: most }, (_, k) => actions.map((action) => `${action}, equilibrium ${k + 1}`)).flat(),
    ],
    ...points.map(({ setting, marginal, branches = [] }) => [
      setting,
      ...marginal[side],
      ...Array.from({ length: most }, (_, k) => branches[k]?.[side] ?? actions.map(() => null)).flat(),
    ]),
  ];
  const marks = drawn.flatMap((a) => answerAtHandle()?.players[side].marginal?.[a] ?? []);
  const pinned = pinnedIn(game);
  const rings = drawn.flatMap((a) => pinned?.[side].shares[a] ?? []);
  const which = drawn.length < actions.length ? `the ${drawn.length} actions whose play changes most` : "each action";
  const followsOne = game.columnPayoffs && !sweep.more && points.every((point) => !point.branches);
  const remarks = [
    ...(drawn.length < actions.length ? [`Only ${which}.`] : []),
    ...(followsOne ? ["The curves follow only one equilibrium, and there can be others."] : []),
  ];
  return (
    <Card
      class={`sweep-marginals-${side}`}
      title={`How often ${name} plays`}
      about={`The share of all rounds in which ${name} plays ${which}, in equilibrium at each setting.`}
      table={table}
      legend={[...othersLegend(branches), ...pinLegend(pinned)]}
      subject={subjectOf(game, name, varied(sweep))}
      footer={remarks.length > 0 && <p class="hint">{remarks.join(" ")}</p>}
    >
      <Plot
        drawing={swept(sweep, [...series, ...branches], { min: 0, format: formatPercent }, { marks, rings })}
        label={`How often ${name} plays ${which}`}
      />
    </Card>
  );
}
