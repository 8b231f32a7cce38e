import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { paneWidth } from "../state/layout";
import { palette } from "../state/metrics";
import { game } from "../state/work";

const KEY_STEP_REM = 3;

/** The edge between the game and the views. The stylesheet bounds what it asks for. */
export function Splitter(): VNode {
  const edge = useRef<HTMLHRElement>(null);
  const { rem } = palette.value;
  const [share, setShare] = useState(0);
  const left = (): number => edge.current?.getBoundingClientRect().left ?? 0;
  useLayoutEffect(() => setShare(Math.round((100 * left()) / innerWidth)), [paneWidth.value, game.value?.players]);
  const moveTo = (pixels: number | undefined): void => {
    paneWidth.value = pixels && Math.max(1, pixels / rem);
  };
  return (
    <hr
      ref={edge}
      class="splitter"
      tabIndex={0}
      aria-label="Width of the game's pane"
      aria-orientation="vertical"
      aria-valuenow={share}
      title="Drag to resize; double-click to fit the game"
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onMouseDown={(event) => event.preventDefault()}
      onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && moveTo(event.clientX)}
      onDblClick={() => moveTo(undefined)}
      onKeyDown={({ key }) => {
        const by = { ArrowLeft: -KEY_STEP_REM, ArrowRight: KEY_STEP_REM }[key];
        if (by) moveTo(left() + by * rem);
      }}
    />
  );
}
