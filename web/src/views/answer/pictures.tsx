import type { VNode } from "preact";
import type { Entry } from "../picture";
import { ActionTable } from "./ActionTable";
import { Advice, type Part, Summary } from "./AnswerView";
import { Opponent } from "./Opponent";
import { Today } from "./Today";

function alone(title: string, Shown: Part): Entry {
  return { view: "answer", title, Component: (): VNode => <Advice only={Shown} /> };
}

export const ANSWER_PICTURES = {
  strategies: alone("Both strategies", Summary),
  actions: alone("Table of actions", ActionTable),
  today: alone("Today's draw", Today),
  opponent: alone("Against a known opponent", Opponent),
};
