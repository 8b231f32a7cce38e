/** Bare matrices of the kinds that people bring to a linear program. */

type Matrix = number[][];

const square = <T>(actions: T[], payoff: (row: T, column: T) => number): Matrix =>
  actions.map((row) => actions.map((column) => payoff(row, column)));
const upTo = (n: number): number[] => Array.from({ length: n }, (_, k) => k);
const rounded = (x: number): number => Math.round(x * 1e6) / 1e6;

/** Park and Miller's generator, so that each game is the same in every run. */
function seeded(): { uniform(): number; normal(): number } {
  let state = 20_260_216;
  const uniform = (): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  return { uniform, normal: () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()) };
}

function random(n: number): Matrix {
  const { uniform } = seeded();
  return square(upTo(n), () => rounded(2 * uniform() - 1));
}

/** Win rates. Each player has a strength, and a point in each of three planes where styles beat each other in a circle. */
function ratings(n: number): Matrix {
  const { normal } = seeded();
  const players = upTo(n).map(() => ({
    strength: normal(),
    styles: upTo(3).map(() => ({ x: normal(), y: normal() })),
  }));
  return square(players, (a, b) => {
    const turns = a.styles.map(({ x, y }, k) => x * (b.styles[k]?.y ?? 0) - y * (b.styles[k]?.x ?? 0));
    const logOdds = turns.reduce((sum, turn) => sum + turn / 3, (a.strength - b.strength) / 2);
    return rounded(1 / (1 + Math.exp(-logOdds)));
  });
}

/** Colonel Blotto on five fields: those won, less those lost. */
function blotto(troops: number): Matrix {
  const splits = (left: number, fields: number): number[][] =>
    fields === 1 ? [[left]] : upTo(left + 1).flatMap((k) => splits(left - k, fields - 1).map((rest) => [k, ...rest]));
  return square(splits(troops, 5), (a, b) => a.reduce((sum, sent, k) => sum + Math.sign(sent - (b[k] ?? 0)), 0));
}

/** Row guards one site and Column raids one. Their worths are log-normal. */
function security(n: number): Matrix {
  const { normal } = seeded();
  const sites = upTo(n).map(() => ({ worth: rounded(Math.exp(2 * normal())) }));
  return square(sites, (guarded, raided) => (guarded === raided ? 0 : -raided.worth));
}

/** The silent duel: an action is the moment to fire one shot, and that is also its chance of hitting. */
function duel(n: number): Matrix {
  const moments = upTo(n).map((k) => (k + 1) / n);
  return square(moments, (own, other) => own - other + Math.sign(other - own) * own * other);
}

export const MATRICES = {
  "random 200": () => random(200),
  "random 500": () => random(500),
  "random 1,000": () => random(1000),
  "ratings 1,000": () => ratings(1000),
  "Blotto 495": () => blotto(8),
  "security 500": () => security(500),
  "duel 500": () => duel(500),
};
