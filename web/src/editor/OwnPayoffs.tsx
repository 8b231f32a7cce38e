/** A situation's own payoffs: a small table in which a cell is the game's until something else is typed there. */
import { Fragment, type VNode } from "preact";
import { useState } from "preact/hooks";
import { type Game, matricesOf, payoffAt, SIDES, type Side, spelling } from "../model/game";
import { changeAt, withChanges } from "../model/payoffChanges";
import { pasteIntoSituation } from "../state/pastingOwnPayoffs";
import { editGame } from "../state/work";
import { Button } from "../ui/Button";
import { shortName } from "../ui/names";
import { countOf } from "../ui/numbers";
import { Paged } from "../ui/Paged";
import { TextField } from "../ui/TextField";
import { briefSpelling } from "./cells";
import { readPayoff } from "./grid/typing";

const [ROWS_SHOWN, COLUMNS_SHOWN, NAME_LETTERS] = [8, 4, 12];

interface Props {
  game: Game;
  situation: number;
}

function OwnPayoff({ game, situation, ...place }: Props & { to: Side; row: number; column: number }): VNode {
  const { to, row, column } = place;
  const { name, changes } = game.situations?.[situation] ?? {};
  const [own, usual] = [changeAt(changes, place)?.cell, payoffAt(game, row, column, to)];
  const [rows, columns] = game.players;
  const enter = (typed: string): Promise<void> =>
    editGame(async (now) => {
      const cell = typed.trim() ? await readPayoff(now, typed, [row, column], to) : undefined;
      return withChanges(now, situation, [{ ...place, cell }]);
    });
  return (
    <TextField
      class={`field${own ? " changed" : ""}${game.columnPayoffs ? ` side-${to}` : ""}`}
      label={`Payoff${game.columnPayoffs ? ` to ${game.players[to].name}` : ""} in ${name}, ${rows.actions[row]} against ${columns.actions[column]}`}
      text={own ? spelling(own) : ""}
      brief={own && briefSpelling(own)}
      placeholder={briefSpelling(usual)}
      fault={own?.fault}
      onCommit={enter}
      onPaste={(event) => pasteIntoSituation(event, situation, place)}
    />
  );
}

function Table({ columns, ...props }: Props & { columns: number[] }): VNode {
  const { players } = props.game;
  const heading = (side: Side, action: number): VNode => (
    <b key={action} class={`side-${side}`} title={players[side].actions[action]}>
      {shortName(players[side].actions, action, NAME_LETTERS)}
    </b>
  );
  return (
    <div class="own-payoffs" style={{ "--columns": columns.length }}>
      <span />
      {columns.map((column) => heading(1, column))}
      <Paged items={players[0].actions} perPage={ROWS_SHOWN} noun="rows" caption="Rows: page">
        {(_, row) => (
          <Fragment key={row}>
            {heading(0, row)}
            {columns.map((column) => (
              <span key={column}>
                {SIDES.slice(0, matricesOf(props.game).length).map((to) => (
                  <OwnPayoff key={to} {...props} {...{ to, row, column }} />
                ))}
              </span>
            ))}
          </Fragment>
        )}
      </Paged>
    </div>
  );
}

export function OwnPayoffs({ game, situation }: Props): VNode {
  const { name, changes = [] } = game.situations?.[situation] ?? {};
  const [open, setOpen] = useState(changes.length > 0);
  const all = [...game.players[1].actions.keys()];
  const pages = all
    .filter((column) => column % COLUMNS_SHOWN === 0)
    .map((first) => all.slice(first, first + COLUMNS_SHOWN));
  const fault = changes.find(({ cell }) => cell.fault)?.cell.fault;
  return (
    <div class="situation-payoffs">
      <Button icon="right" look="quiet" small expanded={open} onClick={() => setOpen(!open)}>
        Payoffs in {name}: {changes.length > 0 ? `${countOf(changes.length, "change")}` : "the game’s"}
      </Button>
      {open && (
        <>
          <Paged items={pages} perPage={1} noun="columns" caption="Columns: page">
            {(columns) => <Table key={columns[0]} {...{ game, situation, columns }} />}
          </Paged>
          {fault ? (
            <p class="fault">{fault}</p>
          ) : (
            <p class="hint">Type or paste what differs here. An empty cell is the game’s.</p>
          )}
        </>
      )}
    </div>
  );
}
