import type { Pair } from "../model/game";

/** A cell's row and column. The names stand in row −1 and column −1. */
export type Position = Pair<number>;

const PAGE_ROWS = 10;

/** Where a key leads in a grid of `size` payoffs, or undefined when the key keeps its usual meaning. */
export function destination(event: KeyboardEvent, [row, column]: Position, size: Pair<number>): Position | undefined {
  const [lastRow, lastColumn] = [size[0] - 1, size[1] - 1];
  const far = event.ctrlKey || event.metaKey;
  if (event.key === "Tab") {
    // Reading order, from the corner; past either end the focus leaves the grid.
    const width = size[1] + 1;
    const index = (row + 1) * width + column + 1 + (event.shiftKey ? -1 : 1);
    return index > 0 && index < (size[0] + 1) * width
      ? [Math.floor(index / width) - 1, (index % width) - 1]
      : undefined;
  }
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
  if (!move || event.altKey || (event.shiftKey && event.key !== "Enter")) return undefined;
  const to: Position = [Math.max(-1, Math.min(move[0], lastRow)), Math.max(-1, Math.min(move[1], lastColumn))];
  return to[0] < 0 && to[1] < 0 ? [row, column] : to;
}

export function movesCaret(key: string): boolean {
  return ["ArrowLeft", "ArrowRight", "Home", "End"].includes(key);
}
