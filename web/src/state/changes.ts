/** What a revised table changes in a game besides its payoffs, in words. */
import { mapFormulas } from "../model/formulas";
import { type Game, matricesOf, type Rule, SIDES, type Side } from "../model/game";
import { inStyleOf, placesOfSituations, sourcesByName, withTable } from "../model/revision";
import { placesOf, reindexedRules, rulesAt } from "../model/rules";
import { listNames } from "../ui/names";
import { countOf } from "../ui/numbers";

const NAMES_LISTED = 4;

export interface Change {
  text: string;
  /** Something of the user's goes, so they are asked first. */
  loses?: boolean;
}

function emptied(game: Game, side: Side): { sets: number; resources: number } {
  const rules = placesOf(game, side).flatMap((place) => rulesAt(game, place));
  return {
    sets: rules.flatMap(({ sets = [] }) => sets).filter(({ actions }) => actions.length === 0).length,
    resources: rules.filter(({ actions }) => actions?.length === 0).length,
  };
}

function chancesIn(rules: Rule[]): number[] | undefined {
  return rules.find(({ kind }) => kind === "independent")?.chances?.map(({ value }) => value);
}

function changesOfPlayer(old: Game, table: Game, revised: Game, side: Side): Change[] {
  const [{ name, actions, rules }, names] = [old.players[side], table.players[side].actions];
  const sources = sourcesByName(old, table, side);
  const kept = new Set(sources);
  const lost = [...actions.keys()].filter((a) => !kept.has(a));
  const where = (holds: (from: number, a: number) => boolean): number[] =>
    [...sources.keys()].filter((a) => holds(sources[a] ?? -1, a));
  const gained = where((from) => from < 0);
  const respelled = where((from, a) => from >= 0 && actions[from] !== names[a]);
  const [before, stated] = [chancesIn(reindexedRules(rules, sources)), chancesIn(table.players[side].rules)];
  const rechanced = where((from, a) => from >= 0 && !!before && !!stated && before[a] !== stated[a]);
  const [wasEmpty, isEmpty] = [emptied(old, side), emptied(revised, side)];
  const [sets, resources] = [isEmpty.sets - wasEmpty.sets, isEmpty.resources - wasEmpty.resources];
  const listed = (places: number[]): string => listNames(names, NAMES_LISTED, places);
  return [
    lost.length > 0 && { text: `${name} loses ${listNames(actions, NAMES_LISTED, lost)}.`, loses: true },
    sets > 0 && {
      text: `That leaves ${countOf(sets, "empty set")} of ${name}'s, to be mended before the game can be solved.`,
    },
    resources > 0 && { text: `That leaves ${countOf(resources, "resource")} of ${name}'s that no action needs.` },
    gained.length > 0 && { text: `${name} gains ${listed(gained)}.` },
    respelled.length > 0 && { text: `${name} takes the table's spelling of ${listed(respelled)}.` },
    rechanced.length > 0 && { text: `${name} takes the table's chances for ${listed(rechanced)}.` },
    !!stated && !before && { text: `${name} takes the table's chances, on top of any other rules.` },
  ].filter((change) => change !== false);
}

function formulaCount(game: Game): number {
  let count = 0;
  mapFormulas(game, (cell) => {
    count++;
    return cell;
  });
  return count;
}

function changeOfSituations(old: Game, table: Game): Change | false {
  if (!table.situations) return false;
  const stated = table.situations.map(({ name }) => name);
  const places = placesOfSituations(old, table);
  if (!places)
    return { text: `The situations are now the table's: ${listNames(stated, NAMES_LISTED)}.`, loses: !!old.situations };
  const pairs = (old.situations ?? []).map(({ name }, k) => `${name} from “${stated[places[k] ?? k]}”`);
  return { text: `The situations keep their probabilities, and take new payoffs: ${listNames(pairs, NAMES_LISTED)}.` };
}

export function changesOf(old: Game, table: Game): Change[] {
  const revised = withTable(old, table);
  const inPercent = inStyleOf(old, matricesOf(table))[0] !== table.payoffs;
  const owner = old.players[1].name;
  const lostFormulas = formulaCount(old) - formulaCount(revised);
  return [
    lostFormulas > 0 && {
      text: `The game loses ${countOf(lostFormulas, "formula")} to the table's numbers.`,
      loses: true,
    },
    !!old.trials && !table.trials && { text: "The table counts no games, so the old counts go.", loses: true },
    !old.columnPayoffs && !!table.columnPayoffs && { text: "Each player now has their own payoffs." },
    !!old.columnPayoffs &&
      !table.columnPayoffs && { text: `The game is now zero-sum: ${owner}'s own payoffs go.`, loses: true },
    inPercent && { text: "The numbers are taken as percentages, like those that they replace." },
    changeOfSituations(old, table),
    ...SIDES.flatMap((side) => changesOfPlayer(old, table, revised, side)),
  ].filter((change) => change !== false);
}
