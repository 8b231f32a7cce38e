/** The play from each of a few sets, as stacked bars under the sets' names. */
import type { Chart } from "chart.js";
import { actionColour, translucent } from "../../charts/colours";
import type { Drawing } from "../../charts/Plot";
import { fitName, paintDiamond, paintText, setFont } from "../../charts/paint";
import { pointingAt } from "../../charts/pointing";
import type { Game, Side } from "../../model/game";
import type { SetPlay } from "../../model/wire";
import { palette } from "../../state/metrics";
import { listNames, nameSet, shortNames } from "../../ui/names";
import { countOf, formatPercent, formatShare } from "../../ui/numbers";

export interface SetBar {
  play: SetPlay;
  exact: SetPlay | undefined;
  /** How often the set is dealt, or that it is the user's. */
  note: string;
}

interface Segment {
  action: number;
  name: string;
  share: number;
  exactShare: number | undefined;
}

const MOST_SEGMENTS = 6;
const [USUAL_ALPHA, LIT_ALPHA, UNLIT_ALPHA] = [0.36, 0.55, 0.14];
const OTHERS = -1;

/** In a large set the most played actions get a segment each, and the rest share one. */
function segmentsOf({ play, exact }: SetBar, names: string[]): Segment[] {
  const exactPolicy = String(exact?.actions) === String(play.actions) ? exact?.policy : undefined;
  const all = play.policy.map((share, k) => {
    const action = play.actions[k] ?? 0;
    return { action, name: names[action] ?? "", share, exactShare: exactPolicy?.[k] };
  });
  if (all.length <= MOST_SEGMENTS) return all;
  const ranked = all.toSorted((a, b) => b.share - a.share);
  const rest = ranked.splice(MOST_SEGMENTS - 1);
  const total = (share: (segment: Segment) => number): number => rest.reduce((sum, segment) => sum + share(segment), 0);
  const exactShare = exactPolicy && total((segment) => segment.exactShare ?? 0);
  return [
    ...ranked,
    { action: OTHERS, name: countOf(rest.length, "other"), share: total(({ share }) => share), exactShare },
  ];
}

/** Writes a name and its share on one line, or on two, or the name alone, as room allows. */
function paintLabel(context: CanvasRenderingContext2D, name: string, percent: string, box: DOMRect): void {
  const { ink, rem } = palette.peek();
  const style = { colour: ink, align: "center", weight: 500, width: box.width - 0.25 * rem } as const;
  if (style.width < 1.5 * rem) return;
  setFont(context, style.weight);
  const whole = `${name} ${percent}`;
  const lines =
    context.measureText(whole).width <= style.width ? [whole] : box.height >= 2 * rem ? [name, percent] : [name];
  for (const [k, line] of lines.entries()) {
    paintText(
      context,
      line,
      box.x + box.width / 2,
      box.y + box.height / 2 + 0.5 + (k - (lines.length - 1) / 2) * 0.95 * rem,
      style,
    );
  }
}

function paintSegments(
  context: CanvasRenderingContext2D,
  segments: Segment[],
  names: string[],
  colourOf: (action: number) => string,
  box: DOMRect,
): void {
  const { muted, rem } = palette.peek();
  setFont(context, 500);
  context.fillStyle = translucent(muted, 0.1);
  if (segments.length === 0) context.fillRect(box.x, box.y, box.width, box.height);
  let left = box.x;
  for (const { action, name, share } of segments) {
    const width = share * box.width;
    context.fillStyle = action === OTHERS ? translucent(muted, 0.14) : colourOf(action);
    context.beginPath();
    context.roundRect(left + 1, box.y, Math.max(0, width - 2), box.height, 3);
    context.fill();
    const label = fitName(context, names, action, width - 0.25 * rem) || name;
    paintLabel(context, label, formatShare(share), new DOMRect(left, box.y, width, box.height));
    left += width;
  }
  let reached = 0;
  for (const { exactShare } of segments.slice(0, -1)) {
    if (exactShare === undefined) continue;
    reached += exactShare;
    if (reached > 0.002 && reached < 0.998) paintDiamond(context, box.x + reached * box.width, box.bottom);
  }
}

export function setBars(bars: SetBar[], game: Game, side: Side): Drawing {
  const { rem, ink } = palette.value;
  const [names, { lit, point }] = [game.players[side].actions, pointingAt(game, side)];
  const colourOf = (action: number): string =>
    translucent(
      actionColour(game, side, action),
      lit === undefined ? USUAL_ALPHA : action === lit ? LIT_ALPHA : UNLIT_ALPHA,
    );
  const segments = bars.map((bar) => segmentsOf(bar, names));
  const labels = bars.map(({ play }) => listNames(names, 6, play.actions));
  const hover = ({ name, share, exactShare }: Segment): string =>
    `${name}: ${formatPercent(share)}${exactShare === undefined ? "" : ` (exact ${formatPercent(exactShare)})`}`;

  function under({ ctx, chartArea: area }: Chart): void {
    const pitch = area.height / bars.length;
    const height = Math.min(pitch - 1.45 * rem, Math.max(2.2 * rem, pitch / 3));
    for (const [k, { note, play }] of bars.entries()) {
      const top = area.top + k * pitch + (pitch - height + 0.9 * rem) / 2;
      const noteWidth = paintText(ctx, note, area.right - 1, top - 0.6 * rem, { align: "right" });
      const width = area.width - noteWidth - rem;
      const from = [6, 4, 3, 2].map((most) => `Dealt: ${nameSet(shortNames(names, 18), most, play.actions)}`);
      const fitting = from.find((text) => ctx.measureText(text).width <= width) ?? from.at(-1) ?? "";
      paintText(ctx, fitting, area.left + 1, top - 0.6 * rem, { colour: ink, width });
      paintSegments(ctx, segments[k] ?? [], names, colourOf, new DOMRect(area.left, top, area.width, height));
    }
  }

  return {
    type: "bar",
    data: {
      labels,
      datasets: [{ data: bars.map(() => 0.5), backgroundColor: "transparent", hoverBackgroundColor: "transparent" }],
    },
    options: {
      indexAxis: "y",
      scales: { x: { type: "linear", display: false, min: 0, max: 1 }, y: { type: "category", display: false } },
      layout: { autoPadding: false, padding: { bottom: 0.25 * rem } },
      interaction: { mode: "nearest", axis: "y", intersect: false },
      plugins: {
        tooltip: { callbacks: { title: () => "", label: ({ dataIndex }) => segments[dataIndex]?.map(hover) } },
      },
    },
    leastRem: 2.9 * bars.length,
    layout: `${bars.length} bars`,
    under,
    onPoint({ chartArea: { left, top, width, height } }, at) {
      if (!at) return point(undefined);
      let reached = 0;
      const inBar = segments[Math.floor((bars.length * (at[1] - top)) / height)];
      const pointed = inBar?.find(({ share }) => {
        reached += share;
        return reached >= (at[0] - left) / width;
      });
      point(pointed?.action);
    },
  };
}
