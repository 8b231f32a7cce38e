import { options } from "preact";
import type { Game } from "../model/game";
import { wholeGame } from "../state/solving";
import { isGesture } from "../state/work";

/**
 * Preact renders in a microtask, which comes before the several that it takes to send a request to a worker.
 * After a move of a drag it waits for the next task instead, so that the game is solved while the grid is rendered.
 */
export function solveBeforeRendering(): void {
  let rendered: Game | undefined;
  options.debounceRendering = (render) => {
    const hasMoved = isGesture() && wholeGame.peek() !== rendered;
    rendered = wholeGame.peek();
    if (hasMoved) setTimeout(render);
    else queueMicrotask(render);
  };
}
