import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../ui/Button";
import { countOf, wholeNumber } from "../../ui/numbers";
import { TextField } from "../../ui/TextField";
import { ActionFigures } from "../ActionFigures";
import type { KindEditor, RuleProps } from "./kind";

interface CountProps {
  label: string;
  count: number;
  least: number;
  /** `read` gives the new count, or throws; it is called when the edit's turn comes. */
  onChange(read: () => number): Promise<void>;
}

/** A whole number, which the up and down arrows step. */
function Count({ label, count, least, onChange }: CountProps): VNode {
  return (
    <TextField
      class="field number-field count-field"
      inputMode="numeric"
      label={label}
      text={String(count)}
      onCommit={(typed) => onChange(() => wholeNumber(typed, label, least))}
      onKey={(event, typing) => {
        const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
        if (!step || typing) return;
        event.preventDefault();
        void onChange(() => Math.max(least, count + step));
      }}
    />
  );
}

function Hand({ rule, player, actions, fallback, where, borrowsDeck, edit }: RuleProps): VNode {
  const { size = 1, blanks = 0 } = rule;
  const copiesOf = (of: typeof rule): number[] => of.copies ?? actions.map(() => 1);
  const copies = copiesOf(rule);
  const [open, setOpen] = useState(blanks > 0 || copies.some((count) => count !== 1));
  const cards = copies.reduce((sum, count, action) => (action === fallback ? sum : sum + count), blanks);
  const owner = player + where;
  return (
    <>
      <div class="rule-sentence">
        A hand of
        <Count
          label={`Size of the hand of ${owner}`}
          count={size}
          least={1}
          onChange={(read) => edit(() => ({ size: read() }))}
        />
        from {borrowsDeck ? "the same deck" : countOf(cards, "card")}
        {!borrowsDeck && (
          <Button
            icon="right"
            label={`Deck of ${owner}`}
            look="quiet"
            small
            expanded={open}
            onClick={() => setOpen(!open)}
          >
            Deck
          </Button>
        )}
      </div>
      {open && !borrowsDeck && (
        <div class="deck">
          <ActionFigures
            actions={actions}
            fallback={fallback}
            noun={`copies of ${owner}`}
            onFill={(read) =>
              edit(async (now) => {
                const typed = await read();
                const count = (old: number, a: number): number =>
                  wholeNumber(String(typed.get(a)?.value ?? old), `The copies of ${actions[a]}`, 0);
                return { copies: copiesOf(now).map(count) };
              })
            }
          >
            {(action) => (
              <Count
                label={`Copies of ${actions[action]} for ${owner}`}
                count={copies[action] ?? 1}
                least={0}
                onChange={(read) => edit((now) => ({ copies: copiesOf(now).with(action, read()) }))}
              />
            )}
          </ActionFigures>
          <div class="rule-sentence">
            and
            <Count
              label={`Blanks for ${owner}`}
              count={blanks}
              least={0}
              onChange={(read) => edit(() => ({ blanks: read() }))}
            />
            blanks, which are no action
          </div>
        </div>
      )}
    </>
  );
}

export const hand: KindEditor = {
  label: "A hand from a deck",
  blank: (actions) => ({ size: Math.max(1, Math.min(3, actions.length - 1)) }),
  single: true,
  Editor: Hand,
};
