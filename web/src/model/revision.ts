/** A table that brings new payoffs for the game on screen: what it replaces, and how its numbers are meant. */
import { type Game, matricesOf, type Pair, type PayoffRow, SIDES, type Side, sizeOf, withMatrices } from "./game";
import { restricts, type Sources, withActions, withPlayer } from "./rules";
import { shownStyle } from "./tableStyle";

function folded(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/[\s_]+/g, " ")
    .trim();
}

/** Where each of the table's actions is in the game: by its name, or else by its name in another case or spacing. */
export function sourcesByName(game: Game, table: Game, side: Side): Sources {
  const [old, names] = [game.players[side].actions, table.players[side].actions];
  const places = new Map(old.map((name, a) => [name, a]));
  const exact = new Set(names);
  const alike = new Map(old.flatMap((name, a) => (exact.has(name) ? [] : [[folded(name), a] as const])));
  return names.map((name) => {
    const from = places.get(name) ?? alike.get(folded(name)) ?? -1;
    if (!places.has(name)) alike.delete(folded(name));
    return from;
  });
}

/** Whether a table is a revision of the game: on each side, they share over half the names of the shorter list. */
export function isRevision(game: Game, table: Game): boolean {
  return SIDES.every((side) => {
    const shared = sourcesByName(game, table, side).filter((from) => from >= 0).length;
    return 2 * shared > Math.min(sizeOf(game)[side], sizeOf(table)[side]);
  });
}

/** Gives the game's names, in order, to the sides that a table did not label. */
export function withNamesOf(game: Game, table: Game, labelled: Pair<boolean>): Game {
  return SIDES.reduce((named, side) => {
    const actions = table.players[side].actions.map((name, a) => game.players[side].actions[a] ?? name);
    return labelled[side] || new Set(actions).size < actions.length ? named : withPlayer(named, side, { actions });
  }, table);
}

/** A table holds only independent chances, so they take the place of no other kind of rule. */
function withChancesOf(game: Game, table: Game, side: Side): Game {
  const [stated] = table.players[side].rules;
  if (!stated || !restricts([stated])) return game;
  const rules = game.players[side].rules.filter(({ kind }) => kind !== "always");
  const at = rules.findIndex(({ kind }) => kind === stated.kind);
  const old = rules[at];
  if (!old) return withPlayer(game, side, { rules: [...rules, stated] });
  const chances = stated.chances?.map((chance, a) =>
    chance.value === old.chances?.[a]?.value && !old.chances[a].fault ? old.chances[a] : chance,
  );
  return withPlayer(game, side, { rules: rules.with(at, { ...old, chances, earlier: undefined }) });
}

/** A CSV file for a spreadsheet has 0.5 for 1/2. Where such a number comes back unchanged, so does its spelling. */
function withOldSpellings(old: PayoffRow[], fresh: PayoffRow[], [rows, columns]: Pair<Sources>): PayoffRow[] {
  return fresh.map((row, i) => {
    const before = old[rows[i] ?? -1];
    if (!before?.texts || before.faults) return row;
    const spelled = (from: number, j: number): string =>
      row.texts?.[j] || (before.values[from] === row.values[j] && before.texts?.[from]) || "";
    return { ...row, texts: columns.map(spelled) };
  });
}

/** Where each of the game's situations is among a table's: by name, or else in order. It is missing if their numbers differ. */
export function placesOfSituations(
  { situations: own = [] }: Game,
  { situations: stated = [] }: Game,
): number[] | undefined {
  if (own.length !== stated.length) return undefined;
  const places = own.map(({ name }) => stated.findIndex((one) => folded(one.name) === folded(name)));
  return places.includes(-1) ? [...own.keys()] : places;
}

/** A list of targets can have losses for each situation. The game's situations take those, and keep all else. */
function withSituationsOf(game: Game, table: Game): Game {
  const stated = table.situations;
  if (!stated) return game;
  const places = placesOfSituations(game, table);
  return {
    ...game,
    situations: places
      ? game.situations?.map((one, k) => ({ ...one, changes: stated[places[k] ?? k]?.changes }))
      : stated,
  };
}

/** The game with a table's actions, payoffs, counts and chances. All other availability follows its actions. */
export function withTable(game: Game, table: Game): Game {
  const sources: Pair<Sources> = [sourcesByName(game, table, 0), sourcesByName(game, table, 1)];
  const revised = SIDES.reduce(
    (now, side) => withChancesOf(withActions(now, side, table.players[side].actions, sources[side]), table, side),
    game,
  );
  const matrices = inStyleOf(game, matricesOf(table));
  return withMatrices(
    { ...withSituationsOf(revised, table), trials: table.trials },
    matrices.map((matrix, k) => withOldSpellings(matricesOf(game)[k] ?? [], matrix, sources)),
  );
}

/** The numbers as percentages: 55 becomes 55%. */
function asPercentages(matrix: PayoffRow[]): PayoffRow[] {
  return matrix.map(({ values }) => ({
    // Moving the point keeps 5.7% the same number as when it is typed, which dividing would not.
    values: values.map((value) => Number(`${value}e-2`) || value / 100),
    texts: Array.from(values, (value) => `${value}%`),
  }));
}

/** Whether numbers without a percent sign are too large to be shares. A lone 1 is more often 1% than a certain win. */
function areBarePercentages(matrix: PayoffRow[]): boolean {
  if (matrix.some(({ texts, faults }) => faults?.some(Boolean) || texts?.some((text) => /[%/]/.test(text))))
    return false;
  const lone = matrix.length === 1 && matrix[0]?.values.length === 1;
  return matrix.some(({ values }) => values.some((value) => Math.abs(value) > 1 || (lone && Math.abs(value) === 1)));
}

/** Among percentages 55 means 55%, as in a spreadsheet. The matrices are those of the players from `first` on. */
export function inStyleOf(game: Game, matrices: PayoffRow[][], first: Side = 0): PayoffRow[][] {
  return matrices.map((matrix, k) => {
    const { percent } = shownStyle(game, (first + k) as Side);
    return percent && areBarePercentages(matrix) ? asPercentages(matrix) : matrix;
  });
}

/**
 * Whether new numbers have the signs of the payoffs that they replace, on the whole. In a game of costs those that do
 * are payoffs already, as an export's are, and the others are losses. `places` gives each row and column's old place.
 */
export function hasSignsOf(old: PayoffRow[], fresh: PayoffRow[], places: Pair<Sources>): boolean {
  let agreement = 0;
  for (const [i, { values }] of fresh.entries()) {
    const before = old[places[0][i] ?? -1]?.values;
    for (const [j, value] of values.entries()) agreement += value * (before?.[places[1][j] ?? -1] ?? 0);
  }
  const total = (matrix: PayoffRow[]): number =>
    matrix.reduce((sum, { values }) => values.reduce((a, b) => a + b, sum), 0);
  return (agreement || total(old) * total(fresh)) > 0;
}

/** `hasSignsOf` for a table whose actions are found by name. */
export function tableHasSignsOf(game: Game, table: Game): boolean {
  return hasSignsOf(game.payoffs, table.payoffs, [sourcesByName(game, table, 0), sourcesByName(game, table, 1)]);
}
