import type { ComponentProps, CSSProperties, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "./Button";

export interface MenuItem {
  text: string;
  /** Missing while the command does not apply. */
  run: (() => unknown) | undefined;
  /** Draws a line above it. */
  apart?: boolean;
}

/** The box that a menu opens from: a button's, or a point. */
export type Anchor = Pick<DOMRect, "left" | "top" | "bottom">;

const MARGIN = 6;

interface ListProps {
  label: string;
  items: MenuItem[];
  anchor: Anchor;
  onClose(): void;
}

/** An open menu. It is a modal dialog, so no pane clips it, and the browser returns the focus. */
export function MenuList({ label, items, anchor, onClose }: ListProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [place, setPlace] = useState<CSSProperties>({});
  useLayoutEffect(() => {
    if (!dialog.current) return;
    dialog.current.showModal();
    const { offsetWidth: width, offsetHeight: height } = dialog.current;
    const top = anchor.bottom + height + MARGIN > innerHeight ? anchor.top - height : anchor.bottom;
    const left = Math.min(anchor.left, innerWidth - width - MARGIN);
    setPlace({ left: `${Math.max(MARGIN, left)}px`, top: `${Math.max(MARGIN, top)}px` });
  }, [anchor]);

  function close(): void {
    dialog.current?.close();
    onClose();
  }

  function onKeyDown(event: KeyboardEvent): void {
    event.stopPropagation();
    const buttons = [...(dialog.current?.querySelectorAll<HTMLElement>("button:enabled") ?? [])];
    const at = buttons.indexOf(event.target as HTMLElement);
    const to = { ArrowUp: at - 1, ArrowDown: (at + 1) % buttons.length, Home: 0, End: -1 }[event.key];
    if (to === undefined && event.key !== "Tab") return;
    event.preventDefault();
    if (to === undefined) close();
    else buttons.at(to)?.focus();
  }

  return (
    <dialog
      ref={dialog}
      class="menu"
      aria-label={label}
      style={place}
      onKeyDown={onKeyDown}
      onCancel={close}
      onClick={(event) => event.target === dialog.current && close()}
    >
      <div role="menu" aria-label={label}>
        {items.map(({ text, run, apart }) => (
          <button
            key={text}
            type="button"
            role="menuitem"
            class={apart ? "apart" : undefined}
            disabled={!run}
            onClick={(event) => {
              // A tall menu opens over its button, where the second click of a double click would land on a command.
              if (event.detail > 1) return;
              close();
              run?.();
            }}
          >
            {text}
          </button>
        ))}
      </div>
    </dialog>
  );
}

type Props = Omit<ComponentProps<typeof Button>, "onClick" | "label"> & { label: string; items: MenuItem[] };

/** A button that opens a list of commands. */
export function Menu({ items, ...button }: Props): VNode {
  const holder = useRef<HTMLSpanElement>(null);
  const [anchor, setAnchor] = useState<Anchor | undefined>(undefined);
  return (
    <span class="menu-button" ref={holder}>
      <Button {...button} expanded={!!anchor} onClick={() => setAnchor(holder.current?.getBoundingClientRect())} />
      {anchor && <MenuList label={button.label} items={items} anchor={anchor} onClose={() => setAnchor(undefined)} />}
    </span>
  );
}
