/** What the views are about, where a game leaves a choice: which situation, and which equilibrium. */
import type { ComponentProps, VNode } from "preact";
import type { Game } from "../model/game";
import { problem, shownSituation, showSituation } from "../state/solving";
import { overall } from "../state/surveys";
import { game as currentGame } from "../state/work";
import { shortName } from "../ui/names";
import { formatWholePercent } from "../ui/numbers";
import { Segmented } from "../ui/Segmented";
import { Select } from "../ui/Select";
import { outcomeName } from "./outcome";
import { Payoffs } from "./Payoffs";

const MOST_SIDE_BY_SIDE = 4;

function Choice(props: ComponentProps<typeof Select<number>>): VNode {
  return props.options.length > MOST_SIDE_BY_SIDE ? <Select {...props} /> : <Segmented {...props} />;
}

function SituationChoice({ game }: { game: Game }): VNode {
  const { situations = [] } = game;
  const names = situations.map(({ name }) => name);
  const answer = overall.answer.value;
  const options = situations.map(
    ({ probability }, k) => [k, `${shortName(names, k, 20)} ${formatWholePercent(probability.value)}`] as const,
  );
  return (
    <div class="choice-row">
      <span>Situation</span>
      <Choice label="Situation on show" value={shownSituation.value} options={options} onChange={showSituation} />
      {answer?.solution && !problem.value && (
        <span class="overall" data-busy={String(overall.busy.value)}>
          Overall {outcomeName(game).toLowerCase()}{" "}
          <Payoffs solution={answer.solution} game={answer.game} testId="overall" />
        </span>
      )}
    </div>
  );
}

export function ChoiceBar(): VNode | null {
  const game = currentGame.value;
  if (!game?.situations) return null;
  return <div class="choice-bar">{game.situations && <SituationChoice game={game} />}</div>;
}
