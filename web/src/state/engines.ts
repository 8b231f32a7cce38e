/** The engines for short requests. They never run a solver. */
import { type Args, Engine, Refusal, type Result } from "../engine/client";
import type { OpOf } from "../gsas/engine";
import type { Bytes } from "../gsas/messages";
import { reportCrash } from "./notices";

/** Reads files, pastes, talks and formulas, and writes exports. Its module is fetched at the first of them. */
export const fileEngine = new Engine("full", { onCrash: reportCrash });

/** Hands a request on to `fileEngine` when the first module has no room for what the game needs. */
class FirstEngine extends Engine {
  override async exchange<Op extends OpOf<"engine">>(
    op: Op,
    args: Args<Op>,
    data?: Bytes,
  ): Promise<[Result<Op>, Bytes]> {
    try {
      return await super.exchange(op, args, data);
    } catch (error) {
      if (!(error instanceof Refusal && error.problem.needsFull)) throw error;
      return fileEngine.exchange(op as Op & OpOf<"full">, args, error.data);
    }
  }
}

/** Opens examples, codes links and reads typed numbers. */
export const ioEngine = new FirstEngine("engine", { onCrash: reportCrash });
