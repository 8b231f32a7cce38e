/** The game's unit. Its field shows only once there is one, or the table's menu has asked for it. */
import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Game } from "../model/game";
import { limits } from "../model/wire";
import { editGame } from "../state/work";
import { TextField } from "../ui/TextField";

const isAsked = signal(false);

export function askForUnit(): void {
  isAsked.value = true;
}

export function Unit({ game }: { game: Game }): VNode | null {
  const holder = useRef<HTMLSpanElement>(null);
  const asked = isAsked.value;
  // After the menu has closed, since it hands the focus back.
  useEffect(() => {
    if (asked) holder.current?.querySelector("input")?.focus();
  }, [asked]);
  if (!asked && !game.unit) return null;
  const done = (): void => {
    isAsked.value = false;
  };
  return (
    <span class="unit" ref={holder} onFocusOut={done}>
      <span class="hint">in</span>
      <TextField
        class="field"
        label="Unit of the payoffs"
        placeholder="£k, points"
        text={game.unit ?? ""}
        maxLength={limits.unitLength}
        onCommit={(typed) => editGame((now) => ({ ...now, unit: typed.trim() || undefined }))}
      />
    </span>
  );
}
