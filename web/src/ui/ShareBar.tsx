import type { VNode } from "preact";

interface Props {
  /** Of the full length; from −1 if `signed`, when the bar starts in the middle. */
  share: number;
  signed?: boolean;
  /** How far the bar could go, as a paler one behind it. */
  track?: number;
}

/** A bar for a number that is also written beside it, so screen readers pass over it. */
export function ShareBar({ share, signed, track }: Props): VNode {
  const length = Math.min(1, Math.abs(share) || 0) * (signed ? 50 : 100);
  const from = signed ? 50 - (share < 0 ? length : 0) : 0;
  return (
    <span class={signed ? "share-bar signed" : "share-bar"} aria-hidden="true">
      {track !== undefined && <span class="track" style={{ width: `${100 * track}%` }} />}
      <span class={share < 0 ? "negative" : undefined} style={{ left: `${from}%`, width: `${length}%` }} />
    </span>
  );
}
