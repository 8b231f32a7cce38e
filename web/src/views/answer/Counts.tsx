import type { VNode } from "preact";
import { actionColour } from "../../charts/colours";
import { ActionFigures } from "../../editor/ActionFigures";
import { type Cell, type Game, type Side, spelling } from "../../model/game";
import type { Figure } from "../../model/wire";
import { ioEngine } from "../../state/engines";
import { note, notesIn } from "../../state/selection";
import { useAttempt } from "../../state/useAttempt";
import { Problem } from "../../ui/Problem";
import { TextField } from "../../ui/TextField";

interface Props {
  game: Game;
  side: Side;
  /** Shown while the situation has no counts of its own. The first edit makes them its own. */
  inherited?: Figure[];
  /** An action that takes no count. */
  fallback?: number;
}

/** How often a player has played each action in the situation on show, to type or paste. */
export function Counts({ game, side, inherited = [], fallback }: Props): VNode {
  const { name, actions } = game.players[side];
  const current = (): Figure[] => {
    const own = notesIn(game, side).counts ?? [];
    return own.some(({ action }) => action !== fallback) ? own : inherited;
  };
  const cells = new Map(current().map(({ action, cell }) => [action, cell]));
  const total = [...cells].reduce((sum, [action, { value }]) => (action === fallback ? sum : sum + value), 0);
  const { fault, attempt } = useAttempt();
  const fill = (read: () => Promise<Map<number, Cell>>): Promise<void> =>
    attempt(async () => {
      const typed = [...(await read())].map(([action, cell]) => ({ action, cell }));
      note(game, side, { counts: [...current(), ...typed] });
    });
  const enter = (action: number, text: string): Promise<void> =>
    fill(
      async () => new Map([[action, await ioEngine.call("number", { text: text.trim() || "0", probability: false })]]),
    );
  return (
    <>
      <div class={`side-${side}`}>
        <ActionFigures actions={actions} fallback={fallback} noun={`counts of ${name}`} onFill={fill}>
          {(action) => {
            const cell = cells.get(action);
            return (
              <>
                <span
                  class="bar"
                  style={{ "--share": (cell?.value ?? 0) / total || 0, "--side": actionColour(game, side, action) }}
                />
                <TextField
                  class="field number-field"
                  inputMode="decimal"
                  label={`Times that ${name} played ${actions[action]}`}
                  placeholder="0"
                  text={cell ? spelling(cell) : ""}
                  onCommit={(text) => enter(action, text)}
                />
              </>
            );
          }}
        </ActionFigures>
      </div>
      {fault && <Problem>{fault}</Problem>}
    </>
  );
}
