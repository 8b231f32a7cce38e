/** Logs of what was available, which become a player's listed sets. */
import { bytesOf } from "../engine/files";
import { type Game, type PayoffRow, SIDES, type Side } from "../model/game";
import { withPlayer } from "../model/rules";
import type { Log } from "../model/wire";
import { countOf } from "../ui/numbers";
import { fileEngine } from "./engines";
import { announce, readerSentence } from "./importNotices";
import { editWork } from "./work";

async function readLog(source: Blob, game: Game, side: Side): Promise<Log> {
  return fileEngine.call("log", game.players[side].actions, await bytesOf(source));
}

/** The players whose log a file can be, and why it cannot be the others'. */
export interface LogFit {
  sides: Side[];
  faults: string[];
}

export async function fitAsLog(source: Blob, game: Game): Promise<LogFit> {
  const fit: LogFit = { sides: [], faults: [] };
  for (const side of SIDES) {
    await readLog(source, game, side).then(
      () => fit.sides.push(side),
      (error: unknown) => fit.faults.push(`For ${game.players[side].name}: ${readerSentence(error)}`),
    );
  }
  return fit;
}

/** Whether payoffs could be a log's yes and no. */
export function onlyMarks(payoffs: PayoffRow[]): boolean {
  return payoffs.every(({ values }) => values.every((value) => value === 0 || value === 1));
}

/** Gives one log to some players, as one undo step, or throws to say why not. */
export async function importLog(source: Blob, sides: readonly Side[]): Promise<void> {
  const counted: string[] = [];
  const warnings = new Set<string>();
  await editWork(async (game) => {
    let edited = game;
    for (const side of sides) {
      const log = await readLog(source, game, side);
      const { name } = game.players[side];
      counted.push(`${countOf(log.rows, "row")} into ${countOf(log.sets.length, "set")} for ${name}`);
      for (const warning of log.warnings) warnings.add(warning);
      edited = withPlayer(edited, side, { rules: [{ kind: "sets", sets: log.sets }] });
    }
    return edited;
  });
  announce(`Counted ${counted.join(", and ")}.`, [], [...warnings]);
}
