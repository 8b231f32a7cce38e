/** Small games of the usual shapes, to be typed over. */
import { blankGame } from "./edits";
import type { Game, PayoffRow, Player, Rule } from "./game";

function player(name: string, actions: string[], rules: Rule[] = []): Player {
  return { name, actions, rules };
}

function matrix(rows: number[][]): PayoffRow[] {
  return rows.map((row) => ({ values: Float64Array.from(row) }));
}

function matchUps(): Game {
  const names = ["Deck A", "Deck B", "Deck C"];
  const percents = [
    [50, 60, 35],
    [40, 50, 55],
    [65, 45, 50],
  ];
  return {
    title: "Match-ups",
    notes:
      "Each cell is how often the row's deck beats the column's. Type over the names and the rates, or paste a table.",
    players: [player("Player", names), player("Opponent", [...names])],
    payoffs: percents.map((row) => ({
      values: Float64Array.from(row, (rate) => rate / 100),
      texts: row.map((rate) => `${rate}%`),
    })),
  };
}

function handOfCards(): Game {
  const dealt = (name: string): Player =>
    player(name, ["Knight", "Archer", "Pike", "Scout"], [{ kind: "hand", size: 2 }]);
  return {
    title: "A hand of cards",
    notes: "Each player is dealt two cards and plays one. Each cell is what the row's card wins against the column's.",
    players: [dealt("Player"), dealt("Opponent")],
    payoffs: matrix([
      [0, 2, -2, 1],
      [-2, 0, 1, 1],
      [2, -1, 0, -1],
      [-1, -1, 1, 0],
    ]),
  };
}

function textbook(): Game {
  return {
    title: "A 2×2 game",
    notes: "Each cell has the row player's payoff, and then the column player's.",
    players: [player("Row", ["Up", "Down"]), player("Column", ["Left", "Right"])],
    payoffs: matrix([
      [2, 0],
      [0, 1],
    ]),
    columnPayoffs: matrix([
      [1, 0],
      [0, 2],
    ]),
  };
}

export const STARTERS = { blank: blankGame, matchUps, handOfCards, textbook };
