import type { VNode } from "preact";
import { Card } from "../../../charts/Card";
import { actionColour, DASHED, translucent } from "../../../charts/colours";
import type { Table } from "../../../charts/exports";
import type { LegendItem } from "../../../charts/legend";
import { legendOf, lines, type Series } from "../../../charts/lines";
import { type Drawing, Plot } from "../../../charts/Plot";
import { paintDiamond } from "../../../charts/paint";
import { withTags } from "../../../charts/tags";
import type { Side } from "../../../model/game";
import type * as wire from "../../../model/wire";
import { palette } from "../../../state/metrics";
import { sideIn } from "../../../state/selection";
import { formatCompact, formatPayoff, formatPercent, headed, unitless } from "../../../ui/numbers";
import { playerLabel, scaleOf } from "../../labels";
import { isOfCosts } from "../../outcome";
import { subjectOf } from "../../subject";
import { paintRanges, paintRing, pixelAt, playableItem, reachingEdges, shareAxis } from "./marks";
import { actionLabel, isNarrowed, NAME_LETTERS, type Pictured, shareTitle } from "./textbook";

/** More names than this would not fit beside the lines. */
const MOST_TAGS = 10;

/** The envelope of the player on show, or of the other if only they have two actions. */
function envelopeIn({ game, envelopes }: Pictured): { side: Side; envelope: wire.Envelope } | undefined {
  const side = envelopes[sideIn(game)] ? sideIn(game) : envelopes[0] ? 0 : 1;
  const envelope = envelopes[side];
  return envelope ? { side, envelope } : undefined;
}

export function Envelope(pictured: Pictured): VNode | null {
  const found = envelopeIn(pictured);
  if (!found) return null;
  const { game, shares, value = 0, presence, tools } = pictured;
  const { side, envelope } = found;
  const { playable, guarantee, peak, limited } = envelope;
  const other = side === 0 ? 1 : 0;
  const [name, opponent] = [playerLabel(game, side), playerLabel(game, other)];
  const scale = scaleOf(game);
  const shown = (payoff: number): number => (isOfCosts(game) ? 0 - payoff : payoff);
  const figure = (payoff: number): string => formatPayoff(shown(payoff), scale, (scale[1] - scale[0]) / 1000);
  const noun = isOfCosts(game) ? "loss" : "payoff";
  const quantity = headed(`${playerLabel(game, 0, NAME_LETTERS)}’s ${noun}`, scale);
  const chancy = envelope.lines.some(({ action }) => (presence[other][action] ?? 1) < 1);

  const replies = envelope.lines.map(({ action, ends }): Series => {
    const [label, dealt] = [actionLabel(game, other, action, NAME_LETTERS), presence[other][action] ?? 1];
    return {
      label,
      tag: envelope.lines.length <= MOST_TAGS ? label : undefined,
      colour: actionColour(game, other, action),
      points: ends.map((payoff, x) => ({ x, y: shown(payoff) })),
      width: 1.5,
      dash: dealt < 1 ? DASHED : undefined,
    };
  });
  const guaranteed: Series = {
    label: "Guaranteed",
    colour: translucent(palette.value.sides[side], 0.55),
    points: guarantee.map(({ share, payoff }) => ({ x: share, y: shown(payoff) })),
    width: 6,
  };
  const y = {
    title: quantity,
    format: scale[2] ? (payoff: number) => formatPayoff(payoff, unitless(scale)) : formatCompact,
  };
  const drawing: Drawing = {
    ...reachingEdges(lines([...replies, guaranteed], shareAxis(shareTitle(game, side)), y)),
    under(chart) {
      const { min = 0, max = 0 } = chart.scales.y ?? {};
      if (isNarrowed(playable)) paintRanges(chart, playable, [min, max], playableItem().colour);
    },
    over(chart) {
      if (limited) paintRing(chart, peak.share, shown(peak.payoff));
      paintDiamond(chart.ctx, ...pixelAt(chart, shares[side], shown(value)), 0.5 * palette.peek().rem);
    },
  };
  const items: (LegendItem | false)[] = [
    ...legendOf([guaranteed]),
    { label: "Best mix", shape: "diamond" },
    limited && { label: "Better, but out of reach", shape: "ring" },
    isNarrowed(playable) && playableItem(),
    chancy && { label: "A reply that is not always there", shape: "line", colour: palette.value.muted, dash: DASHED },
  ];
  const table = (): Table => [
    ["Line", shareTitle(game, side), quantity],
    ...envelope.lines.flatMap(({ action, ends }) =>
      ends.map((payoff, share) => [`Against ${game.players[other].actions[action]}`, share, shown(payoff)]),
    ),
    ...guarantee.map(({ share, payoff }) => ["Guarantee", share, shown(payoff)]),
    ...playable.map((share, end) => [end ? "Most that can be played" : "Least that can be played", share, null]),
    ["Best mix", shares[side], shown(value)],
  ];
  const words = [
    `${name} does best with ${actionLabel(game, side, 0)} in ${formatPercent(shares[side])} of rounds, for a ${side === 0 ? noun : `${noun} to ${opponent}`} of ${figure(value)}.`,
    limited && `At ${formatPercent(peak.share)} it would be ${figure(peak.payoff)}, but the deal does not allow that.`,
  ];
  return (
    <Card
      class="textbook"
      title="The envelope"
      subject={subjectOf(game, game.players[side].name)}
      about={`Each thin line is ${quantity} when ${opponent} makes one reply, as ${name}’s mix changes. ${opponent} takes the best reply in each hand, which gives the thick curve. It leaves the lines where that reply is not always there. ${name} picks its best point among the mixes that the deal allows.`}
      legend={items.filter((item) => item !== false)}
      footer={<p data-testid="envelope">{words.filter(Boolean).join(" ")}</p>}
      {...{ table, tools }}
    >
      <Plot drawing={withTags(drawing, replies)} label={`${quantity} against each reply, over ${name}’s mix`} />
    </Card>
  );
}
