import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { type Game, plainCell, SIDES, type Situation } from "../model/game";
import { seenBy, whoSees, withSituationNamed } from "../model/hidden";
import { limits } from "../model/wire";
import { shownSituation, showSituation } from "../state/selection";
import { game as currentGame, editGame } from "../state/work";
import { Button } from "../ui/Button";
import { Paged } from "../ui/Paged";
import { TextField } from "../ui/TextField";
import { OwnPayoffs } from "./OwnPayoffs";
import { Rules } from "./Rules";
import { SignalFields, WhoSees } from "./Signals";
import { type EditShares, ShareControl, SumCheck, summingToOne } from "./shares";

const editSituations: EditShares<Situation> = (change, gesture) =>
  editGame(async (game) => {
    const situations = await change(game.situations ?? []);
    return { ...game, situations: situations.length > 0 ? situations : undefined };
  }, gesture);

function withAnother(situations: Situation[]): Situation[] {
  if (situations.length >= limits.situations) throw new Error(`a game can have ${limits.situations} situations`);
  let number = situations.length + 1;
  while (situations.some(({ name }) => name === `Situation ${number}`)) number++;
  const probability = plainCell(1 / (situations.length + 1));
  const more: Situation[] = [...situations, { name: `Situation ${number}`, probability, rules: [[], []] }];
  const seeing = whoSees(situations);
  return seeing ? seenBy(more, seeing) : more;
}

/** The new one gets an even share. The first comes with a second, since one alone says nothing. */
export async function addSituation(): Promise<void> {
  await editSituations((now) => {
    const more = withAnother(now.length > 0 ? now : withAnother(now));
    return summingToOne(more, more.length - 1);
  });
  showSituation((currentGame.peek()?.situations?.length ?? 1) - 1);
  // They are below both players' rules, and so often out of sight.
  requestAnimationFrame(() =>
    [...document.querySelectorAll(".situation")].at(-1)?.scrollIntoView({ block: "nearest" }),
  );
}

interface RowProps {
  game: Game;
  situations: Situation[];
  index: number;
  /** Whether its signals are typed. */
  inWords: boolean;
}

function SituationRow({ game, situations, index, inWords }: RowProps): VNode {
  const situation = situations[index];
  const name = situation?.name ?? "";
  const open = index === shownSituation.value;
  const rename = (typed: string): Promise<void> =>
    editSituations((now) => withSituationNamed(now, index, typed.trim() || name));
  return (
    <div class="situation">
      <div class="situation-head">
        <Button
          icon="right"
          label={`Show ${name} and its rules`}
          look="quiet"
          small
          expanded={open}
          onClick={() => showSituation(index)}
        />
        <TextField
          class="field name-field"
          label={`Name of situation ${index + 1}`}
          text={name}
          maxLength={limits.nameLength}
          onCommit={rename}
        />
        <ShareControl
          items={situations}
          index={index}
          label={name}
          edit={editSituations}
          removable
          balanced
          without={(now) => summingToOne(now.toSpliced(index, 1))}
        />
      </div>
      {inWords && situation && <SignalFields game={game} situation={situation} />}
      {open && <OwnPayoffs game={game} situation={index} />}
      {open &&
        SIDES.map((side) => (
          <div key={side} class={`availability side-${side}`}>
            <Rules game={game} place={{ side, situation: index }}>
              <b class="player-name">{game.players[side].name}</b>
            </Rules>
          </div>
        ))}
    </div>
  );
}

/** What chance decides before the deal. The one that the views show is open, with its rules. */
export function Situations({ game }: { game: Game }): VNode | null {
  const { situations } = game;
  const [typed, setInWords] = useState(false);
  if (!situations) return null;
  const inWords = typed || !whoSees(situations);
  return (
    <>
      <div class="section-head">
        <h2>Situations</h2>
        <p class="hint">one is drawn before the deal</p>
      </div>
      <WhoSees {...{ game, inWords, setInWords }} />
      <Paged items={situations} perPage={8} noun="situations" follow={shownSituation.value}>
        {(_, index) => <SituationRow key={index} {...{ game, situations, index, inWords }} />}
      </Paged>
      <SumCheck items={situations} edit={editSituations} />
      <div class="rule-tools">
        <Button icon="plus" look="quiet" small onClick={addSituation}>
          Add a situation
        </Button>
      </div>
    </>
  );
}
