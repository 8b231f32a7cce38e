/** Logs of what was available, which become a player's listed sets, or situations. */
import { computed, effect } from "@preact/signals";
import { bytesOf } from "../engine/files";
import {
  type Game,
  type HeldLog,
  type Pair,
  type PayoffRow,
  type Rule,
  SIDES,
  type Side,
  type Situation,
} from "../model/game";
import { packGame } from "../model/packing";
import { placesOf, type RulePlace, reindexedRules, rulesAt, withPlayer, withRules, withSide } from "../model/rules";
import type { Logged } from "../model/wire";
import { listNames } from "../ui/names";
import { countOf } from "../ui/numbers";
import { fileEngine } from "./engines";
import { announce, readerSentence } from "./importNotices";
import { complain, dismiss, type NoticeAction, notify } from "./notices";
import { editWork, work } from "./work";

const COLUMNS_OFFERED = 3;
const SITUATIONS_NAMED = 4;

/** The players whose log a file can be, and why it cannot be the others'. */
export interface LogFit {
  sides: Side[];
  faults: string[];
}

export async function fitAsLog(source: Blob, game: Game): Promise<LogFit> {
  const fit: LogFit = { sides: [], faults: [] };
  for (const side of SIDES) {
    const { actions, fallback } = game.players[side];
    const logged = actions.filter((_, action) => action !== fallback);
    await fileEngine.call("checkLog", logged, await bytesOf(source)).then(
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

interface Log extends Omit<HeldLog, "counted"> {
  side: Side;
  /** The player's rules that stay beside it. */
  kept: Rule[];
}

/** Where a player's log has put its rules, each of which is the first there. */
function placesOfLog(game: Game, side: Side): RulePlace[] {
  return game.reading?.groupedBy ? placesOf(game, side).slice(1) : [{ side }];
}

/** The log behind a player's listed sets, even if those were edited since. */
function logBehind(game: Game, side: Side): Log | undefined {
  const log = game.reading?.logs?.[side];
  const { actions, rules } = game.players[side];
  const places = placesOfLog(game, side);
  const listed = places.length > 0 && places.every((place) => rulesAt(game, place)[0]?.kind === "sets");
  if (!listed || log?.headings.length !== actions.length) return undefined;
  return { ...log, side, kept: game.reading?.groupedBy ? rules : rules.slice(1) };
}

function isEdited(game: Game, side: Side): boolean {
  const figures = (rule?: Rule): unknown => rule?.sets?.map(({ actions, probability }) => [actions, probability.value]);
  const now = placesOfLog(game, side).map((place) => figures(rulesAt(game, place)[0]));
  return JSON.stringify(now) !== JSON.stringify(game.reading?.logs?.[side]?.counted.map(figures));
}

/** The game as the logs know it: with their names for the actions, and without what they gave, of which they need not warn. */
function asLogged(game: Game, logs: Log[]): Game {
  const counted = SIDES.filter((side) => logBehind(game, side) && logs.some((log) => log.side === side));
  const cleared = [...counted, ...logs.filter(({ kept }) => kept.length > 0).map(({ side }) => side)];
  let bare = counted.flatMap((side) => placesOf(game, side)).reduce((now, place) => withRules(now, place, []), game);
  for (const side of cleared) bare = withRules(bare, { side }, []);
  for (const { side, headings } of logs) {
    const at = game.players[side].fallback;
    const fallback = at === undefined ? at : headings.slice(0, at).filter(Boolean).length;
    bare = withPlayer(bare, side, { actions: headings.filter(Boolean), fallback });
  }
  const emptied =
    counted.length > 0 && bare.situations?.every(({ rules, changes }) => rules.flat().length === 0 && !changes);
  return emptied ? { ...bare, situations: undefined } : bare;
}

/** A fallback has the days with nothing, even if it was added after the log was read. */
function withFallbackNamed(game: Game, log: Log): Log {
  const { actions, fallback } = game.players[log.side];
  return { ...log, headings: log.headings.map((heading, a) => heading || (a === fallback && actions[a]) || "") };
}

/** Stands for the column in `groupedBy` when the days are counted as joint deals. No heading is this, since those are trimmed. */
const JOINTLY = " ";

/** The engine is sent no payoffs, so a situation that is still there takes its own from the one that had its name. */
function withOwnPayoffsOf(before: Game, situations?: Situation[]): Situation[] | undefined {
  return situations?.map((one) => ({
    ...one,
    changes: before.situations?.find(({ name }) => name === one.name)?.changes,
  }));
}

async function count(game: Game, given: Log[], column: string): Promise<[Game, Logged]> {
  const logs = given.map((log) => withFallbackNamed(game, log));
  const files = logs.map(({ side, name, bytes }) => ({ side, name, bytes: bytes.length }));
  const all = new Uint8Array(await new Blob(logs.map(({ bytes }) => bytes)).arrayBuffer());
  const logged = await fileEngine.call(
    "logs",
    {
      game: packGame(asLogged(game, logs), "none")[0],
      files,
      ...(column === JOINTLY ? { column: "", joint: true } : { column }),
    },
    all,
  );
  const reading = {
    ...game.reading,
    groupedBy: column,
    related: logged.related ? logged.columns : undefined,
    fitsJointly: logged.joint,
  };
  let edited: Game = { ...game, situations: withOwnPayoffsOf(game, logged.game.situations), shown: undefined, reading };
  let held: Pair<HeldLog | undefined> = [undefined, undefined];
  for (const { side, name, bytes, headings, kept } of logs) {
    let named = 0;
    const sources = headings.map((heading) => (heading ? named++ : -1));
    edited = withPlayer(edited, side, { rules: logged.game.players[side].rules });
    for (const place of placesOf(edited, side))
      edited = withRules(edited, place, reindexedRules(rulesAt(edited, place), sources));
    const counted = placesOfLog(edited, side).flatMap((place) => rulesAt(edited, place));
    edited = withPlayer(edited, side, { rules: [...edited.players[side].rules, ...kept] });
    held = withSide(held, side, { name, bytes, headings, counted });
    const text = `${game.players[side].name}'s other rules still apply, on top of what the log shows`;
    if (kept.length > 0) logged.warnings.push({ parts: [{ text }] });
  }
  return [{ ...edited, reading: { ...reading, logs: held } }, logged];
}

function summary({ game: { players, situations = [] }, rows }: Logged, sides: readonly Side[], column: string): string {
  if (column === JOINTLY)
    return "Counted the days as joint deals, so that each player's own set is a clue to the other's.";
  if (column) {
    const names = listNames(
      situations.map(({ name }) => name),
      SITUATIONS_NAMED,
    );
    return `Grouped the days by ${column} into ${countOf(situations.length, "situation")}: ${names}.`;
  }
  const counted = sides.map((side) => {
    const { name, rules } = players[side];
    return `${countOf(rows[side], "row")} into ${countOf(rules[0]?.sets?.length ?? 0, "set")} for ${name}`;
  });
  return `Counted ${counted.join(", and ")}.`;
}

/** Counts the logs that `choose` gives, as one undo step. */
async function apply(choose: (game: Game) => Log[], sides: readonly Side[], wanted?: string): Promise<void> {
  let result: [Game, Logged] | undefined;
  await editWork(async (game) => {
    const logs = choose(game);
    // A newer log is grouped as the last was, if it still has that column.
    const asBefore = game.situations && game.reading?.groupedBy;
    if (!wanted && asBefore) result = await count(game, logs, asBefore).catch(() => undefined);
    result ??= await count(game, logs, wanted ?? "");
    return result[0];
  });
  if (!result) return;
  const [{ reading }, logged] = result;
  // That the logs are related has a message of its own.
  const warnings = logged.warnings.filter(({ parts }) => !parts.some(({ option }) => option === "situations"));
  const offers = logged.related || reading?.groupedBy ? [] : offersToGroup(logged.columns);
  announce(summary(logged, sides, reading?.groupedBy ?? ""), [], warnings, offers);
}

function offersToGroup(columns: string[], jointly = false): NoticeAction[] {
  const held = (game: Game): Log[] => SIDES.flatMap((side) => logBehind(game, side) ?? []);
  return [...columns.slice(0, COLUMNS_OFFERED), ...(jointly ? [JOINTLY] : [])].map((name) => ({
    label: name === JOINTLY ? "Count as joint deals" : `Group by ${name}`,
    run: () =>
      apply(held, [], name).catch((error) => complain("import", "The days were not grouped.", readerSentence(error))),
  }));
}

/** Gives one log to some players in place of their rules but for those `kept`, as one undo step, or throws to say why not. */
export async function importLog(source: Blob, sides: readonly Side[], kept: Rule[] = []): Promise<void> {
  const [name, bytes] = [source instanceof File ? source.name : "", await bytesOf(source)];
  const logsOf = (game: Game): Log[] =>
    SIDES.flatMap((side) => {
      if (sides.includes(side)) return { side, name, bytes, kept, headings: game.players[side].actions };
      // The other player's log is set against this one, unless counting it again would undo an edit.
      return (!isEdited(game, side) && logBehind(game, side)) || [];
    });
  await apply(logsOf, sides);
}

const relatedColumns = computed(() => {
  const game = work.value?.game;
  return game && SIDES.every((side) => logBehind(game, side)) ? game.reading?.related : undefined;
});

// The warning stays through edits, and comes back with the game, for as long as it is true.
effect(() => {
  const columns = relatedColumns.value;
  if (!columns) return dismiss("logs");
  const advice = "A column of what both see, such as the weather, could group the days.";
  notify({
    topic: "logs",
    tone: "warning",
    text: "The two logs are related: what one player has goes with what the other has on the same day.",
    details: ["The game deals to each alone, so its answer may be wrong.", ...(columns.length > 0 ? [] : [advice])],
    offers: offersToGroup(columns, work.peek()?.game.reading?.fitsJointly),
  });
});
