import type { VNode } from "preact";
import { downloads } from "../engine/downloads";

/** A bar along the top of the window, while any module is on its way. */
export function Loading(): VNode | null {
  const shares = Object.values(downloads.value);
  return shares.length > 0 ? <progress class="loading" aria-label="Loading" value={Math.min(...shares)} /> : null;
}
