import type { VNode } from "preact";
import { actionBars, allNames, barsLie, shareOfCard } from "../../charts/actionBars";
import { Card } from "../../charts/Card";
import { actionColours } from "../../charts/colours";
import type { Table } from "../../charts/exports";
import { Plot } from "../../charts/Plot";
import { type Game, SIDES, type Side } from "../../model/game";
import type { Worths as AllWorths, Cost } from "../../model/wire";
import { sentence } from "../../state/notices";
import { formatPayoff, formatPercent, headed, isNoise, unitless } from "../../ui/numbers";
import { scaleOf } from "../labels";
import { subjectOf } from "../subject";

interface Props {
  game: Game;
  worths: AllWorths;
  more: boolean;
}

function WorthBars({ game, worths, side }: Props & { side: Side }): VNode {
  const { name, actions } = game.players[side];
  const range = scaleOf(game, side);
  const own = new Map(worths.actions.filter((worth) => worth.side === side).map((worth) => [worth.action, worth]));
  const greatest = Math.max(0, ...worths.actions.map(({ gain }) => gain));
  const most = isNoise(greatest, range) ? (range[1] - range[0]) / 100 || 1 : greatest;
  const figure = (action: number): string => {
    const worth = own.get(action);
    if (!worth) return "…";
    const gain = formatPayoff(worth.gain, unitless(range), most / 500);
    return worth.presence === 1 ? "has it" : worth.gain > 0 && gain !== "0" ? `+${gain}` : gain;
  };
  const drawing = actionBars({
    side,
    player: name,
    actions,
    colours: actionColours(game, side),
    lying: barsLie(game),
    values: actions.map((_, a) => Math.max(0, own.get(a)?.gain ?? 0)),
    most,
    rules: (isNoise(greatest, range) ? [0] : [0, most]).map((gain) => [
      gain,
      formatPayoff(gain, unitless(range), most / 20),
    ]),
    figure,
    hover: (action) => {
      const worth = own.get(action);
      if (!worth) return ["Not worked out yet"];
      const note = worth.note ? [sentence(worth.note)] : [];
      return [
        `Available now ${formatPercent(worth.presence)}`,
        `Gain if always ${formatPayoff(worth.gain, range)}`,
        ...note,
      ];
    },
    alignedNames: allNames(game),
    longestFigure: "+0.08888",
  });
  return <Plot drawing={drawing} label={`What each action would be worth to ${name}`} grow={shareOfCard(game, side)} />;
}

export function Worths(props: Props): VNode {
  const { game, worths } = props;
  const worthless = !props.more && worths.actions.every(({ gain }) => isNoise(gain, scaleOf(game)));
  const loss = worths.actions.find(({ note }) => note)?.note;
  if (worthless) {
    return (
      <section class="card" aria-label="Worth of having it always">
        <p class="hint">No single action would gain its player anything by always being there.</p>
      </section>
    );
  }
  const table = (): Table => [
    [
      "Player",
      "Action",
      "Available now",
      ...["Gain if always", "Value if always"].map((title) => headed(title, scaleOf(game))),
    ],
    ...worths.actions.map(({ side, action, presence, gain, value }) => {
      const { name, actions } = game.players[side];
      return [name, actions[action] ?? "", presence, gain, value];
    }),
  ];
  return (
    <Card
      class="worths"
      subject={subjectOf(game, "Exact")}
      title={headed("Worth of having it always", scaleOf(game))}
      about="What a player would gain a round if this one action were always available, once both sides had adjusted."
      table={table}
      footer={loss && <p class="hint">A figure can be negative. {loss}</p>}
    >
      {SIDES.map((side) => (
        <WorthBars key={side} {...props} side={side} />
      ))}
    </Card>
  );
}

export function Neglect({ game, cost }: { game: Game; cost?: Cost }): VNode {
  const [range, situation] = [scaleOf(game), game.situations?.[game.shown ?? 0]];
  const harmless = cost?.loss.every((loss) => isNoise(loss, range));
  return (
    <section class="card neglect" aria-label="Cost of ignoring availability">
      <div class="card-head">
        <h3>Cost of ignoring availability{situation && ` in ${situation.name}`}</h3>
      </div>
      <dl class="figures" hidden={harmless}>
        {SIDES.map((side) => (
          <div key={side}>
            <dt class={`side-${side}`}>{game.players[side].name}</dt>
            <dd data-testid={`cost-${side}`} data-value={cost?.loss[side]}>
              {cost ? formatPayoff(cost.loss[side], range, cost.loss[side] / 500) : "…"}
            </dd>
          </div>
        ))}
      </dl>
      <p class="hint">
        {harmless ? "Neither loses anything" : "What each stands to lose a round"} by playing as if all actions were
        always there
        {cost ? `, a game whose value is ${formatPayoff(cost.baseValue, range)}.` : "."}
      </p>
    </section>
  );
}
