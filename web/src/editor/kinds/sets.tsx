import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { type ListedSet, plainCell } from "../../model/game";
import { refuse } from "../../state/importNotices";
import { importLog } from "../../state/logs";
import { game } from "../../state/work";
import { Button } from "../../ui/Button";
import { FileButton } from "../../ui/FileButton";
import { listNames } from "../../ui/names";
import { Paged } from "../../ui/Paged";
import { Toggles, toggled } from "../../ui/Toggles";
import { changeAt, type EditShares, ShareControl, SumCheck } from "../shares";
import type { KindEditor, RuleProps } from "./kind";

/** With more actions than this, a set shows its toggles only when opened. */
const MOST_OPEN_TOGGLES = 12;

interface RowProps {
  sets: ListedSet[];
  index: number;
  actions: string[];
  label: string;
  edit: EditShares<ListedSet>;
}

function SetRow({ sets, index, actions, label, edit }: RowProps): VNode {
  const members = sets[index]?.actions ?? [];
  const [open, setOpen] = useState(false);
  const folds = actions.length > MOST_OPEN_TOGGLES;
  const toggle = (action: number): Promise<void> =>
    edit((now) => changeAt(now, index, { actions: toggled(now[index]?.actions ?? [], action) }));
  const toggles = <Toggles label={`Actions in ${label}`} actions={actions} members={members} onToggle={toggle} />;
  return (
    <div class="listed-set">
      {folds ? (
        <Button look="quiet" small expanded={open} icon="right" onClick={() => setOpen(!open)}>
          {listNames(actions, 3, members) || "No actions"}
        </Button>
      ) : (
        toggles
      )}
      <ShareControl items={sets} index={index} label={label} edit={edit} removable={sets.length > 1} />
      {folds && open && toggles}
      {members.length === 0 && <p class="fault">A set needs at least one action.</p>}
    </div>
  );
}

function Sets({ rule, place, player, actions, where, edit: editRule }: RuleProps): VNode {
  const { sets = [] } = rule;
  const owner = player + where;
  const takeLog = (file: File): Promise<void> => {
    const others = game.peek()?.players[place.side].rules.filter((other) => other !== rule);
    return importLog(file, [place.side], others).catch(refuse(file.name));
  };
  const edit: EditShares<ListedSet> = (change, gesture) =>
    editRule(async (now) => ({ sets: await change(now.sets ?? []) }), gesture);
  const addSet = (): Promise<void> =>
    edit((now) => [...now, { actions: [...actions.keys()], probability: plainCell(0) }]);
  return (
    <>
      <Paged items={sets} perPage={sets.length > 8 ? 5 : 8} noun={`sets of ${owner}`}>
        {(_, index) => (
          <SetRow key={index} {...{ sets, index, actions, edit }} label={`set ${index + 1} of ${owner}`} />
        )}
      </Paged>
      <SumCheck items={sets} edit={edit} />
      <div class="rule-tools">
        <Button icon="plus" label={`Add set for ${owner}`} look="quiet" small onClick={addSet}>
          Add set
        </Button>
        {place.situation === undefined && (
          <FileButton
            label={`Import log for ${owner}: a table with a column per action and a row per day`}
            look="quiet"
            small
            onFile={takeLog}
          >
            Import log
          </FileButton>
        )}
      </div>
    </>
  );
}

export const sets: KindEditor = {
  label: "One of these sets",
  blank: (actions) => ({ sets: [{ actions: [...actions.keys()], probability: plainCell(1) }] }),
  restate: (law) => [
    { sets: law.sets },
    law.complete
      ? ""
      : `There are too many sets to list. The likeliest ${law.sets.length} are kept, scaled to sum to 1.`,
  ],
  showsPresence: ({ sets: listed = [] }) => listed.length <= 2,
  Editor: Sets,
};
