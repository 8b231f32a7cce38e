import type { ComponentChildren, VNode } from "preact";
import { Icon } from "./Icon";

/** Says, in place, why something cannot be done or, if `mild`, what to beware of. */
export function Problem({ mild, children }: { mild?: boolean; children: ComponentChildren }): VNode {
  return (
    <div class={mild ? "problem mild" : "problem"} role={mild ? "status" : "alert"}>
      <Icon name="warning" />
      <p>{children}</p>
    </div>
  );
}
