import type { ComponentChildren, VNode } from "preact";
import { briefSpelling } from "../editor/cells";
import { type Game, type Pair, payoffAt } from "../model/game";
import { type FilledCell, limits, type ReadingField } from "../model/wire";
import { shortNames } from "../ui/names";
import { countOf } from "../ui/numbers";

const FILLERS: Record<FilledCell["from"], string> = {
  mirror: "From its mirror",
  diagonal: "Meets itself",
  fill: "Not given",
};
const NAME_LENGTH = { row: 16, column: 12 };

function Frame({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it is scrolled by keys
    <section class="import-table" aria-label={label} tabIndex={0}>
      <table>{children}</table>
    </section>
  );
}

/** The first rows of a list as the file has them, to choose its columns by. */
export function ListSample({ fields }: { fields: ReadingField[] }): VNode {
  const shown = fields.slice(0, limits.previewActions);
  return (
    <Frame label="The first rows of the file">
      <thead>
        <tr>
          {shown.map(({ name }, j) => (
            <th key={j} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {shown[0]?.cells.map((_, i) => (
          <tr key={i}>
            {shown.map(({ cells }, j) => (
              <td key={j}>{cells[i]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </Frame>
  );
}

function PayoffPair({ table, at }: { table: Game; at: Pair<number> }): VNode {
  return (
    <>
      <b class="side-0">{briefSpelling(payoffAt(table, ...at, 0))}</b>,{" "}
      <b class="side-1">{briefSpelling(payoffAt(table, ...at, 1))}</b>
    </>
  );
}

/** The first rows and columns of a game that is about to be imported, with the payoffs that were filled in marked. */
export function ImportTable({ table, filled }: { table: Game; filled: FilledCell[] }): VNode {
  const [rows, columns] = [table.players[0].actions, table.players[1].actions];
  const [rowNames, columnNames] = [shortNames(rows, NAME_LENGTH.row), shortNames(columns, NAME_LENGTH.column)];
  const shown = (names: string[]): string[] => names.slice(0, limits.previewActions);
  const fillers = new Map(filled.map(({ at, from }) => [String(at), from]));
  const unseen = [
    [rows.length - shown(rows).length, "more row"] as const,
    [columns.length - shown(columns).length, "more column"] as const,
  ].flatMap(([count, noun]) => (count > 0 ? countOf(count, noun) : []));
  return (
    <>
      <Frame label="The table as understood">
        <thead>
          <tr>
            <td />
            {shown(columns).map((name, j) => (
              <th key={j} scope="col" class="side-1" title={name}>
                {columnNames[j]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown(rows).map((name, i) => (
            <tr key={i}>
              <th scope="row" class="side-0" title={name}>
                {rowNames[i]}
              </th>
              {shown(columns).map((_, j) => {
                const from = fillers.get(String([i, j]));
                return (
                  <td key={j} data-filled={from} title={from && FILLERS[from]}>
                    {table.columnPayoffs ? (
                      <PayoffPair table={table} at={[i, j]} />
                    ) : (
                      briefSpelling(payoffAt(table, i, j))
                    )}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </Frame>
      {filled.length + unseen.length > 0 && (
        <p class="import-key hint">
          {filled.length > 0 && "Filled in:"}
          {[...new Set(fillers.values())].map((from) => (
            <span key={from} data-filled={from}>
              {FILLERS[from]}
            </span>
          ))}
          {unseen.length > 0 && <span>Not shown: {unseen.join(" and ")}.</span>}
        </p>
      )}
    </>
  );
}
