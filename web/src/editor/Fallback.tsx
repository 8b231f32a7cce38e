/** What happens when a player's rules leave nothing: the deal is made again, or the fallback is played. */

import type { VNode } from "preact";
import { withNewFallback } from "../model/fallback";
import type { Game, Side } from "../model/game";
import { seenSituations } from "../model/hidden";
import { hasRules, withPlayer } from "../model/rules";
import { dismiss, notify } from "../state/notices";
import { shownSituation } from "../state/selection";
import { run } from "../state/solving";
import { editGame } from "../state/work";
import { Button } from "../ui/Button";
import type { MenuItem } from "../ui/Menu";
import { shortNames } from "../ui/names";
import { formatPercent } from "../ui/numbers";
import { Select } from "../ui/Select";
import { NOTABLE_EMPTY_CHANCE } from "./kinds/kind";

const NAME_LETTERS = 20;

export function addFallback(side: Side): Promise<void> {
  return editGame((game) => {
    if (game.players[side].fallback !== undefined) return game;
    const changed = withNewFallback(game, side);
    const { name, actions } = changed.players[side];
    dismiss("link"); // It may have warned of the rule that was void.
    notify({
      topic: "fallback",
      tone: "info",
      text: `Added “${actions.at(-1)}”, with ${name}'s worst payoff against each action. Check those in the table.`,
    });
    return changed;
  });
}

/** The entry of a player's Add menu, if they have rules and no fallback. */
export function fallbackItems(game: Game, side: Side): MenuItem[] {
  if (!hasRules(game, side) || game.players[side].fallback !== undefined) return [];
  return [{ text: "A fallback, for when nothing is left", run: () => addFallback(side), apart: true }];
}

export function Fallback({ game, side }: { game: Game; side: Side }): VNode | null {
  const { name, actions, fallback } = game.players[side];
  const report = run.failure.value ? undefined : run.report.value?.sides[side];
  const empty = report?.empty ?? 0;
  const situation = seenSituations(game)?.[shownSituation.value];
  const within = situation ? ` in ${situation.name}` : "";
  const choose = (chosen?: number): Promise<void> => editGame((now) => withPlayer(now, side, { fallback: chosen }));
  if (fallback === undefined) {
    if (empty < NOTABLE_EMPTY_CHANCE) return null;
    return (
      <p class="hint fallback" data-testid={`fallback-${side}`}>
        {formatPercent(empty)} of deals{within} leave nothing, and are made again.{" "}
        <Button small label={`Make that an outcome for ${name}`} onClick={() => addFallback(side)}>
          Make that an outcome
        </Button>
      </p>
    );
  }
  return (
    <div class="rule-sentence fallback" data-testid={`fallback-${side}`}>
      If nothing is left
      <Select
        label={`Fallback of ${name}`}
        value={fallback}
        options={[...shortNames(actions, NAME_LETTERS).entries()]}
        onChange={choose}
      />
      <Button icon="close" label={`Let ${name} have no fallback`} look="quiet" small onClick={() => choose()} />
      {report && <span class="hint">{(empty > 0 ? `${formatPercent(empty)} of rounds` : "never") + within}</span>}
    </div>
  );
}
