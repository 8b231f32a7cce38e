import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "./Button";

interface Props<T> {
  items: readonly T[];
  perPage: number;
  /** What the items are, in the plural. */
  noun: string;
  /** An item to turn to whenever this changes. */
  follow?: number;
  /** What stands before the number, where "Page" would not tell two pagers apart. */
  caption?: string;
  children(item: T, index: number): ComponentChildren;
}

/** Shows a long list a page at a time, and turns to the end when one item is added. */
export function Paged<T>({ items, perPage, noun, follow, caption = "Page", children }: Props<T>): VNode {
  const [wanted, setWanted] = useState(0);
  const pages = Math.max(1, Math.ceil(items.length / perPage));
  const lastLength = useRef(items.length);
  if (items.length === lastLength.current + 1) setWanted(pages - 1);
  lastLength.current = items.length;
  useLayoutEffect(() => {
    if (follow !== undefined) setWanted(Math.floor(follow / perPage));
  }, [follow, perPage]);
  const page = Math.max(0, Math.min(wanted, pages - 1));
  const first = page * perPage;
  return (
    <>
      {items.slice(first, first + perPage).map((item, offset) => children(item, first + offset))}
      {pages > 1 && (
        <div class="pager">
          <Button
            icon="left"
            label={`Earlier ${noun}`}
            look="quiet"
            small
            onClick={() => setWanted((page + pages - 1) % pages)}
          />
          <label>
            {caption}{" "}
            <input
              class="field"
              inputMode="numeric"
              aria-label={`Page of ${noun}`}
              value={page + 1}
              onChange={(event) => setWanted((Number.parseInt(event.currentTarget.value, 10) || 1) - 1)}
            />{" "}
            of {pages}
          </label>
          <Button
            icon="right"
            label={`Later ${noun}`}
            look="quiet"
            small
            onClick={() => setWanted((page + 1) % pages)}
          />
        </div>
      )}
    </>
  );
}
