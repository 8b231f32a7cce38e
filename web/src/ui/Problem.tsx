import type { ComponentChildren, VNode } from "preact";
import { Icon } from "./Icon";

/** Says, in place, why something cannot be done. */
export function Problem({ children }: { children: ComponentChildren }): VNode {
  return (
    <div class="problem" role="alert">
      <Icon name="warning" />
      <p>{children}</p>
    </div>
  );
}
