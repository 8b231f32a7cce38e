/** Edits of one player's availability. Sums and conversions are the engine's. */
import { withPlayer } from "../model/edits";
import { type Cell, type ListedSet, type Player, plainCell, type Side } from "../model/game";
import { ioEngine } from "../state/engines";
import { focusSide } from "../state/layout";
import { notify } from "../state/notices";
import { editGame } from "../state/work";

type Later<T> = T | Promise<T>;

function editPlayer(side: Side, change: (player: Player) => Later<Partial<Player>>, gesture?: object): Promise<void> {
  focusSide.value = side;
  return editGame(async (game) => withPlayer(game, side, await change(game.players[side])), gesture);
}

/** The other kind's figures are dropped, so that switching to it converts the new ones. */
export function setChance(side: Side, action: number, cell: () => Later<Cell>, gesture?: object): Promise<void> {
  return editPlayer(
    side,
    async ({ chances }) => ({ chances: chances?.with(action, await cell()), sets: undefined }),
    gesture,
  );
}

export function editSets(side: Side, edit: (sets: ListedSet[]) => Later<ListedSet[]>, gesture?: object): Promise<void> {
  return editPlayer(side, async ({ sets = [] }) => ({ sets: await edit(sets), chances: undefined }), gesture);
}

export function changeSet(sets: ListedSet[], index: number, change: Partial<ListedSet>): ListedSet[] {
  return sets.map((set, k) => (k === index ? { ...set, ...change } : set));
}

/** Scales the probabilities to sum to 1, leaving the one at `hold` as it is. */
export async function summingToOne(sets: ListedSet[], hold?: number): Promise<ListedSet[]> {
  const cells = await ioEngine.call("rescale", { values: sets.map((set) => set.probability.value), hold });
  return sets.map((set, k) => ({ ...set, probability: cells[k] ?? set.probability }));
}

/** Goes back to the figures last used with this kind, or else converts those of the other kind. */
export function switchKind(side: Side, kind: Player["kind"]): Promise<void> {
  return editPlayer(side, async (player) => {
    const { actions, chances, sets } = player;
    if (kind === "always" || (kind === "sets" ? sets : chances)) return { kind };
    const everything =
      kind === "sets"
        ? { sets: [{ actions: [...actions.keys()], probability: plainCell(1) }] }
        : { chances: actions.map(() => plainCell(1)) };
    if (!sets && !chances) return { kind, ...everything };
    const other: Player = { ...player, kind: sets ? "sets" : "independent" };
    const restated = await ioEngine.call("restate", other).catch(() => undefined);
    if (!restated) return { kind, ...everything }; // The other kind's figures are at fault; they are kept as they are.
    if (restated.loss) notify({ topic: "restate", tone: "info", text: restated.loss });
    return kind === "sets" ? { kind, sets: restated.sets } : { kind, chances: restated.chances };
  });
}
