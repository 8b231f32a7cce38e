import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { addActions } from "../../model/edits";
import { isFormula } from "../../model/formulas";
import { type Game, matricesOf, type Pair, payoffAt, SIDES, type Side, sizeOf } from "../../model/game";
import { actionsIn, clearRange, rangeAsText } from "../../model/ranges";
import { trialsOf } from "../../model/trials";
import { paneOpened } from "../../state/layout";
import { palette } from "../../state/metrics";
import { noteCopied, pasteIntoGrid } from "../../state/pasting";
import { switches } from "../../state/selection";
import { game as currentGame, editGame } from "../../state/work";
import { Button } from "../../ui/Button";
import { type Anchor, Menu, MenuList } from "../../ui/Menu";
import { formatNumber } from "../../ui/numbers";
import { useViewport, visible } from "../../ui/useViewport";
import { briefSpelling } from "../cells";
import { ParameterOffer } from "../Parameters";
import { columnWidths } from "./columnWidths";
import { commandFor, menuFor, NOUNS, selectAll } from "./commands";
import { GridCell } from "./GridCell";
import type { Position } from "./gridKeys";
import { HeatMap } from "./HeatMap";
import { tintScale } from "./tint";
import { enterPayoff } from "./typing";
import { useSelection } from "./useSelection";

const ROW_REM = 2.15;
const MOST_ROWS_SHOWN = 10.5;
/** What the opened pane keeps of the window's height for all but the grid's rows. */
const AROUND_REM = 19;
/** So few columns need no map, even where they scroll. */
const FEW_COLUMNS = 6;

/** The payoffs as a spreadsheet. Only the cells in view exist, so its size hardly matters. */
export function PayoffGrid({ game }: { game: Game }): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  const viewport = useViewport(scroller);
  const size = sizeOf(game);
  const selection = useSelection(scroller, size, matricesOf(game).length);
  const { active, range: chosen } = selection;
  const [menuAt, setMenuAt] = useState<Anchor | undefined>(undefined);
  const dragging = useRef(false);
  const range = useMemo(() => tintScale(game), [game.payoffs]);

  const { rem } = palette.value;
  const rowHeight = Math.round(ROW_REM * rem);
  const rowsShown = Math.max(MOST_ROWS_SHOWN, paneOpened.value ? (innerHeight - AROUND_REM * rem) / rowHeight : 0);
  const [namesWidth, columnWidth] = useMemo(
    () => columnWidths(game, viewport.width, rem),
    [game, viewport.width, rem, switches.value.formulasShown],
  );
  const whole: Pair<number> = [(size[0] + 1) * rowHeight, namesWidth + size[1] * columnWidth];

  /** The cell under a pointer. Past an edge it is one out of view, so dragging there scrolls. */
  function cellAt({ clientX, clientY }: MouseEvent): Position {
    const { left = 0, top = 0 } = scroller.current?.getBoundingClientRect() ?? {};
    const index = (offset: number, scrolled: number, head: number, cell: number, count: number): number =>
      offset < head && (scrolled === 0 || !dragging.current)
        ? -1
        : Math.max(0, Math.min(count - 1, Math.floor((offset + scrolled - head) / cell)));
    const row = index(clientY - top, viewport.top, rowHeight, rowHeight, size[0]);
    const column = index(clientX - left, viewport.left, namesWidth, columnWidth, size[1]);
    return row < 0 && column < 0 ? [0, -1] : [row, column];
  }

  function onMouseDown(event: MouseEvent): void {
    const inRange = !!(event.target as Element).closest('[aria-selected="true"]');
    if (event.button === 0 && !event.shiftKey) {
      selection.onPress(event);
      dragging.current = true;
      addEventListener("mouseup", () => Object.assign(dragging, { current: false }), { once: true });
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    if (event.button === 0) selection.extend(cellAt(event));
    else if (!inRange) selection.select(cellAt(event));
  }

  function onKey(event: KeyboardEvent, typing: boolean): void {
    const command = selection.inText() ? undefined : commandFor(event, selection, game);
    if (command) event.preventDefault();
    if (command) command();
    else selection.onKey(event, typing);
  }

  function onCopy(event: ClipboardEvent): void {
    if (!chosen || selection.inText() || (!selection.wide && Math.min(...active) < 0)) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", noteCopied(rangeAsText(game, chosen)));
    if (event.type === "cut") void editGame((now) => clearRange(now, chosen));
  }

  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain").trim() ?? "";
    const single = /^[^\t\n]+$/.test(text) && Math.min(...active) >= 0;
    if (single && selection.wide && !selection.inText()) {
      event.preventDefault();
      event.stopPropagation();
      void enterPayoff(text, active, selection.layer, chosen);
    } else pasteIntoGrid(event, chosen ? [chosen[0][0], chosen[1][0]] : active, selection.layer);
  }

  async function add(side: Side): Promise<void> {
    await editGame((now) => addActions(now, side, 1));
    const last = sizeOf(currentGame.peek() ?? game)[side] - 1;
    selection.select(side === 0 ? [last, -1] : [-1, last]);
  }

  const trials = trialsOf(game);
  const cell = (at: Position): VNode => (
    <GridCell
      key={at[1]}
      {...{ game, at, range, trials, selection, onKey }}
      width={at[1] < 0 ? namesWidth : columnWidth}
      place={
        at[1] < 0
          ? { width: `${namesWidth}px` }
          : { left: `${namesWidth + at[1] * columnWidth}px`, width: `${columnWidth}px` }
      }
    />
  );
  const columns = visible(viewport.left, viewport.width - namesWidth, columnWidth, size[1], active[1]);
  const rows = visible(viewport.top, rowsShown * rowHeight, rowHeight, size[0], active[0]);
  const payoff = Math.min(...active) >= 0 ? payoffAt(game, ...active, selection.layer) : undefined;
  const counts = chosen && selection.wide ? SIDES.map((side) => Math.max(1, actionsIn(chosen, side).length)) : size;
  const items = menuFor(selection, game);

  return (
    <>
      {(size[0] > rowsShown || (size[1] > FEW_COLUMNS && whole[1] > viewport.width)) && (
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
          maxHeight: `${(rowsShown + 1) * rowHeight}px`,
          scrollPadding: `${rowHeight}px 0 0 ${namesWidth}px`,
        }}
      >
        <table
          class={selection.wide ? "grid ranged" : "grid"}
          // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: ARIA's grid is a table with this role
          role="grid"
          aria-label="Payoffs"
          aria-multiselectable
          aria-rowcount={size[0] + 1}
          aria-colcount={size[1] + 1}
          style={{ height: `${whole[0]}px`, width: `${whole[1]}px` }}
          onMouseDownCapture={onMouseDown}
          onPointerMove={(event) => {
            if (!dragging.current || event.pointerType === "touch" || event.buttons !== 1) return;
            const to = cellAt(event);
            if (String(to) !== String(active)) event.currentTarget.setPointerCapture(event.pointerId);
            selection.extend(to);
          }}
          onContextMenu={(event) => {
            if (selection.inText()) return;
            event.preventDefault();
            setMenuAt({ left: event.clientX, top: event.clientY, bottom: event.clientY });
          }}
          onCopy={onCopy}
          onCut={onCopy}
          onPaste={onPaste}
        >
          <tr class="grid-head" aria-rowindex={1}>
            {/* biome-ignore lint/a11y/useKeyWithClickEvents: the menu has the same command */}
            <td
              class="grid-name grid-corner"
              style={{ width: `${namesWidth}px` }}
              onClick={() => selectAll(selection, game, true)}
            />
            {columns.map((column) => cell([-1, column]))}
          </tr>
          {rows.map((row) => (
            <tr key={row} aria-rowindex={row + 2} style={{ top: `${(row + 1) * rowHeight}px` }}>
              {[-1, ...columns].map((column) => cell([row, column]))}
            </tr>
          ))}
        </table>
      </div>
      {menuAt && <MenuList label="Edit the table" items={items} anchor={menuAt} onClose={() => setMenuAt(undefined)} />}
      {payoff?.fault && <p class="fault">{payoff.fault}</p>}
      {payoff && !payoff.fault && isFormula(payoff.text) && (
        <p class="hint formula-line">
          {payoff.text.replace(/^=/, "")} = {briefSpelling(payoff)}
        </p>
      )}
      <ParameterOffer game={game} />
      <div class="grid-tools">
        {SIDES.map((side) => (
          <Button key={side} icon="plus" small onClick={() => add(side)}>
            Add {NOUNS[side]}
          </Button>
        ))}
        <Menu icon="more" label="Edit the table" small items={items} />
        <output class="hint grid-size">
          {counts.map((count) => formatNumber(count)).join(" × ")} {selection.wide && "selected"}
        </output>
      </div>
    </>
  );
}
