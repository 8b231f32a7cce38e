import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useDrag } from "./useDrag";

interface Props {
  label: string;
  value: number;
  valueText: string;
  min?: number;
  max?: number;
  step?: number;
  /** `gesture` is the same object for a whole drag, which makes the drag one undo step. */
  onSlide(value: number, gesture: object): Promise<unknown>;
}

/** The thumb's width, as a share of the slider's height; see controls.css. */
const THUMB = 0.6;

export function Slider({ label, value, valueText, min = 0, max = 1, step = 0.01, onSlide }: Props): VNode {
  const input = useRef<HTMLInputElement>(null);
  const keys = useRef({});
  const [waiting, setWaiting] = useState(0);
  // While changes wait their turn, `value` is behind the thumb and must not pull it back.
  useLayoutEffect(() => {
    if (input.current && waiting === 0) input.current.value = String(value);
  });

  async function slide(to: number, gesture: object): Promise<void> {
    setWaiting((count) => count + 1);
    await onSlide(to, gesture).finally(() => setWaiting((count) => count - 1));
  }

  const drag = useDrag((offset, width, gesture) => {
    const range = input.current;
    if (!range) return;
    const [before, thumb] = [range.value, THUMB * range.offsetHeight];
    range.valueAsNumber = min + ((max - min) * (offset - thumb / 2)) / (width - thumb); // It clamps, and rounds to a step.
    if (range.value !== before) void slide(range.valueAsNumber, gesture);
  });

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the input inside takes the keys
    <span
      class="slider"
      style={{ "--filled": `${(100 * (value - min)) / (max - min || 1)}%` }}
      {...drag}
      onMouseDown={(event) => {
        event.preventDefault();
        input.current?.focus({ preventScroll: true });
      }}
    >
      <input
        ref={input}
        type="range"
        aria-label={label}
        aria-valuetext={valueText}
        min={min}
        max={max}
        step={step}
        onKeyDown={(event) => {
          if (!event.repeat) keys.current = {};
        }}
        onInput={(event) => slide(event.currentTarget.valueAsNumber, keys.current)}
      />
    </span>
  );
}
