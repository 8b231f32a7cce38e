import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Query } from "../../answers/query";
import { Card } from "../../charts/Card";
import type { Table } from "../../charts/exports";
import { Plot } from "../../charts/Plot";
import type { Game, Side } from "../../model/game";
import { ioEngine } from "../../state/engines";
import { note, notesIn, sideIn } from "../../state/selection";
import { dealHand } from "../../state/solving";
import { Button } from "../../ui/Button";
import { formatPercent } from "../../ui/numbers";
import { Toggles, toggled } from "../../ui/Toggles";
import { type SetBar, setBars } from "./setBars";
import { type InPanel, type Shown, shownExact, subjectOfRun } from "./shown";

/** The user's own set takes the place of the least likely one. */
const MOST_BARS = 3;

/** What the exact answer plays from the user's own hand. A run's report has its own, but the exact one is not made again. */
const exactPlay = new Query(
  () => {
    const found = shownExact.value;
    if (!found) return undefined;
    const side = sideIn(found.job.game);
    const [{ hand }, { logW }] = [notesIn(found.job.game, side), found.solution.players[side]];
    return hand && logW && { hand, logW };
  },
  async (inputs) => ({ play: await ioEngine.call("playFrom", inputs) }),
);

function barsFor({ report, exact }: Shown, side: Side): SetBar[] {
  const [own, reference] = [report.sides[side], exact?.sides[side]];
  const likeliest = own.plays.map((play, k) => ({
    play,
    exact: reference?.plays[k],
    note: play.probability < 0.001 ? "rarely" : `${formatPercent(play.probability)} of rounds`,
  }));
  const { hand } = notesIn(report.job.game, side);
  const exactly = hand ? exactPlay.current.value?.play : reference?.chosen;
  const play = hand && report.picked ? exactly : own.chosen;
  if (!play) return likeliest;
  return [
    { play, exact: exact && exactly, note: hand ? "your hand" : "a sample" },
    ...likeliest.slice(0, MOST_BARS - 1),
  ];
}

function tableFor(bars: SetBar[], game: Game, side: Side): Table {
  const { name, actions } = game.players[side];
  const rows = bars.flatMap(({ play, exact, note: words }, k) => {
    const hand = play.probability > 0 ? [`Hand ${k + 1}`, play.probability] : [words, null];
    return play.actions.map((a, at) => [
      name,
      ...hand,
      actions[a] ?? "",
      play.policy[at] ?? null,
      exact?.policy[at] ?? null,
    ]);
  });
  return [["Player", "Hand", "Dealt", "Action", "Played", "Exact"], ...rows];
}

/** The toggles come once a hand has been dealt, to change it with. */
function HandPicker({ game, side }: { game: Game; side: Side }): VNode {
  const { hand } = notesIn(game, side);
  // Thousands of toggles should not be compared again at every frame of a run.
  return useMemo(
    () => (
      <div class={`set-picker side-${side}`}>
        <Button icon="dice" small onClick={() => dealHand(game, side)}>
          {hand ? "Deal another" : "Try a hand"}
        </Button>
        {hand && (
          <Toggles
            label="Your hand"
            actions={game.players[side].actions}
            members={hand}
            onToggle={(a) => note(game, side, { hand: toggled(hand, a) })}
          />
        )}
      </div>
    ),
    [game, side, hand?.join()],
  );
}

export function ExampleEquilibrium({ heading, tools, ...shown }: InPanel): VNode {
  const { game } = shown.report.job;
  const side = sideIn(game);
  const bars = barsFor(shown, side);
  const which = shown.report.sides[side].allSets ? "each hand that can be dealt" : "the likeliest hands";
  return (
    <Card
      class="example"
      title="Play from each hand"
      {...{ heading, tools }}
      subject={subjectOfRun(shown.report, [side])}
      about={`What the weights say to play from ${which}, with diamonds where the exact answer divides the bar. It is one example of an equilibrium, and others may play differently.`}
      table={() => tableFor(bars, game, side)}
      footer={<HandPicker game={game} side={side} />}
    >
      <Plot drawing={setBars(bars, game, side)} label={`What ${game.players[side].name} plays from ${which}`} />
    </Card>
  );
}
