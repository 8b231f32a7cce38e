import type { TargetedPointerEvent } from "preact";
import { useRef } from "preact/hooks";

type Handler = (event: TargetedPointerEvent<HTMLElement>) => void;

/** Pixels that a finger must travel sideways before it counts as a drag. */
const TOUCH_SLOP = 10;

/**
 * Handlers for a sideways drag, for an element with `touch-action: pan-y`. A mouse drags from its press.
 * A finger or a pen may be starting a scroll, so it drags only once it has moved more across than down.
 * `onDrag` gets the pixels from the element's left edge, and an object that is the same for the whole drag.
 */
export function useDrag(
  onDrag: (offset: number, width: number, gesture: object) => void,
): Record<"onPointerDown" | "onPointerMove", Handler> {
  const press = useRef({ x: 0, y: 0, pointer: -1, dragging: false });

  const onPointerMove: Handler = ({ currentTarget, pointerId, clientX, clientY }) => {
    const gesture = press.current;
    if (pointerId !== gesture.pointer || !currentTarget.hasPointerCapture(pointerId)) return;
    const across = Math.abs(clientX - gesture.x);
    gesture.dragging ||= across >= TOUCH_SLOP && across > 2 * Math.abs(clientY - gesture.y);
    const { left, width } = currentTarget.getBoundingClientRect();
    if (gesture.dragging) onDrag(clientX - left, width, gesture);
  };

  const onPointerDown: Handler = (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    const { clientX: x, clientY: y, pointerId: pointer, pointerType } = event;
    press.current = { x, y, pointer, dragging: pointerType === "mouse" };
    event.currentTarget.setPointerCapture(pointer);
    onPointerMove(event);
  };

  return { onPointerDown, onPointerMove };
}
