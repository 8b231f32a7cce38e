/** gsas.js: the commands of the command line, as functions. docs/javascript.md is its manual. */
import type {
  Confidence,
  DrawOptions,
  Equilibria,
  EquilibriaOptions,
  InputOptions,
  LinkOptions,
  Progress,
  ReadOptions,
  Solution,
  SolveOptions,
  SweepOptions,
  Swept,
} from "../model/wire";
import { bytesOf, runCommand } from "./commands";

/** A game file, as `JSON.parse` or `read` gives it. */
export interface GameFile {
  gsas: number;
  payoffs: (number | string)[][];
  [key: string]: unknown;
}

/** The options of every function, beside its own. */
export interface CommonOptions extends InputOptions {
  /** Aborting it ends the work at once, and rejects with its reason. */
  signal?: AbortSignal;
  /** Called with each warning that the command would print. */
  onWarning?(warning: string): void;
}

/** What a function rejects with when it refuses its input. */
export interface GsasError extends Error {
  /** Of the text or table that was read, from 1. */
  line?: number;
  /** The cell of that line, from 1. */
  column?: number;
}

/** Reads a game from any format that the command line takes, or from a share link. A table's counts become `trials`. */
export async function read(
  source: string | ArrayBuffer | ArrayBufferView,
  options: ReadOptions & CommonOptions = {},
): Promise<{ game: GameFile; warnings: string[] }> {
  const { result, warnings } = await runCommand("readCommand", bytesOf(source), options);
  return { game: result as GameFile, warnings };
}

/** Finds an equilibrium, and says how far from exact it is. */
export async function solve(
  game: GameFile,
  options: SolveOptions & CommonOptions & { onProgress?(progress: Progress): void } = {},
): Promise<Solution> {
  return (await runCommand("solveCommand", game, options)).result;
}

/** Works out the certificate of anyone's strategies: each player's `logW`, `w` or `marginal`. */
export async function check(game: GameFile, solution: object, options: CommonOptions = {}): Promise<Solution> {
  return (await runCommand("checkCommand", game, { ...options, solution: JSON.stringify(solution) })).result;
}

/** Lists every equilibrium of a small game. */
export async function equilibria(
  game: GameFile,
  options: EquilibriaOptions & CommonOptions & { onProgress?(progress: { fraction: number }): void } = {},
): Promise<Equilibria> {
  return (await runCommand("equilibriaCommand", game, options)).result;
}

/** Solves exactly at even settings of one or two parameters, such as `{ vary: { fine: [0, 40] } }`. */
export async function sweep(
  game: GameFile,
  options: SweepOptions & CommonOptions & { onProgress?(progress: { fraction: number }): void },
): Promise<Swept> {
  return (await runCommand("sweepCommand", game, options)).result;
}

/** Solves games drawn around this one, from its `trials` or within `error`, to say how sure its answer is. */
export async function confidence(
  game: GameFile,
  options: DrawOptions & CommonOptions & { onProgress?(progress: { fraction: number }): void } = {},
): Promise<Confidence> {
  return (await runCommand("confidenceCommand", game, options)).result;
}

/** Makes an address that opens the game in the playground at `base`. */
export async function link(game: GameFile, options: LinkOptions & CommonOptions = {}): Promise<string> {
  return (await runCommand("linkCommand", game, options)).result;
}
