import type { VNode } from "preact";

interface Props<T> {
  label: string;
  value: T;
  options: readonly (readonly [value: T, text: string])[];
  disabled?: boolean;
  onChange(value: T): unknown;
}

export function Select<T>({ label, value, options, disabled, onChange }: Props<T>): VNode {
  return (
    <select
      class="field"
      aria-label={label}
      disabled={disabled}
      value={String(value)}
      onChange={({ currentTarget }) => {
        const chosen = options[currentTarget.selectedIndex];
        if (chosen) onChange(chosen[0]);
      }}
    >
      {options.map(([option, text]) => (
        <option key={option} value={String(option)}>
          {text}
        </option>
      ))}
    </select>
  );
}
