import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { withPlayer } from "../model/edits";
import { type Game, type Player, SIDES, type Side } from "../model/game";
import { limits } from "../model/wire";
import { palette } from "../state/metrics";
import { editGame, work } from "../state/work";
import { Segmented } from "../ui/Segmented";
import { TextField } from "../ui/TextField";
import { switchKind } from "./availability";
import { ChanceList } from "./ChanceList";
import { PayoffGrid } from "./PayoffGrid";
import { SetList } from "./SetList";

const KINDS = [
  ["always", "Always"],
  ["independent", "Chances"],
  ["sets", "Sets"],
] as const;

function Notes({ notes }: { notes: string }): VNode {
  const area = useRef<HTMLTextAreaElement>(null);
  /** All that is typed in one visit to the field is one undo step. */
  const visit = useRef({});
  const fit = (): void => {
    if (!area.current) return;
    area.current.style.height = "0";
    area.current.style.height = `${area.current.scrollHeight + 2}px`;
  };
  const style = palette.value;
  useLayoutEffect(() => {
    if (area.current && style && document.activeElement !== area.current) area.current.value = notes;
    fit();
  }, [notes, style]);
  return (
    <textarea
      ref={area}
      class="notes"
      aria-label="Notes"
      placeholder="What is this game about?"
      maxLength={limits.textLength}
      spellcheck={false}
      onFocus={() => {
        visit.current = {};
      }}
      onInput={({ currentTarget: { value } }) => {
        fit();
        void editGame((game) => ({ ...game, notes: value }), visit.current);
      }}
    />
  );
}

function Availability({ side, player }: { side: Side; player: Player }): VNode {
  return (
    <div class={`availability side-${side}`}>
      <div class="availability-head">
        <TextField
          class="player-name"
          label={`Name of the ${side === 0 ? "row" : "column"} player`}
          text={player.name}
          maxLength={limits.nameLength}
          onCommit={(name) => editGame((game) => (name.trim() ? withPlayer(game, side, { name: name.trim() }) : game))}
        />
        <Segmented
          label={`Availability for ${player.name}`}
          value={player.kind}
          options={KINDS}
          onChange={(kind) => switchKind(side, kind)}
        />
      </div>
      {player.kind === "always" && <p class="hint">Has every action in every round.</p>}
      {player.kind === "independent" && <ChanceList side={side} player={player} />}
      {player.kind === "sets" && <SetList side={side} player={player} />}
    </div>
  );
}

export function GamePanel({ game }: { game: Game }): VNode {
  const [row, column] = game.players;
  return (
    <section class="game-panel" aria-label="Game" key={work.value?.id}>
      <div class="section-head story">
        <h2>Game</h2>
        <p class="hint">chance decides which actions each side has</p>
      </div>
      <Notes notes={game.notes} />
      <div class="section-head">
        <h2>Payoffs</h2>
        <p class="hint">
          what <b class="side-0">{row.name}</b> wins from <b class="side-1">{column.name}</b>
        </p>
      </div>
      <PayoffGrid game={game} />
      <div class="section-head">
        <h2>Availability</h2>
        <p class="hint">what each is dealt in a round</p>
      </div>
      {SIDES.map((side) => (
        <Availability key={side} side={side} player={game.players[side]} />
      ))}
    </section>
  );
}
