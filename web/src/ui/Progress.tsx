import type { ComponentChildren, VNode } from "preact";

/** A bar, under words that say how far things have come. */
export function Progress({
  label,
  share,
  children,
}: {
  label: string;
  share: number;
  children: ComponentChildren;
}): VNode {
  return (
    <div class="progress">
      <span>{children}</span>
      <progress aria-label={label} value={share} max={1} />
    </div>
  );
}
