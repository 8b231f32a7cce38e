import type { Result } from "../../engine/client";
import type { Bytes } from "../../engine/messages";
import type { Report } from "../../engine/solver";
import type { Side } from "../../model/game";
import type { Consultation } from "../../model/wire";
import { adviceEngine } from "../../state/engines";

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
