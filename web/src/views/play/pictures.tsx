import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Entry } from "../picture";
import { Hand } from "./Hand";
import { dealContinually, match, resetMatch, type Standing } from "./match";
import { RunningMean } from "./Record";

function inMatch(title: string, Part: (standing: Standing) => VNode): Entry {
  function Component(): VNode {
    useLayoutEffect(dealContinually, []);
    const standing = match.answer.value;
    return standing ? <Part {...standing} /> : <p class="waiting">Solving…</p>;
  }
  return { view: "play", title, Component };
}

export const PLAY_PICTURES = {
  hand: inMatch("Your hand", Hand),
  match: inMatch("Mean payoff so far", RunningMean),
};

export function resetPlay(): void {
  resetMatch();
}
