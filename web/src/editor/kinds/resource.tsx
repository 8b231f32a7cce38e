import type { VNode } from "preact";
import { plainCell } from "../../model/game";
import { limits } from "../../model/wire";
import { Button } from "../../ui/Button";
import { TextField } from "../../ui/TextField";
import { Toggles, toggled } from "../../ui/Toggles";
import { ProbabilityControl } from "../ProbabilityControl";
import type { KindEditor, RuleProps } from "./kind";

function Resource({ rule, player, actions, fallback, where, edit }: RuleProps): VNode {
  const { name = "", chance = plainCell(1) } = rule;
  const needing = rule.actions?.filter((action) => action !== fallback) ?? [];
  const possible = [...actions.keys()].filter((action) => action !== fallback);
  const owner = player + where;
  const called = name || "the resource";
  return (
    <>
      <Toggles
        label={`Actions of ${owner} that need ${called}`}
        actions={actions}
        members={needing}
        possible={possible}
        onToggle={(action) => edit((now) => ({ actions: toggled(now.actions ?? [], action) }))}
      />
      {needing.length === 0 && (
        <p class="hint">
          Pick the actions that need it.{" "}
          <Button
            small
            label={`All the actions of ${owner} need ${called}`}
            onClick={() => edit(() => ({ actions: possible }))}
          >
            All
          </Button>
        </p>
      )}
      <div class="rule-sentence">
        {needing.length === 1 ? "needs" : "need"}
        <TextField
          class="field name-field"
          label={`Name of the resource of ${owner}`}
          placeholder="a resource"
          text={name}
          maxLength={limits.nameLength}
          onCommit={(typed) => edit(() => ({ name: typed.trim() }))}
        />
        there
        <ProbabilityControl
          label={`Chance that ${player} has ${called}${where}`}
          cell={chance}
          onSlide={(cell, gesture) => edit(() => ({ chance: cell }), gesture)}
          onType={(read) => edit(async () => ({ chance: await read() }))}
        />
      </div>
    </>
  );
}

export const resource: KindEditor = {
  label: "Some need a resource",
  blank: () => ({ name: "", chance: { value: 0.5, text: "50%" }, actions: [] }),
  Editor: Resource,
};
