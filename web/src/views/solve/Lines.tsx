/** An algorithm's lines, each beside the numbers that it gave for a few actions. */
import type { VNode } from "preact";
import type { Table } from "../../charts/exports";
import type { Side } from "../../model/game";
import { shortName } from "../../ui/names";
import { ShareBar } from "../../ui/ShareBar";

export const MOST_COLUMNS = 5;

export interface Line {
  words: string;
  formula: string;
  /** An action's number, if the line gives it one. */
  of(action: number): number | undefined;
  format(value: number): string;
  /** The length of a full bar, if not the line's largest number. */
  most?: number;
  /** The action that the line picks. */
  picks?: number;
}

export interface Worked {
  side: Side;
  actions: string[];
  /** The hand, which is the first line. */
  set: number[];
  lines: Line[];
}

/** Every action if they are few, and otherwise those of the hand that matter most. */
export function columnsOf({ actions, set }: Worked, weight: Line["of"]): number[] {
  if (actions.length <= MOST_COLUMNS) return [...actions.keys()];
  const ranked = set.toSorted((a, b) => (weight(b) ?? 0) - (weight(a) ?? 0));
  return ranked.slice(0, MOST_COLUMNS).sort((a, b) => a - b);
}

export function tableOf({ actions, lines }: Worked): Table {
  const rows = actions.map((name, a) => [name, ...lines.map(({ of }) => of(a) ?? null)]);
  return [["Action", ...lines.map(({ formula }) => formula)], ...rows];
}

function Heading({ place, words, formula }: { place: number; words: string; formula: string }): VNode {
  return (
    <th scope="row">
      <span class="line-number">{place}</span> <span>{words}</span> <span class="symbol">{formula}</span>
    </th>
  );
}

function Row({ line, place, columns }: { line: Line; place: number; columns: number[] }): VNode {
  const values = columns.map((a) => line.of(a));
  const most = line.most ?? Math.max(...values.map((value = 0) => Math.abs(value)));
  const signed = values.some((value = 0) => value < 0);
  return (
    <tr style={{ "--place": place }}>
      <Heading place={place} {...line} />
      {values.map((value, k) => (
        <td key={k} class={columns[k] === line.picks ? "picked" : undefined}>
          {value !== undefined && <ShareBar share={value / most} signed={signed} />}
          {value !== undefined && line.format(value)}
        </td>
      ))}
    </tr>
  );
}

/** `turn` names the round or step. When it changes, the lines come in one after another. */
export function Lines({ worked, columns, turn }: { worked: Worked; columns: number[]; turn?: number }): VNode {
  const { side, actions, set, lines } = worked;
  return (
    <div class={`lines side-${side}`} style={{ "--columns": columns.length }}>
      <table key={turn} class={turn ? "unfolding" : undefined}>
        <thead>
          <tr>
            <Heading place={1} words="Get a hand" formula="S" />
            {columns.map((a) => (
              <th key={a} scope="col" title={actions[a]} class={set.includes(a) ? "dealt" : "undealt"}>
                {shortName(actions, a, Math.floor(36 / columns.length))}
                {!set.includes(a) && <span class="sr-only">, not dealt</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.map((line, k) => (
            <Row key={k} line={line} place={k + 2} columns={columns} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
