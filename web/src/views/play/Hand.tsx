import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { actionColour } from "../../charts/colours";
import type { Side } from "../../model/game";
import { isHidden, signalOf } from "../../model/hidden";
import { dialog } from "../../state/layout";
import { setSwitches, switches } from "../../state/selection";
import { isTextEntry } from "../../ui/focus";
import { listNames, shortName } from "../../ui/names";
import { formatNumber, formatPayoff, formatPercent, formatWholePercent } from "../../ui/numbers";
import { Paged } from "../../ui/Paged";
import { playerLabel, scaleOf } from "../labels";
import { matchInPlay, move, type Standing } from "./match";
import { ownScale, ownTally, payoffTo } from "./winnings";

/** Up to this many actions keep their places and their keys, dealt or not. */
const MOST_KEYS = 9;

function LastTurn({ game, score }: Standing): VNode {
  const turn = score.history.at(-1);
  if (!turn)
    return (
      <p class="last-turn hint">
        {matchInPlay.value?.restarted && "The game or the opponent has changed, so this is a new match. "}
        You are {playerLabel(game, score.visitor)}. Pick an action that you were dealt;{" "}
        {playerLabel(game, score.visitor === 0 ? 1 : 0)} does not see your hand.
      </p>
    );
  const [mine, theirs]: [Side, Side] = score.visitor === 0 ? [0, 1] : [1, 0];
  const { actions } = game.players[theirs];
  const payoffs = [payoffTo(0, turn), payoffTo(1, turn)] as const;
  const figure = (side: Side, payoff: number): VNode => <b>{formatPayoff(payoff, scaleOf(game, side))}</b>;
  return (
    <p class="last-turn" data-testid="last-turn" aria-live="polite">
      {turn.situation !== undefined && `It was ${game.situations?.[turn.situation]?.name}. `}
      You played <b>{shortName(game.players[mine].actions, turn.actions[mine])}</b>.{" "}
      <b class={`side-${theirs}`}>{playerLabel(game, theirs)}</b> had {listNames(actions, 4, turn.sets[theirs])} and
      played <b>{shortName(actions, turn.actions[theirs])}</b>.{" "}
      {game.columnPayoffs ? (
        <>
          You get {figure(mine, payoffs[mine])}, and they get {figure(theirs, payoffs[theirs])}.
        </>
      ) : (
        <>
          {payoffs[mine] === 0 ? (
            "It is a draw"
          ) : (
            <>
              You {payoffs[mine] < 0 ? "lose" : "win"} {figure(0, Math.abs(payoffs[mine]))}
            </>
          )}
          .
        </>
      )}
    </p>
  );
}

/** What an opponent who learns has noticed, and what it does about it. */
function Noticed({ game, score: { impression, visitor, rounds } }: Standing): VNode | null {
  if (!impression) return null;
  const other = visitor === 0 ? 1 : 0;
  const top = (side: Side, shares: number[]): string =>
    shortName(game.players[side].actions, shares.indexOf(Math.max(...shares)));
  const { seen, w } = impression;
  return (
    <p class="hint" data-testid="noticed">
      {playerLabel(game, other)}{" "}
      {rounds === 0
        ? "starts evenly, and will learn from your moves."
        : `has seen you play ${top(visitor, seen)} ${formatWholePercent(Math.max(...seen))} of the time, and now favours ${top(other, w)}.`}
    </p>
  );
}

/** What the visitor knows of the coming round, in a game with hidden information. */
function Clues({ game, score: { visitor, signal, cards = [], hand } }: Standing): VNode | null {
  const seesSomething = isHidden(game) && game.situations?.some((one) => signalOf(one, visitor));
  const { actions } = game.players[visitor];
  if (!seesSomething && cards.length <= hand.length) return null;
  return (
    <p data-testid="clue">
      {seesSomething ? "You see " : "You hold "}
      <b>{seesSomething ? signal || "nothing" : cards.map((action) => shortName(actions, action)).join(", ")}</b>.
    </p>
  );
}

function Total({ game, score }: Standing): VNode {
  return (
    <p class="hint">
      Your total <b class="figure">{formatPayoff(ownTally(score).total, ownScale(game, score.visitor))}</b>
    </p>
  );
}

/** A hand that stands `alone` has no chart beside it, and so keeps the score itself. */
export function Hand({ alone, ...standing }: Standing & { alone?: boolean }): VNode {
  const { game, score } = standing;
  const { actions } = game.players[score.visitor];
  const { adviceShown } = switches.value;
  const offered = actions.length <= MOST_KEYS ? [...actions.keys()] : score.hand;

  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const action = offered[Number(event.key) - 1];
      const plain = !event.ctrlKey && !event.metaKey && !event.altKey;
      if (action === undefined || !plain || dialog.peek() || isTextEntry(event.target)) return;
      event.preventDefault();
      move({ action });
    }
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [offered]);

  return (
    <section class="card hand" aria-label="Your hand">
      <div class="card-head">
        <h3>Round {formatNumber(score.rounds + 1)}: your hand</h3>
        {alone ? (
          <Total {...standing} />
        ) : (
          <label class="check">
            <input
              type="checkbox"
              checked={adviceShown}
              onChange={(event) => setSwitches({ adviceShown: event.currentTarget.checked })}
            />
            Show advice
          </label>
        )}
      </div>
      <Clues {...standing} />
      <div class={`hand-cards side-${score.visitor}${offered.length > MOST_KEYS ? " crowded" : ""}`}>
        <Paged items={offered} perPage={40} noun="actions in your hand">
          {(action, place) => {
            const at = score.hand.indexOf(action);
            return (
              // Not `disabled`, which would throw a keyboard's focus out whenever the deal changes.
              <button
                key={place}
                type="button"
                class="hand-card"
                title={actions[action]}
                style={{ "--side": actionColour(game, score.visitor, action) }}
                aria-disabled={at < 0}
                onClick={() => move({ action })}
              >
                <b>
                  {shortName(
                    actions,
                    action,
                    offered.length > MOST_KEYS ? 9 : Math.max(10, Math.floor(70 / offered.length)),
                  )}
                </b>
                <span class="hint">
                  {at < 0
                    ? "not dealt"
                    : adviceShown && !alone
                      ? `play ${formatPercent(score.advice[at] ?? 0)}`
                      : place < MOST_KEYS && <kbd>{place + 1}</kbd>}
                </span>
              </button>
            );
          }}
        </Paged>
      </div>
      <LastTurn {...standing} />
      <Noticed {...standing} />
    </section>
  );
}
