/** What Today asks under hidden information: the signal that the player sees, and with one deck the cards that they hold. */
import type { VNode } from "preact";
import { signalOf } from "../../../model/hidden";
import type { Policy } from "../../../model/wire";
import { notesIn, setSwitches, shownSituation, showSituation, switches } from "../../../state/selection";
import { shortNames } from "../../../ui/names";
import { Select } from "../../../ui/Select";
import type { Advised } from "../advice";

const NAME_LETTERS = 30;

function policiesOf({ report, side }: Advised): Policy[] {
  return report.solution.players[side].policies ?? [];
}

function signalsOf(advised: Advised): string[] {
  return [...new Set(policiesOf(advised).map(({ signal = "" }) => signal))];
}

/** The signal of the situation that is selected, unless that never happens. */
export function todaysSignal(advised: Advised): string {
  const [situation, signals] = [advised.report.job.game.situations?.[shownSituation.value], signalsOf(advised)];
  return signals.find((signal) => situation && signal === signalOf(situation, advised.side)) ?? signals[0] ?? "";
}

/** Whether some deal after today's signal has the action. */
export function canBeDealt(advised: Advised, action: number): boolean {
  const today = todaysSignal(advised);
  return policiesOf(advised).some(
    ({ signal = "", payoffIfPlayed }) => signal === today && payoffIfPlayed[action] !== null,
  );
}

/** The hands that have just the actions that are ticked. They differ in their copies. */
function handsTicked(advised: Advised): string[][] {
  const { game } = advised.report.job;
  const ticked = (notesIn(game, advised.side).hand ?? []).map((action) => game.players[advised.side].actions[action]);
  const matches = (deal: string[]): boolean =>
    new Set(deal).size === ticked.length && deal.every((name) => ticked.includes(name));
  return policiesOf(advised).flatMap(({ deals = [] }) => deals.filter(matches));
}

/** The cards held from a shared deck, with an action once for each copy. It is empty until they make a hand. */
export function todaysCards(advised: Advised): number[] {
  const { game } = advised.report.job;
  if (policiesOf(advised).length === 1) return notesIn(game, advised.side).hand ?? [];
  const hands = handsTicked(advised);
  const hand = hands[switches.value.copiesHeld] ?? hands[0] ?? [];
  return hand.map((name) => game.players[advised.side].actions.indexOf(name));
}

export function TodaysClues(advised: Advised): VNode | null {
  const { situations = [], oneDeck } = advised.report.job.game;
  const [signals, hands] = [signalsOf(advised), oneDeck ? handsTicked(advised) : []];
  if (hands.length > 1) {
    return (
      <div class="rule-sentence">
        Holding
        <Select
          label="Copies held"
          value={hands[switches.value.copiesHeld] ? switches.value.copiesHeld : 0}
          options={hands.map((hand, k) => [k, hand.join(", ")] as const)}
          onChange={(copiesHeld) => setSwitches({ copiesHeld })}
        />
      </div>
    );
  }
  if (signals.length < 2) return null;
  const names = shortNames(signals, NAME_LETTERS);
  return (
    <div class="rule-sentence">
      You see
      <Select
        label="Today's signal"
        value={todaysSignal(advised)}
        options={signals.map((signal, k) => [signal, names[k] || "nothing"] as const)}
        onChange={(signal) => showSituation(situations.findIndex((one) => signalOf(one, advised.side) === signal))}
      />
    </div>
  );
}
