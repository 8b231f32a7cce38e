import { Engine as HostedEngine, type Setup } from "../gsas/engine";
import { type Game, sameProblem } from "../model/game";
import { isHidden } from "../model/hidden";
import { packGame, withPlainChances } from "../model/packing";
import type { Module } from "../model/wire";
import { host } from "./assets";

export { type Args, Refusal, type Result, WorkerLost } from "../gsas/engine";

/** An engine on the page's own modules. */
export class Engine<M extends Module = "engine"> extends HostedEngine<M> {
  private loaded: { game: Game; warnings: string[] } | undefined;

  constructor(
    private readonly least: M,
    setup?: Setup,
  ) {
    super(host, least, setup);
  }

  /** Makes `game` the one that later calls work on, and returns its warnings. Unchanged payoffs are not sent again. */
  async load(game: Game): Promise<string[]> {
    if (isHidden(game) && this.module !== "full") {
      this.stop(); // The first module has no room for hidden information. The full one does all that it does.
      this.module = "full";
    }
    const last = this.loaded?.game;
    if (this.loaded && sameProblem(last, game) && last?.shown === game.shown) return this.loaded.warnings;
    // Only the full module has formulas, which a sweep of a parameter needs. Counts would hold it within 0 to 1.
    const spelled = this.least === "full" && !!game.parameters;
    const same = last?.payoffs === game.payoffs && last.columnPayoffs === game.columnPayoffs && !last.parameters;
    const [header, data] = spelled
      ? packGame({ ...game, trials: undefined }, "spelled")
      : packGame(withPlainChances(game), same ? "none" : "values");
    this.loaded = undefined;
    const warnings = (await this.call("load", header, data)) ?? [];
    this.loaded = { game, warnings };
    return warnings;
  }

  override stop(reason?: string): void {
    this.loaded = undefined;
    super.stop(reason);
  }
}
