import type { VNode } from "preact";
import type { Player, Side } from "../model/game";
import { Paged } from "../ui/Paged";
import { setChance } from "./availability";
import { ProbabilityControl } from "./ProbabilityControl";

export function ChanceList({ side, player }: { side: Side; player: Player }): VNode {
  const { name, actions, chances = [] } = player;
  return (
    <Paged items={chances} perPage={chances.length > 12 ? 6 : 12} noun={`chances of ${name}`}>
      {(chance, action) => (
        <div key={action} class="chance">
          <span class="chance-name" title={actions[action]}>
            {actions[action]}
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
  );
}
