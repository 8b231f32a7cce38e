import type { VNode } from "preact";
import type { Game } from "../model/game";
import type { Solution } from "../model/wire";
import { payoffsOf } from "./outcome";

/** The value, or both payoffs in their players' colours. The column player's `testId` ends in "-1". */
export function Payoffs({ solution, game, testId }: { solution: Solution; game: Game; testId: string }): VNode {
  const payoffs = payoffsOf(solution, game);
  return (
    <>
      {payoffs.map(({ side, value, text }) => (
        <span key={side} title={`What ${game.players[side].name} gets a round, on average`}>
          {side === 1 && " and "}
          <b
            class={payoffs.length > 1 ? `side-${side}` : undefined}
            data-testid={side === 0 ? testId : `${testId}-1`}
            data-value={value}
          >
            {text}
          </b>
        </span>
      ))}
    </>
  );
}
