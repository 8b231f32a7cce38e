import type { CSSProperties, VNode } from "preact";
import { renameActions, setPayoff } from "../model/edits";
import { type Game, type Pair, payoffAt, type Side, spelling } from "../model/game";
import { editGame } from "../state/work";
import { shortName } from "../ui/names";
import { TextField } from "../ui/TextField";
import { briefSpelling, readCell } from "./cells";
import type { Position } from "./gridKeys";
import { favour } from "./tint";

interface Props {
  game: Game;
  at: Position;
  range: Pair<number>;
  active: boolean;
  /** Whether the user has picked it, and the tools act on it. */
  selected: boolean;
  /** How many letters of a name there is room for. */
  letters: number;
  place: CSSProperties;
  onFocus(at: Position): void;
  onKey(event: KeyboardEvent, typing: boolean): void;
}

const STRONGEST_TINT = 26;

/** One cell of the grid: an action's name or a payoff. */
export function GridCell({ game, at, range, active, selected, letters, place, onFocus, onKey }: Props): VNode {
  const [row, column] = at;
  const shared = {
    tabIndex: active ? 0 : -1,
    "data-at": at.join(),
    class: selected ? "selected" : undefined,
    onFocus: () => onFocus(at),
    onKey,
  };
  if (row < 0 || column < 0) {
    const [side, action]: [Side, number] = column < 0 ? [0, row] : [1, column];
    const { actions } = game.players[side];
    const name = actions[action] ?? "";
    const rename = (typed: string): Promise<void> =>
      editGame((now) => (typed.trim() ? renameActions(now, side, action, [typed.trim()]) : now));
    return (
      <th scope={side === 0 ? "row" : "col"} class={`grid-name side-${side}`} style={place} aria-colindex={column + 2}>
        <TextField
          {...shared}
          label={`Name of ${side === 0 ? "row" : "column"} ${action + 1}`}
          text={name}
          brief={shortName(actions, action, letters)}
          fault={actions.indexOf(name) < action ? "Another action has this name." : undefined}
          onCommit={rename}
        />
      </th>
    );
  }
  const cell = payoffAt(game, row, column);
  const lean = favour(cell.value, range);
  const enter = (typed: string): Promise<void> =>
    editGame(async (now) => setPayoff(now, row, column, await readCell(typed, cell, "payoff")));
  return (
    <td
      class={`grid-payoff side-${lean < 0 ? 1 : 0}`}
      style={{ ...place, "--tint": `${Math.abs(lean) * STRONGEST_TINT}%` }}
      aria-colindex={column + 2}
    >
      <TextField
        {...shared}
        label={`Payoff, ${game.players[0].actions[row]} against ${game.players[1].actions[column]}`}
        text={spelling(cell)}
        brief={briefSpelling(cell)}
        fault={cell.fault}
        onCommit={enter}
      />
    </td>
  );
}
