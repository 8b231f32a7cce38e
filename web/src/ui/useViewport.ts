import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

export interface Viewport {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The part of a scrolling element that is on show. */
export function useViewport(scroller: RefObject<HTMLElement | null>): Viewport {
  const [viewport, setViewport] = useState<Viewport>({ left: 0, top: 0, width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const read = (): void =>
      setViewport({
        left: element.scrollLeft,
        top: element.scrollTop,
        width: element.clientWidth,
        height: element.clientHeight,
      });
    const observer = new ResizeObserver(() => requestAnimationFrame(read));
    observer.observe(element);
    element.addEventListener("scroll", read, { passive: true });
    read();
    return () => observer.disconnect();
  }, [scroller]);
  return viewport;
}

const OVERSCAN = 2;

/** The indices in or near view, and the active one, which must stay in the document to keep the focus. */
export function visible(offset: number, length: number, cell: number, count: number, active = -1): number[] {
  const first = Math.max(0, Math.floor(offset / cell) - OVERSCAN);
  const last = Math.min(count - 1, Math.ceil((offset + length) / cell) + OVERSCAN);
  const indices = Array.from({ length: Math.max(0, last - first + 1) }, (_, k) => first + k);
  if (active >= 0 && active < first) indices.unshift(active);
  if (active > last) indices.push(active);
  return indices;
}
