import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Card } from "../../charts/Card";
import type { Table } from "../../charts/exports";
import { Plot } from "../../charts/Plot";
import { SIDES, type Side } from "../../model/game";
import { focusSide } from "../../state/layout";
import { chooseSet, chosenSets, dealSet } from "../../state/solving";
import { Button } from "../../ui/Button";
import { formatPercent } from "../../ui/numbers";
import { Toggles, toggled } from "../../ui/Toggles";
import { SideSwitch } from "../SideSwitch";
import { type SetBar, setBars } from "./setBars";
import type { Shown } from "./shown";

/** The user's own set takes the place of the least likely one. */
const MOST_BARS = 3;

function barsFor({ report, exact }: Shown, side: Side): SetBar[] {
  const [{ plays, chosen }, reference] = [report.sides[side], exact?.sides[side]];
  const likeliest = plays.map((play, k) => ({
    play,
    exact: reference?.plays[k],
    note: play.probability < 0.001 ? "rarely dealt" : `dealt ${formatPercent(play.probability)}`,
  }));
  const note = chosenSets(report.job.game)[side].length > 0 ? "your set" : "a sample deal";
  return chosen ? [{ play: chosen, exact: reference?.chosen, note }, ...likeliest.slice(0, MOST_BARS - 1)] : likeliest;
}

function tableFor(shown: Shown): Table {
  const rows = SIDES.flatMap((side) => {
    const { name, actions } = shown.report.solution.players[side];
    return barsFor(shown, side).flatMap(({ play, exact, note }, k) => {
      const own = play === shown.report.sides[side].chosen;
      const set = [name, own ? note : `Set ${k + 1}`, own ? null : play.probability];
      return play.actions.map((a, at) => [
        ...set,
        actions[a] ?? "",
        play.policy[at] ?? null,
        exact?.policy[at] ?? null,
      ]);
    });
  });
  return [["Player", "Set", "Dealt", "Action", "Played", "Exact"], ...rows];
}

export function ExampleEquilibrium(shown: Shown): VNode {
  const side = focusSide.value;
  const { game } = shown.report.job;
  const { name, actions } = game.players[side];
  const picked = chosenSets(game)[side].join();
  // Thousands of toggles should not be compared again at every frame of a run.
  const picker = useMemo(() => {
    const members = picked ? picked.split(",").map(Number) : [];
    return (
      <div class={`set-picker side-${side}`}>
        <Button icon="dice" small onClick={() => dealSet(side)}>
          Deal another
        </Button>
        <span class="hint">or pick</span>
        <Toggles
          label="Your set"
          actions={actions}
          members={members}
          onToggle={(a) => chooseSet(side, toggled(members, a))}
        />
      </div>
    );
  }, [side, actions, picked]);
  const which = shown.report.sides[side].allSets ? "each set that can be dealt" : "the likeliest sets";
  return (
    <Card
      class="example"
      title="Example equilibrium"
      about={`What the weights say to play from ${which}, with diamonds where the exact answer divides the bar; other equilibria may play differently.`}
      player={name}
      table={() => tableFor(shown)}
      tools={
        <SideSwitch
          game={game}
          label="Player of the example equilibrium"
          value={side}
          onChange={(choice) => {
            focusSide.value = choice;
          }}
        />
      }
      footer={picker}
    >
      <Plot drawing={setBars(barsFor(shown, side), actions, side)} label={`What ${name} plays from ${which}`} />
    </Card>
  );
}
