/** Both players' hands from one deck. Each keeps a hand as their only rule, and edits keep the two alike but for their sizes. */
import { reindexActions } from "./edits";
import { type Game, type Rule, SIDES, type Side } from "./game";
import { actionIds } from "./ids";
import { withPlayer } from "./rules";

function rulesInForce(game: Game, side: Side): Rule[] {
  return game.players[side].rules.filter(({ kind }) => kind !== "always");
}

function handOf(game: Game, side: Side): Rule | undefined {
  return rulesInForce(game, side).find(({ kind }) => kind === "hand");
}

export function hasHand(game: Game): boolean {
  return SIDES.some((side) => handOf(game, side));
}

/** What keeps a game from having one deck, or "". A player without rules can be given a hand. */
function obstacle(game: Game): string {
  if (game.situations) return "situations";
  if (game.players.some(({ fallback }) => fallback !== undefined)) return "a fallback";
  return SIDES.some((side) => rulesInForce(game, side).some(({ kind }) => kind !== "hand")) ? "other rules" : "";
}

/** Gives both players the deck of one of them. */
function withDeckOf(game: Game, from: Side): Game {
  const [deck, to] = [handOf(game, from), from === 0 ? 1 : 0] as const;
  const hand = handOf(game, to);
  if (!deck || (hand && String(hand.copies) === String(deck.copies) && hand.blanks === deck.blanks)) return game;
  return withPlayer(game, to, {
    rules: [{ kind: "hand", size: deck.size, ...hand, copies: deck.copies, blanks: deck.blanks }],
  });
}

function haveSameActions({ players: [row, column] }: Game): boolean {
  return JSON.stringify(row.actions) === JSON.stringify(column.actions);
}

export function withOneDeck(game: Game): Game {
  if (obstacle(game)) throw new Error(`one deck for both does not go with ${obstacle(game)}`);
  if (!haveSameActions(game)) {
    throw new Error(
      "to draw from one deck the players need the same actions; the table's menu can use the row names for the columns",
    );
  }
  return { ...withDeckOf(game, handOf(game, 0) ? 0 : 1), oneDeck: true };
}

/**
 * Makes an edit of one player's actions or deck the other's too. If the edit cannot go with one deck, the
 * players get one each, and `parted` says why.
 */
export function keptOnOneDeck(edited: Game, before: Game): { game: Game; parted?: string } {
  if (!edited.oneDeck || !before.oneDeck) return { game: edited };
  const parted = obstacle(edited) || (SIDES.every((side) => handOf(edited, side)) ? "" : "a player who has no hand");
  if (parted) return { game: { ...edited, oneDeck: undefined }, parted };
  const changed = SIDES.filter((side) => edited.players[side].actions !== before.players[side].actions);
  const from = changed.length === 1 ? (changed[0] ?? 0) : 0;
  const to = from === 0 ? 1 : 0;
  let game = edited;
  if (!haveSameActions(edited) && changed.length === 1) {
    const old = actionIds(before.players[from]);
    const sources = actionIds(edited.players[from]).map((id) => old.indexOf(id));
    game = withPlayer(reindexActions(edited, to, sources), to, { actions: edited.players[from].actions });
  }
  if (!haveSameActions(game)) return { game: { ...game, oneDeck: undefined }, parted: "players whose actions differ" };
  return { game: withDeckOf(game, from) };
}
