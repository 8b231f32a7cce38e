import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { addActions, removeAction } from "../model/edits";
import { type Game, type Pair, payoffAt, payoffRange, SIDES, type Side, sizeOf } from "../model/game";
import { palette } from "../state/metrics";
import { pasteIntoGrid } from "../state/pasting";
import { game as currentGame, editGame } from "../state/work";
import { Button } from "../ui/Button";
import { columnWidths, lettersIn } from "./columnWidths";
import { GridCell } from "./GridCell";
import { destination, movesCaret, type Position } from "./gridKeys";
import { HeatMap } from "./HeatMap";
import { useViewport } from "./useViewport";

const ROW_REM = 2.15;
const MOST_ROWS_SHOWN = 8.5;
/** So few columns need no map, even where they scroll. */
const FEW_COLUMNS = 6;
const OVERSCAN = 2;
const NOUNS = ["row", "column"] as const;

/** The indices in or near view, and the active one, which must stay in the document to keep the focus. */
function visible(offset: number, length: number, cell: number, count: number, active: number): number[] {
  const first = Math.max(0, Math.floor(offset / cell) - OVERSCAN);
  const last = Math.min(count - 1, Math.ceil((offset + length) / cell) + OVERSCAN);
  const indices = Array.from({ length: Math.max(0, last - first + 1) }, (_, k) => first + k);
  if (active >= 0 && active < first) indices.unshift(active);
  if (active > last) indices.push(active);
  return indices;
}

/** The payoffs as a spreadsheet. Only the cells in view exist, so its size hardly matters. */
export function PayoffGrid({ game }: { game: Game }): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  const viewport = useViewport(scroller);
  const [wanted, setWanted] = useState<Position | undefined>(undefined);
  const focusOwed = useRef(false);
  /** After F2 or a second click the arrows move the caret, and after Escape Tab leaves the grid. */
  const mode = useRef<"cells" | "caret" | "leaving">("cells");
  /** Whether this run of Tabs began at a name. */
  const throughNames = useRef(false);
  const range = useMemo(() => payoffRange(game), [game.payoffs]);

  const size = sizeOf(game);
  const active: Position = wanted ? [Math.min(wanted[0], size[0] - 1), Math.min(wanted[1], size[1] - 1)] : [0, 0];
  const { rem } = palette.value;
  const rowHeight = Math.round(ROW_REM * rem);
  const [namesWidth, columnWidth] = useMemo(() => columnWidths(game, viewport.width, rem), [game, viewport.width, rem]);
  const whole: Pair<number> = [(size[0] + 1) * rowHeight, namesWidth + size[1] * columnWidth];

  function moveTo(to: Position): void {
    focusOwed.current = true;
    setWanted(to);
  }

  useLayoutEffect(() => {
    const input = scroller.current?.querySelector<HTMLInputElement>(`[data-at="${wanted?.join()}"]`);
    if (!focusOwed.current || !input) return;
    focusOwed.current = false;
    input.focus({ preventScroll: true });
    input.select();
    input.scrollIntoView({ block: "nearest", inline: "nearest" });
  });

  function onKey(event: KeyboardEvent, typing: boolean): void {
    const was = mode.current;
    if (event.key === "F2") {
      mode.current = "caret";
      const input = event.target as HTMLInputElement;
      input.setSelectionRange(input.value.length, input.value.length);
    } else if (event.key === "Escape") mode.current = typing || was === "caret" ? "cells" : "leaving";
    else if (was === "leaving" && event.key !== "Shift") mode.current = "cells";
    if ((was === "caret" && movesCaret(event.key)) || (was === "leaving" && event.key === "Tab")) return;
    const to = destination(event, active, size, throughNames.current || Math.min(...active) < 0);
    if (!to) return;
    throughNames.current = event.key === "Tab" && (throughNames.current || Math.min(...active) < 0);
    event.preventDefault();
    mode.current = "cells";
    moveTo(to);
  }

  async function add(side: Side): Promise<void> {
    await editGame((now) => addActions(now, side, 1));
    const last = sizeOf(currentGame.peek() ?? game)[side] - 1;
    moveTo(side === 0 ? [last, -1] : [-1, last]);
  }

  const cell = (at: Position): VNode => (
    <GridCell
      key={at[1]}
      game={game}
      at={at}
      range={range}
      active={String(at) === String(active)}
      selected={!!wanted && String(at) === String(active)}
      letters={lettersIn(at[1] < 0 ? namesWidth : columnWidth, rem)}
      place={
        at[1] < 0
          ? { width: `${namesWidth}px` }
          : { left: `${namesWidth + at[1] * columnWidth}px`, width: `${columnWidth}px` }
      }
      onFocus={(focused) => {
        mode.current = "cells";
        setWanted(focused);
      }}
      onKey={onKey}
    />
  );
  const columns = visible(viewport.left, viewport.width - namesWidth, columnWidth, size[1], active[1]);
  const rows = visible(viewport.top, MOST_ROWS_SHOWN * rowHeight, rowHeight, size[0], active[0]);
  const fault = active[0] >= 0 && active[1] >= 0 ? payoffAt(game, ...active).fault : undefined;

  return (
    <>
      {(size[0] > MOST_ROWS_SHOWN || (size[1] > FEW_COLUMNS && whole[1] > viewport.width)) && (
        <HeatMap
          game={game}
          range={range}
          shown={{
            left: viewport.left / columnWidth,
            top: viewport.top / rowHeight,
            width: (viewport.width - namesWidth) / columnWidth,
            height: viewport.height / rowHeight - 1,
          }}
          onScroll={(row, column) => scroller.current?.scrollTo(column * columnWidth, row * rowHeight)}
        />
      )}
      <div
        ref={scroller}
        class="grid-scroller"
        style={{
          "--row-height": `${rowHeight}px`,
          maxHeight: `${(MOST_ROWS_SHOWN + 1) * rowHeight}px`,
          scrollPadding: `${rowHeight}px 0 0 ${namesWidth}px`,
        }}
      >
        <table
          class="grid"
          aria-label="Payoffs"
          aria-rowcount={size[0] + 1}
          aria-colcount={size[1] + 1}
          style={{ height: `${whole[0]}px`, width: `${whole[1]}px` }}
          onPointerDown={(event) => {
            throughNames.current = false;
            if (event.target === document.activeElement) mode.current = "caret";
          }}
          onPaste={(event) => pasteIntoGrid(event, active)}
        >
          <tr class="grid-head" aria-rowindex={1}>
            <td class="grid-name grid-corner" style={{ width: `${namesWidth}px` }} />
            {columns.map((column) => cell([-1, column]))}
          </tr>
          {rows.map((row) => (
            <tr key={row} aria-rowindex={row + 2} style={{ top: `${(row + 1) * rowHeight}px` }}>
              {[-1, ...columns].map((column) => cell([row, column]))}
            </tr>
          ))}
        </table>
      </div>
      {fault && <p class="fault">{fault}</p>}
      <div class="grid-tools">
        {SIDES.map((side) => {
          const action = wanted ? active[side] : -1;
          const name = game.players[side].actions[action];
          return (
            <div key={side} class="grid-tool-pair">
              <Button icon="plus" label={`Add ${NOUNS[side]}`} small onClick={() => add(side)}>
                Add {NOUNS[side]}
              </Button>
              <Button
                icon="minus"
                label={name === undefined ? `Select a ${NOUNS[side]} to remove it` : `Remove ${NOUNS[side]} ${name}`}
                small
                disabled={size[side] === 1 || action < 0}
                onClick={() => editGame((now) => removeAction(now, side, action))}
              />
            </div>
          );
        })}
        <span class="hint grid-size">
          {size[0].toLocaleString("en")} × {size[1].toLocaleString("en")}
        </span>
      </div>
    </>
  );
}
