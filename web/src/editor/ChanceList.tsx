import type { VNode } from "preact";
import type { Player, Side } from "../model/game";
import { shortName } from "../ui/names";
import { Paged } from "../ui/Paged";
import { setChance } from "./availability";
import { ProbabilityControl } from "./ProbabilityControl";

/** From this chance of an empty deal on, dealing again changes the figures enough to notice. */
const NOTABLE = 0.01;

export function ChanceList({ side, player }: { side: Side; player: Player }): VNode {
  const { name, actions, chances = [] } = player;
  const oftenEmpty = chances.reduce((none, { value }) => none * (1 - value), 1) >= NOTABLE;
  return (
    <>
      <Paged items={chances} perPage={chances.length > 12 ? 6 : 12} noun={`chances of ${name}`}>
        {(chance, action) => (
          <div key={action} class="chance">
            <span class="chance-name" title={actions[action]}>
              {shortName(actions, action, 14)}
            </span>
            <ProbabilityControl
              label={`Chance that ${name} has ${actions[action]}`}
              cell={chance}
              onSlide={(cell, gesture) => setChance(side, action, () => cell, gesture)}
              onType={(read) => setChance(side, action, read)}
            />
            {chance.fault && <p class="fault">{chance.fault}</p>}
          </div>
        )}
      </Paged>
      {oftenEmpty && (
        <p class="hint">An empty deal is made again, so each action is there more often than its chance.</p>
      )}
    </>
  );
}
