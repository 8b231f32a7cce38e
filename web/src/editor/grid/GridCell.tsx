import type { ComponentProps, CSSProperties, VNode } from "preact";
import { actionColour } from "../../charts/colours";
import { pointingAt } from "../../charts/pointing";
import { renameActions } from "../../model/edits";
import { isFormula } from "../../model/formulas";
import { type Game, matricesOf, payoffAt, SIDES, type Side, spelling } from "../../model/game";
import { actionIds } from "../../model/ids";
import { shownStyle } from "../../model/tableStyle";
import { litAction, litCell } from "../../state/layout";
import { switches } from "../../state/selection";
import { editGame } from "../../state/work";
import { formatCompact } from "../../ui/numbers";
import { TextField } from "../../ui/TextField";
import { shownSpelling } from "../cells";
import { nameWithin } from "./columnWidths";
import type { Position } from "./gridKeys";
import { favour, type TintScale } from "./tint";
import { enterPayoff } from "./typing";
import { handleOf, type Selection } from "./useSelection";

interface Props {
  game: Game;
  at: Position;
  /** Of the row player's payoffs. */
  range: TintScale;
  /** The games behind each payoff, if they are known. */
  trials: number[][] | undefined;
  selection: Selection;
  /** In pixels. */
  width: number;
  place: CSSProperties;
  onKey(event: KeyboardEvent, typing: boolean): void;
}

const STRONGEST_TINT = 26;

/** One cell of the grid: an action's name, a payoff, or each player's payoff. */
export function GridCell({ game, at, range, trials, selection, width, place, onKey }: Props): VNode {
  const [row, column] = at;
  const chosen = selection.range;
  const selected = !!chosen && SIDES.every((axis) => chosen[axis][0] <= at[axis] && at[axis] <= chosen[axis][1]);
  const frame = { "aria-colindex": column + 2, "aria-selected": selected };
  const input = (layer: Side): Partial<ComponentProps<typeof TextField>> & { "data-at": string } => ({
    tabIndex: handleOf(at, layer) === handleOf(selection.active, selection.layer) ? 0 : -1,
    "data-at": handleOf(at, layer),
    onFocus: () => selection.onFocus(at, layer),
    onKey,
  });

  if (row < 0 || column < 0) {
    const [side, action]: [Side, number] = column < 0 ? [0, row] : [1, column];
    const { actions } = game.players[side];
    const [name, pointing] = [actions[action] ?? "", pointingAt(game, side)];
    const rename = (typed: string): Promise<void> =>
      editGame((now) => (typed.trim() ? renameActions(now, side, action, [typed.trim()]) : now));
    return (
      <th
        scope={side === 0 ? "row" : "col"}
        class={`grid-name side-${side}${pointing.lit === action ? " pointed" : ""}`}
        style={{ ...place, "--side": actionColour(game, side, action) }}
        onPointerEnter={() => pointing.point(action)}
        onPointerLeave={() => pointing.point(undefined)}
        {...frame}
      >
        <TextField
          {...input(0)}
          label={`Name of ${side === 0 ? "row" : "column"} ${action + 1}`}
          text={name}
          brief={nameWithin(actions, action, width)}
          fault={actions.indexOf(name) < action ? "Another action has this name." : undefined}
          onCommit={rename}
        />
      </th>
    );
  }

  const matrices = matricesOf(game);
  const pair = matrices.length > 1;
  const lean = pair ? 0 : favour(payoffAt(game, row, column).value, range);
  const pointed = SIDES.some((side) => actionIds(game.players[side])[at[side]] === litAction.value);
  const meeting = `${game.players[0].actions[row]} against ${game.players[1].actions[column]}`;
  const games = trials?.[row]?.[column] ?? 0;
  // An action needs no games against itself.
  const counted = !!trials && (games > 0 || game.players[0].actions[row] !== game.players[1].actions[column]);
  function field(to: Side): VNode {
    const cell = payoffAt(game, row, column, to);
    const enter = (typed: string): Promise<void> =>
      enterPayoff(typed, at, to, selection.wide && selected ? chosen : undefined);
    return (
      <TextField
        {...input(to)}
        key={to}
        class={[pair && `side-${to}`, isFormula(cell.text) && "formula"].filter(Boolean).join(" ") || undefined}
        label={`Payoff${pair ? ` to ${game.players[to].name}` : ""}, ${meeting}`}
        text={spelling(cell)}
        brief={shownSpelling(cell, shownStyle(game, to, !!trials), switches.value.formulasShown)}
        fault={cell.fault}
        onCommit={enter}
      />
    );
  }
  return (
    <td
      class={`grid-payoff ${pair ? "pair" : `side-${lean < 0 ? 1 : 0}`}${String(litCell.value) === String(at) ? " lit" : ""}${pointed ? " pointed" : ""}`}
      style={{ ...place, "--tint": `${Math.abs(lean) * STRONGEST_TINT}%` }}
      {...frame}
    >
      {SIDES.slice(0, matrices.length).map(field)}
      {counted && <span class="grid-count">{games === 1 ? "1 game" : `${formatCompact(games)} games`}</span>}
    </td>
  );
}
