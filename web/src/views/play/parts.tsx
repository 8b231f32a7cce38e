/** Play's three studies, each kept going for as long as its part is on show. */
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Game } from "../../model/game";
import { sentence } from "../../state/notices";
import { openOrigin } from "../../state/opening";
import { problem } from "../../state/solving";
import { Button } from "../../ui/Button";
import { awaited, equilibrium } from "./equilibrium";
import { COUNTEREXAMPLES, counterexample, measureContinually, regrets } from "./habit";
import { dealContinually, match, move, type Standing } from "./match";
import { Regret } from "./Regret";
import { type Preset, type Tried, trial, tryContinually } from "./trial";

const AUTO_ROUNDS = 100;

interface Props<T> {
  /** Of the grid that holds the cards. */
  class?: string;
  children(answer: T): ComponentChildren;
}

/** The last answer stays, dimmed, until there is one for the game as it stands. */
function Answered<T extends { game: Game }>({
  answer,
  failure,
  children,
  ...rest
}: Props<T> & { answer?: T; failure: string }): VNode {
  if (failure || !answer) return <p class="waiting">{failure ? sentence(failure) : awaited.value}</p>;
  const stale = answer.game !== equilibrium.value?.game;
  return (
    <div class={`charts ${rest.class ?? ""}${stale ? " stale" : ""}`} inert={stale}>
      {children(answer)}
    </div>
  );
}

export function InMatch(props: Props<Standing>): VNode {
  useLayoutEffect(dealContinually, []);
  return <Answered answer={match.answer.value} failure={match.failure.value} {...props} />;
}

export function OnTrial({ preset, ...props }: Props<Tried> & { preset?: Preset }): VNode {
  useLayoutEffect(() => tryContinually(preset), [preset]);
  return <Answered answer={trial.answer.value?.tried} failure={trial.failure.value} {...props} />;
}

export function Counterexample(): VNode {
  useLayoutEffect(measureContinually, []);
  const [measured, fault] = [regrets.answer.value, problem.value || regrets.failure.value];
  if (counterexample.value && !fault) return measured ? <Regret {...measured} /> : <p class="waiting">Solving…</p>;
  return (
    <div class="waiting">
      <p>{counterexample.value ? sentence(fault) : "Only the paper’s two counterexamples come with a habit."}</p>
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
