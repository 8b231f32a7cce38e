import type { VNode } from "preact";
import { Card } from "../../charts/Card";
import { DASHED } from "../../charts/colours";
import { legendOf, lines, type Series } from "../../charts/lines";
import { Plot } from "../../charts/Plot";
import { SIDES } from "../../model/game";
import { palette } from "../../state/metrics";
import { shortName } from "../../ui/names";
import { formatNumber, formatPayoff, unitless } from "../../ui/numbers";
import { subjectOf } from "../subject";
import type { Standing } from "./match";
import { ownScale, ownTally, payoffTo } from "./winnings";

const SHORTEST_AXIS = 10;
const TURNS_LISTED = 30;

export function RunningMean({ game, score }: Standing): VNode {
  const { ink, muted, sides } = palette.value;
  const { rounds, visitor } = score;
  const { means, value, total } = ownTally(score);
  const range = ownScale(game, visitor);
  const last = Math.max(SHORTEST_AXIS, rounds);
  const along = (part: "mean" | "low" | "high"): Series["points"] => means.map((at) => ({ x: at.round, y: at[part] }));
  const series: Series[] = [
    { label: "Your match", colour: sides[visitor], points: along("mean"), dots: rounds <= 30 },
    {
      label: `With best play ${formatPayoff(value, range)}`,
      colour: ink,
      width: 1.2,
      dash: DASHED,
      points: [1, last].map((x) => ({ x, y: value })),
    },
    { label: "Where 95% of well-played matches lie", colour: muted, points: along("high"), floor: along("low") },
  ];
  const drawing = lines(
    series,
    { title: "Round", min: 1, max: last, whole: true },
    {
      title: game.unit,
      around: rounds < SHORTEST_AXIS ? [range[0], range[1]] : undefined,
      format: (y) => formatPayoff(y, unitless(range)),
    },
  );
  const winner = game.players[visitor].name;
  return (
    <Card
      class="running-mean"
      title="Mean payoff so far"
      about={`What ${winner} has won a round so far. ${score.impression ? "This opponent favours whatever would have done best against your moves so far, so a habit costs you" : "No way of playing beats the dashed line in the long run"}, and luck alone stays within the band about 95% of the time.`}
      subject={subjectOf(game, winner, `Round ${formatNumber(rounds)}`)}
      table={() => [
        ["Round", "Mean payoff", "Band, low", "Band, high"],
        ...means.map(({ round, mean, low, high }) => [round, mean, low, high]),
      ]}
      legend={legendOf(series)}
      tools={
        <p class="hint">
          <b
            class="figure"
            data-testid="mean"
            data-value={rounds > 0 ? total / rounds : undefined}
            data-rounds={rounds}
          >
            {rounds > 0 && formatPayoff(total / rounds, range, (range[1] - range[0]) / 1000)}
          </b>{" "}
          {rounds > 0 && "a round, to you"}
        </p>
      }
    >
      <Plot drawing={drawing} label={`What ${winner} has won a round so far`} />
    </Card>
  );
}

export function History({ game, score }: Standing): VNode {
  const owners = game.columnPayoffs ? SIDES : [score.visitor];
  const turns = score.history.slice(-TURNS_LISTED).reverse();
  return (
    <section class="card history" aria-label="Latest rounds">
      <div class="card-head">
        <h3>Latest rounds</h3>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <div class="history-list" tabIndex={0}>
        <table class="data-table">
          <thead>
            <tr>
              <th scope="col" class="numeric">
                Round
              </th>
              {SIDES.map((side) => (
                <th key={side} scope="col" class={`side-${side}`}>
                  {side === score.visitor ? "You" : game.players[side].name}
                </th>
              ))}
              <th scope="col" class="numeric">
                {game.columnPayoffs ? "Payoffs" : "You get"}
              </th>
            </tr>
          </thead>
          <tbody>
            {turns.map((turn) => (
              <tr key={turn.round}>
                <td class="numeric">{formatNumber(turn.round)}</td>
                {SIDES.map((side) => (
                  <td key={side}>{shortName(game.players[side].actions, turn.actions[side], 14)}</td>
                ))}
                <td class="numeric">
                  {owners.map((side) => formatPayoff(payoffTo(side, turn), unitless(ownScale(game, side)))).join(", ")}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        {turns.length === 0 && <p class="waiting">No rounds yet.</p>}
      </div>
    </section>
  );
}
