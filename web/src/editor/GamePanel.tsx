import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { withOwnPayoffs } from "../model/edits";
import { hasPayoffFormulas } from "../model/formulas";
import { type Game, payoffAt, SIDES, type Side, sizeOf } from "../model/game";
import { hasHand, withOneDeck } from "../model/oneDeck";
import { mapChanges } from "../model/payoffChanges";
import { withPlayer } from "../model/rules";
import { isSymmetric } from "../model/symmetry";
import { limits } from "../model/wire";
import { paneOpened, paneWidth } from "../state/layout";
import { palette } from "../state/metrics";
import { notify } from "../state/notices";
import { reopenOrigin } from "../state/opening";
import { setSwitches, switches } from "../state/selection";
import { editGame, work } from "../state/work";
import { Button } from "../ui/Button";
import { TextField } from "../ui/TextField";
import { Fallback, fallbackItems } from "./Fallback";
import { fullWidth } from "./grid/columnWidths";
import { PayoffGrid } from "./grid/PayoffGrid";
import { mirrorFormulas } from "./grid/typing";
import { Parameters } from "./Parameters";
import { Presence } from "./Presence";
import { Rules } from "./Rules";
import { addSituation, Situations } from "./Situations";
import { Unit } from "./Unit";

function Notes({ notes }: { notes: string }): VNode {
  const area = useRef<HTMLTextAreaElement>(null);
  /** All that is typed in one visit to the field is one undo step. */
  const visit = useRef({});
  const fit = (): void => {
    if (!area.current) return;
    area.current.style.height = "0";
    area.current.style.height = `${area.current.scrollHeight + 2}px`;
  };
  const [style, width, opened] = [palette.value, paneWidth.value, paneOpened.value];
  useLayoutEffect(() => {
    if (area.current && style && document.activeElement !== area.current) area.current.value = notes;
    fit();
  }, [notes, style, width, opened]);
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

const SHARED = [{ text: "Situations, such as weather or a type", run: addSituation, apart: true }];

function Availability({ game, side }: { game: Game; side: Side }): VNode {
  return (
    <div class={`availability side-${side}`}>
      <Rules game={game} place={{ side }} more={[...fallbackItems(game, side), ...(game.situations ? [] : SHARED)]}>
        <TextField
          class="player-name"
          label={`Name of the ${side === 0 ? "row" : "column"} player`}
          text={game.players[side].name}
          maxLength={limits.nameLength}
          onCommit={(name) => editGame((now) => (name.trim() ? withPlayer(now, side, { name: name.trim() }) : now))}
        />
      </Rules>
      <Presence game={game} side={side} />
      <Fallback game={game} side={side} />
    </div>
  );
}

function zeroSum(game: Game): Game {
  const own = game.columnPayoffs?.some(({ values }, i) =>
    values.some((value, j) => value !== -payoffAt(game, i, j).value),
  );
  const text = `${game.players[1].name}'s own payoffs are dropped. Undo brings them back.`;
  if (own) notify({ topic: "table", tone: "info", text });
  return mapChanges({ ...game, columnPayoffs: undefined }, (change) => (change.to === 0 ? change : []));
}

function GeneralSum({ game }: { game: Game }): VNode {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={!!game.columnPayoffs}
        onChange={({ currentTarget: { checked } }) => editGame((now) => (checked ? withOwnPayoffs(now) : zeroSum(now)))}
      />
      Each player has their own payoffs
    </label>
  );
}

function OneDeck({ game }: { game: Game }): VNode {
  async function set(box: HTMLInputElement): Promise<void> {
    const { checked } = box;
    await editGame((now) => (checked ? withOneDeck(now) : { ...now, oneDeck: undefined }));
    box.checked = !!work.peek()?.game.oneDeck; // A refusal changes nothing, so nothing is drawn again.
  }
  return (
    <label class="check">
      <input type="checkbox" checked={!!game.oneDeck} onChange={({ currentTarget }) => set(currentTarget)} />
      Both draw from one deck
    </label>
  );
}

/** Each switch shows only for a game that it bears on. */
function GridSwitches({ game }: { game: Game }): VNode {
  const symmetric = useMemo(() => isSymmetric(game), [game.players, game.payoffs, game.columnPayoffs]);
  const check = (name: "mirrored" | "formulasShown", text: string): VNode => (
    <label class="check">
      <input
        type="checkbox"
        checked={switches.value[name]}
        onChange={({ currentTarget: { checked } }) => {
          setSwitches({ [name]: checked });
          if (name === "mirrored" && checked) void mirrorFormulas();
        }}
      />
      {text}
    </label>
  );
  return (
    <>
      {symmetric && check("mirrored", "Symmetric: edit a cell and its mirror together")}
      {hasPayoffFormulas(game) && check("formulasShown", "Show formulas")}
    </>
  );
}

/** Up to this many actions a side, the pane shows all of a game, and need not open to the whole window. */
const SMALL_GAME = 3;

function Story({ game }: { game: Game }): VNode {
  const { origin, editedFrom } = work.value ?? {};
  const opened = paneOpened.value;
  return (
    <div class="game-story">
      <div class="section-head story">
        <h2>Game</h2>
        {editedFrom && !origin ? (
          <>
            <p class="hint">an example, edited</p>
            <Button icon="reset" look="quiet" small onClick={() => reopenOrigin(editedFrom)}>
              Restore the original
            </Button>
          </>
        ) : (
          <p class="hint">chance decides what is available</p>
        )}
        <span class="pane-toggle" hidden={!opened && Math.max(...sizeOf(game)) <= SMALL_GAME}>
          <Button
            icon={opened ? "shrink" : "grow"}
            label={opened ? "Show the answers again" : "Open the game to the whole window"}
            look="quiet"
            small
            onClick={() => {
              paneOpened.value = !opened;
            }}
          />
        </span>
      </div>
      <Notes notes={game.notes} />
    </div>
  );
}

/** The pane's padding, and a scroll bar. */
const MARGINS_REM = 3.2;
/** A grid wider than the first scrolls in any pane, so it gets the second and leaves the views their room. */
const [HOPELESS_REM, SCROLLING_REM] = [110, 36];

export function GamePanel({ game }: { game: Game }): VNode {
  const [row, column] = game.players;
  const id = work.value?.id;
  // Measured only when columns come and go, so that typing does not move the page.
  const wanted = useMemo(
    () => fullWidth(game) + MARGINS_REM,
    [id, column.actions.length, !game.columnPayoffs, switches.value.formulasShown],
  );
  const width = paneWidth.value
    ? { "--pane": `${paneWidth.value}rem` }
    : { "--wanted": `${wanted > HOPELESS_REM ? SCROLLING_REM : wanted}rem` };
  return (
    <section class={paneOpened.value ? "game-panel opened" : "game-panel"} aria-label="Game" style={width} key={id}>
      <Story game={game} />
      <div class="game-payoffs">
        <div class="section-head">
          <h2>Payoffs</h2>
          <p class="hint">
            what <b class="side-0">{row.name}</b> {game.columnPayoffs ? "and" : "wins from"}{" "}
            <b class="side-1">{column.name}</b> {game.columnPayoffs && "each get"}
          </p>
          <Unit game={game} />
        </div>
        <Parameters game={game} />
        <PayoffGrid game={game} />
        <GeneralSum game={game} />
        <GridSwitches game={game} />
      </div>
      <div class="game-rules">
        <div class="section-head">
          <h2>Availability</h2>
          <p class="hint">what each is dealt in a round</p>
        </div>
        {SIDES.map((side) => (
          <Availability key={side} game={game} side={side} />
        ))}
        {hasHand(game) && <OneDeck game={game} />}
        <Situations game={game} />
      </div>
    </section>
  );
}
