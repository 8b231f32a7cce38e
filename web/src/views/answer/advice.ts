import { type Dispatch, type StateUpdater, useState } from "preact/hooks";
import type { Result } from "../../engine/client";
import type { Bytes } from "../../engine/messages";
import type { Report } from "../../engine/solver";
import type { Side } from "../../model/game";
import type { Consultation } from "../../model/wire";
import { adviceEngine } from "../../state/engines";
import { workId } from "../../state/work";

/** An exact answer, and the player whom it is to advise. */
export interface Advised {
  report: Report;
  side: Side;
}

let lastAsked: Promise<unknown> = Promise.resolve();

/** Questions take turns, so that each finds its own game loaded. */
export function advise<Op extends "odds" | "draw" | "roster" | "reply">(
  op: Op,
  { report: { job, solution }, side }: Advised,
  details: Omit<Consultation, "solution" | "side">,
): Promise<[Result<Op>, Bytes]> {
  const asked = lastAsked.then(async () => {
    await adviceEngine.load(job.game);
    return adviceEngine.exchange(op, { solution, side, ...details });
  });
  lastAsked = asked.catch(() => {});
  return asked;
}

const kept = new Map<string, unknown>();

/** Like `useState`, but the value outlasts a visit to another view. It belongs to one player of one work. */
export function useKept<T>(name: string, side: Side, initial: T): [T, Dispatch<StateUpdater<T>>] {
  const key = `${workId.peek()} ${side} ${name}`;
  const [value, setValue] = useState((kept.get(key) ?? initial) as T);
  kept.set(key, value);
  return [value, setValue];
}
