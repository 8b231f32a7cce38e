import type { Pair } from "../../model/game";

/** A cell's row and column. The names stand in row −1 and column −1. */
export type Position = Pair<number>;

const PAGE_ROWS = 10;

/**
 * Tab goes in reading order, and past either end leaves the grid. It takes in the
 * rows' names only `throughNames`, so that typing payoffs does not overwrite them.
 */
function tabbed(
  [row, column]: Position,
  backwards: boolean,
  [rows, columns]: Pair<number>,
  throughNames: boolean,
): Position | undefined {
  const first = (of: number): number => (of >= 0 && (throughNames || (backwards && of === 0)) ? -1 : 0);
  if (backwards) return column > first(row) ? [row, column - 1] : row >= 0 ? [row - 1, columns - 1] : undefined;
  return column < columns - 1 ? [row, column + 1] : row < rows - 1 ? [row + 1, first(row + 1)] : undefined;
}

/** Where a key leads in a grid of `size` payoffs, or undefined when the key keeps its usual meaning. */
export function destination(
  event: KeyboardEvent,
  [row, column]: Position,
  size: Pair<number>,
  throughNames: boolean,
): Position | undefined {
  if (event.key === "Tab") return tabbed([row, column], event.shiftKey, size, throughNames);
  const [lastRow, lastColumn] = [size[0] - 1, size[1] - 1];
  const far = event.ctrlKey || event.metaKey;
  const moves: Record<string, Position> = {
    ArrowUp: [far ? 0 : row - 1, column],
    ArrowDown: [far ? lastRow : row + 1, column],
    ArrowLeft: [row, far ? 0 : column - 1],
    ArrowRight: [row, far ? lastColumn : column + 1],
    Enter: [event.shiftKey ? row - 1 : row + 1, column],
    PageUp: [row - PAGE_ROWS, column],
    PageDown: [row + PAGE_ROWS, column],
    Home: [far ? 0 : row, 0],
    End: [far ? lastRow : row, lastColumn],
  };
  const move = moves[event.key];
  if (!move || event.altKey) return undefined;
  const to: Position = [Math.max(-1, Math.min(move[0], lastRow)), Math.max(-1, Math.min(move[1], lastColumn))];
  return to[0] < 0 && to[1] < 0 ? [row, column] : to;
}

export function movesCaret(key: string): boolean {
  return ["ArrowLeft", "ArrowRight", "Home", "End"].includes(key);
}

/** 1 for a key that goes on to the next number, −1 for one that goes back, and otherwise 0. */
export function stepOf({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): number {
  if (ctrlKey || metaKey || altKey) return 0;
  return { Tab: shiftKey ? -1 : 1, ArrowRight: 1, ArrowLeft: -1 }[key] ?? 0;
}
