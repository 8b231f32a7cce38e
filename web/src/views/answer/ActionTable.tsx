import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { actionColour } from "../../charts/colours";
import { saveTable } from "../../charts/exports";
import { palette } from "../../state/metrics";
import { setSwitches, switches } from "../../state/selection";
import { Button } from "../../ui/Button";
import { Glossary } from "../../ui/Glossary";
import { matching, shortNames } from "../../ui/names";
import { formatNumber } from "../../ui/numbers";
import { useViewport, visible } from "../../ui/useViewport";
import { subjectOf } from "../subject";
import type { Advised } from "./advice";
import { type Column, columnsFor, DOMINATED_BY } from "./columns";
import { hasWeakDominance, textbook } from "./textbook/textbook";

const ROW_REM = 1.85;
const ROWS_SHOWN = 10.5;
/** Up to so many rows all exist, for a screen reader's table commands and the browser's search. */
const MOST_IN_FULL = 100;
const FEWEST_SEARCHED = 9;
const NAME_LETTERS = 26;

const collator = new Intl.Collator(undefined, { numeric: true });

function sorted(actions: number[], { key }: Column, falling: boolean): number[] {
  return actions.toSorted((a, b) => {
    const [x, y] = [key(a), key(b)];
    if (x === null || y === null) return Number(x === null) - Number(y === null);
    // Equal shares differ by rounding, and should keep the game's order.
    const rising = typeof x === "string" ? collator.compare(x, String(y)) : Math.fround(x) - Math.fround(Number(y));
    return falling ? -rising : rising;
  });
}

/** Every action of one player. Only the rows in view of a long table exist. */
export function ActionTable({ report, side }: Advised): VNode {
  const { name, actions } = report.job.game.players[side];
  const [query, setQuery] = useState("");
  const [explained, setExplained] = useState(false);
  const { sortBy, sortFalling } = switches.value;
  const isSmall = hasWeakDominance(report.job.game);
  // During a drag this is one answer behind, which is better than a column that comes and goes.
  const pictured = isSmall ? textbook.latest.value : undefined;
  const dominated = pictured?.game.players[side].actions === actions ? pictured.dominated : undefined;
  const columns = useMemo(() => columnsFor({ report, side }, dominated), [report, side, dominated]);
  const isAnyDominated = columns.some(({ title }) => title === DOMINATED_BY);
  const rows = useMemo(() => {
    const [found, by] = [matching(actions, query), columns.find(({ title }) => title === sortBy)];
    return by ? sorted(found, by, sortFalling) : found;
  }, [actions, columns, query, sortBy, sortFalling]);

  const labels = shortNames(actions, NAME_LETTERS);
  const letters = useMemo(() => Math.max(...labels.map(({ length }) => length)), [labels]);
  const scroller = useRef<HTMLDivElement>(null);
  const viewport = useViewport(scroller);
  const height = Math.round(ROW_REM * palette.value.rem);
  const shown =
    rows.length > MOST_IN_FULL ? visible(viewport.top, ROWS_SHOWN * height, height, rows.length) : [...rows.keys()];
  const room = {
    "--above": `${(shown[0] ?? 0) * height}px`,
    "--below": `${Math.max(0, rows.length - 1 - (shown.at(-1) ?? 0)) * height}px`,
  };
  const save = (): Promise<void> =>
    saveTable(`Actions ${subjectOf(report.job.game, name)}`, [
      columns.map(({ title, heading }) => heading ?? title),
      ...rows.map((a) => columns.map(({ key }) => key(a))),
    ]);

  return (
    <section class="card actions" aria-label="All the actions">
      <div class="card-head">
        <h3>All the actions</h3>
        <div class="list-tools">
          {!isAnyDominated && (isSmall ? dominated : report.solution.players[side].dominatedBy) && (
            <span class="hint">None is {isSmall ? "" : "strictly "}dominated</span>
          )}
          {query && <output class="hint">{formatNumber(rows.length)} found</output>}
          {actions.length >= FEWEST_SEARCHED && (
            <input
              class="field"
              type="search"
              aria-label="Search the actions"
              placeholder="Search"
              value={query}
              onInput={(event) => setQuery(event.currentTarget.value)}
            />
          )}
          <Button icon="export" label="Export the table as CSV" look="quiet" small onClick={save}>
            CSV
          </Button>
          <Button
            icon={explained ? "close" : "info"}
            label="What the columns mean"
            look="quiet"
            small
            expanded={explained}
            onClick={() => setExplained(!explained)}
          />
        </div>
      </div>
      {explained && <Glossary entries={columns.slice(1).map(({ title, about }) => [title, `${about}.`])} />}
      <div
        class="actions-scroller"
        ref={scroller}
        style={{
          maxHeight: `${(ROWS_SHOWN + 1) * height}px`,
          "--row-height": `${height}px`,
          "--names": `${1 + letters / 2}rem`,
        }}
      >
        <table class="data-table" aria-label={`The actions of ${name}`} aria-rowcount={rows.length + 1}>
          <thead>
            <tr aria-rowindex={1}>
              {columns.map(({ title, heading = title, about, falling = false, look }) => (
                <th
                  key={title}
                  scope="col"
                  class={look}
                  aria-sort={sortBy === title ? (sortFalling ? "descending" : "ascending") : undefined}
                >
                  <button
                    type="button"
                    title={about}
                    onClick={() =>
                      setSwitches({ sortBy: title, sortFalling: sortBy === title ? !sortFalling : falling })
                    }
                  >
                    {heading}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody style={room}>
            {shown.map((place) => {
              const action = rows[place] ?? 0;
              return (
                <tr
                  key={action}
                  aria-rowindex={place + 2}
                  style={{ "--side": actionColour(report.job.game, side, action) }}
                >
                  <th scope="row" title={actions[action]}>
                    {labels[action]}
                  </th>
                  {columns.slice(1).map(({ title, text, bar, look }) => (
                    <td key={title} class={look} style={bar && { "--share": bar(action) }}>
                      {text(action)}
                    </td>
                  ))}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </section>
  );
}
