import type { VNode } from "preact";
import { Card } from "../../charts/Card";
import { actionColour, translucent } from "../../charts/colours";
import type { Table } from "../../charts/exports";
import type { OwnWeight } from "../../model/wire";
import { palette } from "../../state/metrics";
import { tooLargeForExact } from "../../state/solving";
import { Button } from "../../ui/Button";
import { shortName } from "../../ui/names";
import { formatNumber, formatPayoff, formatWholePercent, headed, ordinal, unitless } from "../../ui/numbers";
import { Paged } from "../../ui/Paged";
import { ShareBar } from "../../ui/ShareBar";
import { Slider } from "../../ui/Slider";
import { playerLabel, scaleOf } from "../labels";
import { subjectOf } from "../subject";
import { Policy } from "./Policy";
import { amountOf, HEAVIEST, type Preset, setWeights, slidersFor, type Tried, weightOf } from "./trial";
import { figureOf, replyWords } from "./words";

const MOST_SLIDERS = 6;
const MOST_EDGES = 4;
/** The edges' bars are full at no less than this share of the payoffs' range, so that small ones look small. */
const LEAST_FULL = 0.15;

const PRESETS: [Preset, string][] = [
  ["even", "Even"],
  ["usual", "Ignoring chance"],
  ["equilibrium", "Equilibrium"],
];

/** Hands with more actions than this take too long to read. */
const LARGEST_HAND = 4;

function Hands({ game, side, own: { hands }, lastResort }: Tried & { lastResort: boolean }): VNode | null {
  if (!hands || hands.some(({ hand }) => hand.length > LARGEST_HAND)) return null;
  return (
    <div class="policies">
      <span class="hint">{lastResort ? "0 is a last resort, so" : "So"} from a hand you play</span>
      {hands.map((play, k) => (
        <Policy key={k} game={game} side={side} {...play} figures />
      ))}
    </div>
  );
}

/** Scales weights to a total; if they are all 0, they share it evenly. */
function summing(weights: OwnWeight[], total: number): OwnWeight[] {
  const sum = weights.reduce((all, weight) => all + amountOf(weight), 0);
  return weights.map((weight) =>
    weightOf(total * (sum > 0 ? amountOf(weight) / sum : 1 / weights.length), weight.tier),
  );
}

/** With `linked`, the weights keep their sum, so that one can be pushed to the exclusion of the rest. */
function Sliders({ linked, ...tried }: Tried & { linked: boolean }): VNode {
  const { game, side, own } = tried;
  const { actions } = game.players[side];
  const sliders = linked ? summing(slidersFor(tried), HEAVIEST) : slidersFor(tried);
  const moved = (a: number, level: number): OwnWeight[] =>
    linked
      ? summing(sliders.toSpliced(a, 1), HEAVIEST - level).toSpliced(a, 0, weightOf(level, sliders[a]?.tier))
      : sliders.with(a, { ...sliders[a], level });
  const ranked = sliders.some(({ level, tier }) => level > 0 && tier);
  const figure = (a: number): string =>
    formatNumber(amountOf(sliders[a] ?? { level: 0 }), sliders[a]?.level === 1 ? 1 : 2);
  return (
    <div class={`weighing side-${side}`}>
      <div class="weighing-row hint" aria-hidden="true">
        <span class="weighing-name" />
        <span class="weighing-head">Weight</span>
        <span class="weighing-head">How often played</span>
      </div>
      <Paged items={actions} perPage={MOST_SLIDERS} noun="weights">
        {(name, a) => (
          <div key={a} class="weighing-row" style={{ "--side": actionColour(game, side, a) }}>
            <span class="weighing-name" title={name}>
              {shortName(actions, a, 16)}
              {ranked && !!sliders[a]?.level && <span class="hint"> {ordinal((sliders[a].tier ?? 0) + 1)}</span>}
            </span>
            {a === game.players[side].fallback ? (
              <span class="hint">the fallback</span>
            ) : (
              <Slider
                label={`Weight of ${name}`}
                value={sliders[a]?.level ?? 0}
                valueText={figure(a)}
                max={HEAVIEST}
                step={1}
                onSlide={async (level) => setWeights(tried, moved(a, level))}
              />
            )}
            <span>{a !== game.players[side].fallback && figure(a)}</span>
            <ShareBar share={own.marginal[a] ?? 0} track={own.presence[a]} />
            <span data-testid="played" data-value={own.marginal[a]}>
              {formatWholePercent(own.marginal[a] ?? 0)}
            </span>
          </div>
        )}
      </Paged>
      {ranked && <p class="hint">A 2nd choice is played only when no 1st is dealt, and so on. Even starts afresh.</p>}
      <Hands {...tried} lastResort={sliders.some(({ level }) => level === 0)} />
    </div>
  );
}

/** What each of the opponent's best actions gets out of the weights. Levelling these is the way to the equilibrium. */
function Edges({ game, side, own: { edges } }: Tried): VNode {
  const other = side === 0 ? 1 : 0;
  const scale = scaleOf(game, other);
  const best = [...edges.keys()].sort((a, b) => (edges[b] ?? 0) - (edges[a] ?? 0)).slice(0, MOST_EDGES);
  const full = Math.max(LEAST_FULL * (scale[1] - scale[0]), ...best.map((b) => Math.abs(edges[b] ?? 0)));
  return (
    <div class={`edges side-${other}`}>
      <span class="hint">{headed(`${playerLabel(game, other, 14)}’s edge with each move`, scale)}</span>
      {best
        .sort((a, b) => a - b)
        .map((b) => (
          <div key={b} style={{ "--side": actionColour(game, other, b) }}>
            <span>{shortName(game.players[other].actions, b, 16)}</span>
            <ShareBar share={(edges[b] ?? 0) / full} signed />
            <span>{formatPayoff(edges[b] ?? 0, unitless(scale), (scale[1] - scale[0]) / 1000)}</span>
          </div>
        ))}
    </div>
  );
}

function Outcome(tried: Tried): VNode {
  const { game, side, own } = tried;
  const figure = figureOf(tried);
  const general = !!game.columnPayoffs;
  const found = !general && own.close;
  return (
    <div class="judgement">
      <p aria-live="polite">
        <span class={found ? "guarantee found" : "guarantee"}>
          {general || side === 0 ? "Guarantees" : "Gives up at most"}{" "}
          <b data-testid="guarantee" data-value={own.guarantee}>
            {figure(own.guarantee)}
          </b>
        </span>{" "}
        <span class="hint">
          {general ? "the equilibrium pays" : "the best possible is"} {figure(own.equilibrium)}
        </span>
        <span class="punishment" data-testid="reply">
          {found && own.shortfall > 0 ? "You found it, near enough: little is left to punish." : replyWords(tried)}
        </span>
      </p>
      <Edges {...tried} />
    </div>
  );
}

/** The weights to drag. With `judged` come what they guarantee, and the reply that punishes them. */
export function Strategy({ judged, ...tried }: Tried & { judged?: boolean }): VNode {
  const { name, actions } = tried.game.players[tried.side];
  const [{ marginal, presence }, sliders] = [tried.own, slidersFor(tried)];
  const colour = palette.value.muted;
  const table = (): Table => [
    ["Action", "Weight", "Choice", "Played", "Available"],
    ...sliders.map((weight, a) => {
      const choice = weight.level > 0 ? (weight.tier ?? 0) + 1 : null;
      return [actions[a] ?? "", amountOf(weight), choice, marginal[a] ?? null, presence[a] ?? null];
    }),
  ];
  return (
    <Card
      class="own-strategy"
      subject={subjectOf(tried.game, name)}
      title="Your strategy"
      about={`From any hand, ${name} plays each action in proportion to its weight. No weight can make an action's bar pass the pale one, which is how often it is there. A move's edge is what it gets the other side, above their payoff in equilibrium. “Ignoring chance” gives the usual weights, which would be best if every action were always there.`}
      table={table}
      legend={
        judged
          ? []
          : [
              { label: "Played", shape: "box", colour },
              { label: "Available", shape: "box", colour: translucent(colour, 0.16) },
            ]
      }
      footer={
        judged && (
          <div class="button-row presets">
            <span class="hint">Try</span>
            {PRESETS.map(([preset, text]) => (
              <Button
                key={preset}
                small
                disabled={preset === "usual" && tooLargeForExact.value}
                onClick={() => setWeights(tried, preset)}
              >
                {text}
              </Button>
            ))}
          </div>
        )
      }
    >
      <div class="strategy-parts">
        <Sliders {...tried} linked={!judged} />
        {judged && <Outcome {...tried} />}
      </div>
    </Card>
  );
}
