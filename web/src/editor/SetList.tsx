import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { type Cell, type ListedSet, type Player, plainCell, type Side } from "../model/game";
import { refuse } from "../state/importNotices";
import { importLog } from "../state/logs";
import { Button } from "../ui/Button";
import { FileButton } from "../ui/FileButton";
import { listNames } from "../ui/names";
import { formatNumber } from "../ui/numbers";
import { Paged } from "../ui/Paged";
import { Toggles, toggled } from "../ui/Toggles";
import { changeSet, editSets, summingToOne } from "./availability";
import { ProbabilityControl } from "./ProbabilityControl";

/** With more actions than this, a set shows its toggles only when opened. */
const MOST_OPEN_TOGGLES = 12;
const ROUNDING = 1e-9;

interface Props {
  side: Side;
  player: Player;
}

function SetRow({ side, player, set, index }: Props & { set: ListedSet; index: number }): VNode {
  const { name, actions, sets = [] } = player;
  const label = `set ${index + 1} of ${name}`;
  const [open, setOpen] = useState(false);
  const folds = actions.length > MOST_OPEN_TOGGLES;
  const beforeDrag = useRef<{ gesture: object; sets: ListedSet[] } | undefined>(undefined);

  // The others share the rest as they did when the drag began, so passing through 1 forgets nothing.
  const slide = (probability: Cell, gesture: object): Promise<void> =>
    editSets(
      side,
      (now) => {
        if (beforeDrag.current?.gesture !== gesture) beforeDrag.current = { gesture, sets: now };
        return summingToOne(changeSet(beforeDrag.current.sets, index, { probability }), index);
      },
      gesture,
    );
  const toggle = (action: number): Promise<void> =>
    editSets(side, (now) => changeSet(now, index, { actions: toggled(now[index]?.actions ?? [], action) }));
  const toggles = <Toggles label={`Actions in ${label}`} actions={actions} members={set.actions} onToggle={toggle} />;

  return (
    <div class="listed-set">
      {folds ? (
        <Button look="quiet" small expanded={open} icon="right" onClick={() => setOpen(!open)}>
          {listNames(actions, 3, set.actions) || "No actions"}
        </Button>
      ) : (
        toggles
      )}
      <div class="listed-set-probability">
        <ProbabilityControl
          label={`Probability of ${label}`}
          cell={set.probability}
          onSlide={slide}
          onType={(read) => editSets(side, async (now) => changeSet(now, index, { probability: await read() }))}
        />
        <Button
          icon="close"
          label={`Remove ${label}`}
          look="quiet"
          small
          disabled={sets.length === 1}
          onClick={() => editSets(side, (now) => now.toSpliced(index, 1))}
        />
      </div>
      {folds && open && toggles}
      {set.probability.fault && <p class="fault">{set.probability.fault}</p>}
      {set.actions.length === 0 && <p class="fault">A set needs at least one action.</p>}
    </div>
  );
}

export function SetList({ side, player }: Props): VNode {
  const { name, actions, sets = [] } = player;
  const sum = sets.reduce((total, set) => total + set.probability.value, 0);
  const addSet = (): Promise<void> =>
    editSets(side, (now) => [...now, { actions: [...actions.keys()], probability: plainCell(0) }]);
  return (
    <>
      <Paged items={sets} perPage={sets.length > 8 ? 5 : 8} noun={`sets of ${name}`}>
        {(set, index) => <SetRow key={index} side={side} player={player} set={set} index={index} />}
      </Paged>
      <div class="set-tools">
        <Button icon="plus" label={`Add set for ${name}`} look="quiet" small onClick={addSet}>
          Add set
        </Button>
        <FileButton
          label={`Import log for ${name}: a table with a column per action and a row per day`}
          look="quiet"
          small
          onFile={(file) => importLog(file, [side]).catch(refuse(file.name))}
        >
          Import log
        </FileButton>
      </div>
      {Math.abs(sum - 1) > ROUNDING && (
        <div class="set-tools">
          <span class="fault">These sum to {formatNumber(sum, 9)}.</span>
          <Button small onClick={() => editSets(side, summingToOne)}>
            Make these sum to 1
          </Button>
        </div>
      )}
    </>
  );
}
