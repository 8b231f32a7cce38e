/** Short texts that stand for larger things, and are the same after a reload. They guard against slips, not forgery. */
import { type Game, matricesOf, type Situation } from "./game";
import { isHidden } from "./hidden";

/** FNV-1a, a word at a time, with a shift that brings the high bits down. Two runs of it make 64 bits. */
function hash(words: Iterable<number>): string {
  let [first, second] = [0x811c9dc5, 0x01000193];
  for (const word of words) {
    first = Math.imul(first ^ (first >>> 15) ^ word, 0x01000193);
    second = Math.imul(second ^ (second >>> 13) ^ word, 0x5bd1e995);
  }
  return [first, second].map((part) => (part >>> 0).toString(36)).join("-");
}

export function fingerprintOf(value: unknown): string {
  return hash(new TextEncoder().encode(JSON.stringify(value)));
}

const rowHashes = new WeakMap<Float64Array, string>();

function hashOfRow(values: Float64Array): string {
  // Adding 0 turns −0 into 0, as a file or a link would.
  const known = rowHashes.get(values) ?? hash(new Uint32Array(values.map((value) => value + 0).buffer));
  rowHashes.set(values, known);
  return known;
}

/** Stands for the numbers of a game in the situation on show, whatever its things are called and however they are spelled. */
export function gameFingerprint(game: Game): string {
  const rulesIn = (situation?: Situation): unknown =>
    game.players.map((player, side) =>
      [...player.rules, ...(situation?.rules[side] ?? [])]
        .filter(({ kind }) => kind !== "always")
        .map(({ kind, chance, chances, sets, size, copies, blanks = 0, actions }) => [
          ...[kind, chance?.value, size, blanks, actions, chances?.map(({ value }) => value)],
          sets?.map((set) => [set.actions, set.probability.value]),
          copies?.some((count) => count !== 1) ? copies : undefined,
        ]),
    );
  const payoffs = matricesOf(game).map((matrix) => matrix.map(({ values }) => hashOfRow(values)));
  // A game without a fallback keeps the fingerprint that links already hold.
  const fallbacks = game.players.flatMap(({ fallback }, side) => (fallback === undefined ? [] : [[side, fallback]]));
  const whole = game.situations?.map((one) => [one.probability.value, one.signals, one.changes, rulesIn(one)]);
  const hidden = isHidden(game) ? [whole ?? "one deck"] : [];
  return fingerprintOf([rulesIn(game.situations?.[game.shown ?? 0]), payoffs, ...fallbacks, ...hidden]);
}
