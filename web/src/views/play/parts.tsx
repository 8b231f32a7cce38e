/** Play's three parts, each with what it shows while it waits for the engine. */

import type { ComponentChildren, VNode } from "preact";
import type { Query } from "../../answers/query";
import { type Game, sameProblem } from "../../model/game";
import { isHidden } from "../../model/hidden";
import { openOrigin } from "../../state/opening";
import { problem } from "../../state/solving";
import { game } from "../../state/work";
import { Button } from "../../ui/Button";
import { NeedsIndependence } from "../NeedsIndependence";
import { awaited, equilibrium } from "./equilibrium";
import { COUNTEREXAMPLES, counterexample, regrets } from "./habit";
import { match, move, type Standing } from "./match";
import { Regret } from "./Regret";
import { type Tried, trial, usualTrial } from "./trial";

const AUTO_ROUNDS = 100;

interface Props<T> {
  /** Of the grid that holds the cards. */
  class?: string;
  children(answer: T): ComponentChildren;
}

/** The last answer stays, dimmed, until there is one for the game as it stands. */
function Answered<I extends { game: Game }, R extends object>({
  query,
  children,
  ...rest
}: Props<I & R> & { query: Query<I, R> }): VNode {
  const [answer, failure] = [query.latest.value, query.failure.value];
  if (failure || !answer) return <p class="waiting">{failure || awaited.value}</p>;
  const stale =
    !sameProblem(answer.game, equilibrium.value?.game) || answer.game.shown !== equilibrium.value?.game.shown;
  return (
    <div class={`charts ${rest.class ?? ""}${stale ? " stale" : ""}`} inert={stale}>
      {children(answer)}
    </div>
  );
}

export function InMatch(props: Props<Standing>): VNode {
  return <Answered query={match} {...props} />;
}

export function OnTrial({ usual, ...props }: Props<Tried> & { usual?: boolean }): VNode {
  if (isHidden(game.value)) return <NeedsIndependence what="Trying a strategy of your own" />;
  return <Answered query={usual ? usualTrial : trial} {...props} />;
}

export function Counterexample(): VNode {
  const [measured, fault] = [regrets.latest.value, problem.value || regrets.failure.value];
  if (counterexample.value && !fault) return measured ? <Regret {...measured} /> : <p class="waiting">Solving…</p>;
  return (
    <div class="waiting">
      <p>{counterexample.value ? fault : "Only the paper’s two counterexamples come with a habit."}</p>
      <div class="button-row">
        {Object.entries(COUNTEREXAMPLES).map(([name, text]) => (
          <Button key={name} onClick={() => openOrigin({ name })}>
            {text}
          </Button>
        ))}
      </div>
    </div>
  );
}

export function AutoPlay(): VNode {
  return (
    <Button icon="step" look="primary" disabled={!equilibrium.value} onClick={() => move({ auto: AUTO_ROUNDS })}>
      Play {AUTO_ROUNDS} for me
    </Button>
  );
}
