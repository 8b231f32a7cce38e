import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { pendingChanges } from "../state/work";

interface Props {
  label: string;
  value: number;
  valueText: string;
  min?: number;
  max?: number;
  step?: number;
  /** `gesture` is the same object for a whole drag, which makes the drag one undo step. */
  onSlide(value: number, gesture: object): unknown;
}

export function Slider({ label, value, valueText, min = 0, max = 1, step = 0.01, onSlide }: Props): VNode {
  const input = useRef<HTMLInputElement>(null);
  const gesture = useRef({});
  const settled = pendingChanges.value === 0;
  // While changes wait their turn, `value` is behind the thumb and must not pull it back.
  useLayoutEffect(() => {
    if (input.current && settled) input.current.value = String(value);
  });
  const begin = (): void => {
    gesture.current = {};
  };
  return (
    <input
      ref={input}
      class="slider"
      type="range"
      aria-label={label}
      aria-valuetext={valueText}
      min={min}
      max={max}
      step={step}
      style={{ "--filled": `${(100 * (value - min)) / (max - min || 1)}%` }}
      onPointerDown={begin}
      onKeyDown={(event) => event.repeat || begin()}
      onInput={(event) => onSlide(event.currentTarget.valueAsNumber, gesture.current)}
    />
  );
}
