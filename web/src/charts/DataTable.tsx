import type { VNode } from "preact";
import { countOf, formatNumber } from "../ui/numbers";
import type { Table } from "./exports";

const MOST_ROWS = 400;
const MOST_COLUMNS = 30;
/** Smaller numbers are rounding, or a lower tier's share. The CSV keeps their digits. */
const NEGLIGIBLE = 1e-9;

function shown(cell: Table[number][number]): string {
  if (typeof cell !== "number") return cell ?? "";
  return cell !== 0 && Math.abs(cell) < NEGLIGIBLE ? "≈ 0" : formatNumber(cell, 4);
}

export function DataTable({ caption, table: [headings = [], ...rows] }: { caption: string; table: Table }): VNode {
  const cut = rows.length > MOST_ROWS || headings.length > MOST_COLUMNS;
  return (
    <table class="data-table">
      <caption class={cut ? "hint" : "sr-only"}>
        {caption}
        {cut && `: a part. The CSV has all ${countOf(rows.length, "row")} and ${countOf(headings.length, "column")}.`}
      </caption>
      <thead>
        <tr>
          {headings.slice(0, MOST_COLUMNS).map((heading, j) => (
            <th key={j} scope="col" class={typeof rows[0]?.[j] === "string" ? undefined : "numeric"}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.slice(0, MOST_ROWS).map((row, i) => (
          <tr key={i}>
            {row.slice(0, MOST_COLUMNS).map((cell, j) => (
              <td key={j} class={typeof cell === "string" ? undefined : "numeric"}>
                {shown(cell)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
