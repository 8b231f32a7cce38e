import type { ComponentChildren, VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { matching, shortNames } from "./names";
import { Paged } from "./Paged";

/** Up to this many actions are all on show, and need no search: a dozen, and a fallback. */
const MOST_UNSEARCHED = 13;
const PER_PAGE = 8;
const NAME_LETTERS = 18;

interface Props {
  actions: string[];
  /** What the figures are, in the plural. */
  noun: string;
  /** Controls that act on the actions found. */
  tools?(found: number[]): ComponentChildren;
  /** What stands beside an action's name. */
  children(action: number): ComponentChildren;
}

/** A line for each action. A long list is paged, and can be searched. */
export function ActionList({ actions, noun, tools, children }: Props): VNode {
  const [typed, setTyped] = useState("");
  const long = actions.length > MOST_UNSEARCHED;
  const query = long ? typed : "";
  const found = useMemo(() => matching(actions, query), [actions, query]);
  const labels = shortNames(actions, NAME_LETTERS);
  const letters = useMemo(() => Math.max(...labels.map(({ length }) => length)), [labels]);
  return (
    <>
      <div class="list-tools">
        {long && (
          <input
            class="field"
            type="search"
            aria-label={`Search the ${noun}`}
            placeholder="Search"
            value={typed}
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
        )}
        {tools?.(found)}
      </div>
      <div class="action-list" style={{ "--letters": letters }}>
        <Paged key={query} items={found} perPage={long ? PER_PAGE : MOST_UNSEARCHED} noun={noun}>
          {(action) => (
            <div key={action} class="action-line" data-action={action}>
              <span class="action-name" title={actions[action]}>
                {labels[action]}
              </span>
              {children(action)}
            </div>
          )}
        </Paged>
        {found.length === 0 && <p class="hint">No name has that in it.</p>}
      </div>
    </>
  );
}
