/** The user's saved games as a list: telling copies apart, deleting one, and finding newer work on a link's game. */

import { formulasOf } from "../model/formulas";
import { type Game, matricesOf, sizeOf } from "../model/game";
import { packGame } from "../model/packing";
import { isRevision } from "../model/revision";
import { notify } from "./notices";
import { openFirstExample, openSaved } from "./opening";
import { forgetWork, type Recent, recentGames, savedGame } from "./storage";
import { work } from "./work";

export const WHEN = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "short" });

/** Each game's title, numbered from the oldest where several have the same. */
export function distinctTitles(recents: Recent[]): Map<string, string> {
  const born = ({ createdAt = 0 }: Recent): number => createdAt;
  const oldestFirst = recents.toSorted((a, b) => born(a) - born(b) || a.id.localeCompare(b.id));
  const seen = new Map<string, number>();
  return new Map(
    oldestFirst.map((line) => {
      const title = line.title || "Untitled game";
      const copy = (seen.get(title) ?? 0) + 1;
      seen.set(title, copy);
      return [line.id, copy > 1 ? `${title} (${copy})` : title];
    }),
  );
}

/** Returns the function that undoes it. The open game is closed first, or it would be saved again. */
export async function deleteGame(id: string): Promise<() => Promise<void>> {
  const wasOpen = work.peek()?.id === id;
  if (wasOpen) await openFirstExample();
  const restore = await forgetWork(id);
  return async () => {
    await restore();
    if (wasOpen) await openSaved(id);
  };
}

/** So many of the latest games are compared with a link's. */
const COMPARED = 5;

function contentOf(game: Game): string {
  const { title, notes, unit, players, situations = [], parameters = [] } = packGame(game, "none")[0];
  const rulesOf = (rules: (typeof players)[0]["rules"]): unknown[] =>
    rules
      .filter(({ kind }) => kind !== "always")
      .map(({ kind, chance, chances, sets, size, copies, blanks, actions }) => [
        [kind, chance?.value, size, blanks || 0, actions, copies?.some((count) => count !== 1) ? copies : []],
        chances?.map(({ value }) => value),
        sets?.map((set) => [set.actions.toSorted(), set.probability.value]),
      ]);
  return JSON.stringify([
    [
      title,
      notes,
      unit,
      game.trials,
      players.map(({ name, actions, rules, fallback }) => [name, actions, rulesOf(rules), fallback]),
    ],
    [parameters.map(({ name, value }) => [name, value.value]), formulasOf(game)],
    situations.map(({ name, probability, rules }) => [name, probability.value, rules.map(rulesOf)]),
    matricesOf(game).map((matrix) => matrix.map(({ values }) => String(values))),
  ]);
}

/** An address holds a game as it was. If the user has saved another version of it, this says so. */
export async function hintAtSavedVersion(linked: Game): Promise<void> {
  const opened = work.peek()?.id;
  const alike = ({ title, size }: Recent): boolean => title === linked.title || String(size) === String(sizeOf(linked));
  const players = (game: Game): string => JSON.stringify(game.players.map(({ name, actions }) => [name, actions]));
  const isNamed = linked.players[0].actions[0] !== "R1"; // Games without names of their own all look alike.
  for (const { id, title, savedAt } of (await recentGames()).filter(alike).slice(0, COMPARED)) {
    const saved = await savedGame(id);
    const isVersion =
      saved && (title === linked.title ? isRevision(saved, linked) : isNamed && players(saved) === players(linked));
    if (!isVersion) continue;
    if (contentOf(saved) === contentOf(linked) || work.peek()?.id !== opened) return;
    const text = `You have another version of this game, “${title}”, saved on ${WHEN.format(savedAt)}.`;
    notify({ topic: "version", tone: "info", text, action: { label: "Open my version", run: () => openSaved(id) } });
    return;
  }
}
