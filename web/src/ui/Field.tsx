import type { VNode } from "preact";
import { useId } from "preact/hooks";

interface Props {
  label: string;
  hint?: string;
  /** Renders the control, given the attributes that tie it to the label and the hint. */
  children(ids: { id: string; "aria-describedby"?: string }): VNode;
}

export function Field({ label, hint, children }: Props): VNode {
  const id = useId();
  return (
    <div class="form-field">
      <label for={id}>{label}</label>
      {children({ id, "aria-describedby": hint && `${id}-hint` })}
      {hint && (
        <p class="hint" id={`${id}-hint`}>
          {hint}
        </p>
      )}
    </div>
  );
}
