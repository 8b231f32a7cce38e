import type { VNode } from "preact";
import { VIEWS, type View, view } from "../state/layout";

const ORDER = Object.keys(VIEWS) as View[];

function onKeyDown(event: KeyboardEvent): void {
  const at = ORDER.indexOf(view.peek());
  const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % ORDER.length, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  view.value = ORDER.at(to) ?? "solve";
  document.getElementById(`tab-${view.peek()}`)?.focus();
}

export function Tabs(): VNode {
  return (
    <div class="tabs" role="tablist" aria-label="Views">
      {ORDER.map((name) => (
        <button
          key={name}
          type="button"
          role="tab"
          id={`tab-${name}`}
          aria-controls="view"
          aria-selected={name === view.value}
          tabIndex={name === view.value ? 0 : -1}
          onKeyDown={onKeyDown}
          onClick={() => {
            view.value = name;
          }}
        >
          {VIEWS[name]}
        </button>
      ))}
    </div>
  );
}
