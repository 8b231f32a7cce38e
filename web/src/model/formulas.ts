/** The formulas of a game: where they stand, and how to change them all. Reading and evaluating them is the engine's job. */
import {
  type Cell,
  type Game,
  matricesOf,
  type Pair,
  type PayoffRow,
  type Rule,
  SIDES,
  type Situation,
  withMatrices,
} from "./game";
import { placesOf, rulesAt, withRules } from "./rules";

/** The spellings of a number, as Go's `ParseNumber` has them. */
const NUMBER = /^[+-]?(\d+\/\d+|(\d+\.?\d*|\.\d+)(e[+-]?\d+)?%?)$/i;

export function isFormula(text: string): boolean {
  return text !== "" && !NUMBER.test(text);
}

const formulaRows = new WeakMap<string[], boolean>();

function holdsFormula({ texts }: PayoffRow): boolean {
  if (!texts) return false;
  const found = formulaRows.get(texts) ?? texts.some(isFormula);
  formulaRows.set(texts, found);
  return found;
}

/** Returns what is to stand in a formula's place. A payoff has its row and column, and a chance has none. */
type Change = (cell: Cell, at?: Pair<number>) => Cell;

/** `items.map`, except that it returns `items` itself if nothing changed. */
function mapSharing<T>(items: T[], change: (item: T, index: number) => T): T[] {
  const changed = items.map(change);
  return changed.every((item, k) => item === items[k]) ? items : changed;
}

function changedRow(row: PayoffRow, i: number, change: Change): PayoffRow {
  if (!holdsFormula(row)) return row;
  let { values, texts, faults } = row;
  for (const [j, text] of row.texts?.entries() ?? []) {
    if (!isFormula(text)) continue;
    const { value, text: spelled, fault = "" } = change({ value: values[j] ?? 0, text, fault: faults?.[j] }, [i, j]);
    if (value !== values[j]) {
      if (values === row.values) values = values.slice();
      values[j] = value;
    }
    if (spelled !== text) {
      if (texts === row.texts) texts = texts?.slice();
      if (texts) texts[j] = spelled;
    }
    if (fault !== (faults?.[j] ?? "")) {
      if (!faults || faults === row.faults) faults = Array.from(values, (_, k) => row.faults?.[k] ?? "");
      faults[j] = fault;
    }
  }
  if (values === row.values && texts === row.texts && faults === row.faults) return row;
  return { values, texts, faults: faults?.some(Boolean) ? faults : undefined };
}

function changedCell(cell: Cell, change: Change, at?: Pair<number>): Cell {
  const next = isFormula(cell.text) ? change(cell, at) : cell;
  return next.value === cell.value && next.text === cell.text && next.fault === cell.fault ? cell : next;
}

function changedShare<T extends { probability: Cell }>(item: T, change: Change): T {
  const probability = changedCell(item.probability, change);
  return probability === item.probability ? item : { ...item, probability };
}

function changedRule(rule: Rule, change: Change): Rule {
  const chance = rule.chance && changedCell(rule.chance, change);
  const chances = rule.chances && mapSharing(rule.chances, (cell) => changedCell(cell, change));
  const sets = rule.sets && mapSharing(rule.sets, (set) => changedShare(set, change));
  if (chance === rule.chance && chances === rule.chances && sets === rule.sets) return rule;
  return { ...rule, ...(chance && { chance }), ...(chances && { chances }), ...(sets && { sets }) };
}

function changedSituation(situation: Situation, change: Change): Situation {
  const changed = changedShare(situation, change);
  const changes =
    situation.changes &&
    mapSharing(situation.changes, (own) => {
      const cell = changedCell(own.cell, change, [own.row, own.column]);
      return cell === own.cell ? own : { ...own, cell };
    });
  return changes === situation.changes ? changed : { ...changed, changes };
}

/** The game with each formula changed, always in the same order. It shares all that stays as it was. */
export function mapFormulas(game: Game, change: Change): Game {
  const before = matricesOf(game);
  const after = mapSharing(before, (matrix) => mapSharing(matrix, (row, i) => changedRow(row, i, change)));
  let mapped = after === before ? game : withMatrices(game, after);
  for (const place of SIDES.flatMap((side) => placesOf(game, side))) {
    const rules = mapSharing(rulesAt(game, place), (rule) => changedRule(rule, change));
    if (rules !== rulesAt(game, place)) mapped = withRules(mapped, place, rules);
  }
  const situations = mapped.situations && mapSharing(mapped.situations, (one) => changedSituation(one, change));
  return situations === mapped.situations ? mapped : { ...mapped, situations };
}

export function hasPayoffFormulas(game: Game): boolean {
  return matricesOf(game).some((matrix) => matrix.some(holdsFormula));
}

/** Each distinct formula of a game. */
export function formulasOf(game: Game): string[] {
  const found = new Set<string>();
  mapFormulas(game, (cell) => {
    found.add(cell.text);
    return cell;
  });
  return [...found];
}

/** The text without the parentheses that enclose all of it, or nothing if none do. */
function enclosed(text: string): string | undefined {
  let depth = 0;
  for (const [k, character] of text.split("").entries()) {
    depth += Number(character === "(") - Number(character === ")");
    if (depth === 0) return k > 0 && k === text.length - 1 ? text.slice(1, -1) : undefined;
  }
  return undefined;
}

function withoutEquals(formula: string): string {
  return formula.replace(/^\s*=/, "").trim();
}

/** A formula in a form that can follow a minus sign. */
export function asTerm(formula: string): string {
  const body = withoutEquals(formula);
  return /[+\-−]/.test(body) ? `(${body})` : body;
}

/** A formula with the opposite value. */
export function negatedFormula(formula: string): string {
  const body = withoutEquals(formula);
  if (!/^[-−]/.test(body)) return `-${asTerm(body)}`;
  const rest = body.slice(1).trim();
  return enclosed(rest) ?? (asTerm(rest) === rest ? rest : `-(${body})`);
}

/** Two numbers, as "(3,1)", "3, 1" or "3; 1". A bare "3,1" is a decimal. */
const PAIR = /^\(([^,;]+)[,;]([^,;]+)\)$|^([^,;]+)(?:, |;)([^,;]+)$/;

/** The two payoffs that were typed, if there are two. The comma in max(v, c) parts none. */
export function pairIn(typed: string): string[] | undefined {
  const balanced = (part: string): boolean => part.split("(").length === part.split(")").length;
  const parts = PAIR.exec(typed.trim())?.slice(1).filter(Boolean);
  return parts?.every(balanced) ? parts : undefined;
}
