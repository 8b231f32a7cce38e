import type { ComponentChildren, VNode } from "preact";
import { Icon, type IconName } from "./Icon";

interface Props {
  onClick(): unknown;
  icon?: IconName;
  /** The accessible name and tooltip, where the children do not say it all. */
  label?: string;
  look?: "primary" | "outline" | "quiet";
  small?: boolean;
  disabled?: boolean;
  expanded?: boolean;
  /** A key that does the same, shown on the button. */
  shortcut?: string;
  children?: ComponentChildren;
}

export function Button({
  onClick,
  icon,
  label,
  look = "outline",
  small,
  disabled,
  expanded,
  shortcut,
  children,
}: Props): VNode {
  const classes = ["button", look, small && "small", !children && "square"].filter(Boolean).join(" ");
  return (
    <button
      type="button"
      class={classes}
      aria-label={label}
      aria-expanded={expanded}
      aria-keyshortcuts={shortcut === "Esc" ? "Escape" : shortcut}
      title={label}
      disabled={disabled}
      onClick={() => onClick()}
    >
      {icon && <Icon name={icon} />}
      {children && <span class="button-text">{children}</span>}
      {shortcut && (
        <span aria-hidden="true">
          <kbd>{shortcut}</kbd>
        </span>
      )}
    </button>
  );
}
