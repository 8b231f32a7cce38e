/** What the views are about, where a game leaves a choice: which situation, which equilibrium, and what it is compared with. */

import type { ComponentProps, VNode } from "preact";
import { equilibria, exact, overall, pickEquilibrium } from "../answers/exact";
import type { Game } from "../model/game";
import { seenSituations } from "../model/hidden";
import type { Solution } from "../model/wire";
import { answerHidden } from "../state/exercise";
import { sentence } from "../state/notices";
import { shownSituation, showSituation } from "../state/selection";
import { problem, tooLargeForExact } from "../state/solving";
import { game as currentGame } from "../state/work";
import { shortName } from "../ui/names";
import { formatNumber, formatWholePercent } from "../ui/numbers";
import { Segmented } from "../ui/Segmented";
import { Select } from "../ui/Select";
import { distance, outcomeName, outcomeText } from "./outcome";
import { Payoffs } from "./Payoffs";
import { comparesWithPin, PinRow } from "./Pin";

const MOST_SIDE_BY_SIDE = 4;
/** Of the window, since the game's pane or the row's label takes about half. */
const PIXELS_A_LETTER = 13;

function Choice(props: ComponentProps<typeof Select<number>>): VNode {
  const letters = props.options.reduce((sum, [, text]) => sum + text.length, 0);
  const tooWide = props.options.length > MOST_SIDE_BY_SIDE || letters > innerWidth / PIXELS_A_LETTER;
  return tooWide ? <Select {...props} /> : <Segmented {...props} />;
}

function SituationChoice({ game }: { game: Game }): VNode {
  const { situations = [] } = game;
  const names = situations.map(({ name }) => name);
  const answer = tooLargeForExact.value || answerHidden.value ? undefined : overall.latest.value;
  const options = situations.map(
    ({ probability }, k) => [k, `${shortName(names, k, 20)} (${formatWholePercent(probability.value)})`] as const,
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

/** What each player plays first, and what they get. */
function labelOf(solution: Solution, game: Game): string {
  const plays = solution.players.map(({ tiers }, side) => {
    const [first = [], names = []] = [tiers?.[0]?.actions, game.players[side]?.actions];
    return first.length > 2
      ? `a mix of ${first.length}`
      : first.map((action) => shortName(names, action, 10)).join("/");
  });
  return `${plays.join(", ")}: ${outcomeText(solution, game)}`;
}

/** Equilibria whose shares of play differ by less than this are the same one. */
const SAME = 1e-6;

function EquilibriumChoice(): VNode | null {
  const [answer, onShow] = [equilibria.latest.value, exact.latest.value?.solution];
  if (!answer || problem.value || tooLargeForExact.value) return null;
  const { game, found, refusal, more } = answer;
  const list = found.equilibria;
  if (refusal) return <p class="hint">There can be other equilibria, with other payoffs. {sentence(refusal)}</p>;
  const shown = onShow ? list.findIndex((one) => distance(one, onShow) < SAME) : -1;
  const components = found.components ?? [list.map((_, k) => k)];
  const several = components.length > 1;
  const labels = list.map((one) => labelOf(one, game));
  const options = components.flatMap((members, c) =>
    members.map((k): [number, string] => [k, `${several ? `Component ${c + 1} · ` : ""}${labels[k]}`]),
  );
  if (onShow && shown < 0) options.unshift([-1, labelOf(onShow, game)]);
  const count = formatNumber(list.length);
  const settled = list.length === 1 ? "The only equilibrium" : `${count} equilibria`;
  const infinite = `Infinitely many equilibria${several ? ` in ${components.length} connected components` : ""}, such as`;
  const open = found.reason === "infinite" ? infinite : `${count} found, and there may be more`;
  return (
    <div class="choice-row">
      <span data-testid="equilibria" data-value={list.length} data-busy={String(equilibria.busy.value)}>
        {more ? `Searching for equilibria: ${count} so far` : found.complete ? settled : open}
      </span>
      {(options.length > 1 || !found.complete) && (
        <Choice
          label="Equilibrium on show"
          value={shown}
          options={options}
          onChange={(k) => list[k] && pickEquilibrium(game, list[k])}
        />
      )}
    </div>
  );
}

export function ChoiceBar(): VNode | null {
  const game = currentGame.value;
  const listsEquilibria = game?.columnPayoffs && !answerHidden.value;
  if (!game || (!seenSituations(game) && !listsEquilibria && !comparesWithPin.value)) return null;
  return (
    <div class="choice-bar">
      {seenSituations(game) && <SituationChoice game={game} />}
      {listsEquilibria && <EquilibriumChoice />}
      {comparesWithPin.value && <PinRow />}
    </div>
  );
}
