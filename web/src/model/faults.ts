import { type Game, matricesOf } from "./game";
import { firstRuleFault } from "./rules";

/** Says where the first unreadable cell is and why, or returns "" when there is none. */
export function firstFault(game: Game): string {
  const [rows, columns] = game.players;
  for (const matrix of matricesOf(game)) {
    for (const [i, { faults }] of matrix.entries()) {
      const j = faults?.findIndex(Boolean) ?? -1;
      if (j >= 0) return `${rows.actions[i]} against ${columns.actions[j]}: ${faults?.[j]}`;
    }
  }
  for (const { name, changes } of game.situations ?? []) {
    const { row = 0, column = 0, cell } = changes?.find((change) => change.cell.fault) ?? {};
    if (cell) return `In ${name}, ${rows.actions[row]} against ${columns.actions[column]}: ${cell.fault}`;
  }
  return firstRuleFault(game);
}
