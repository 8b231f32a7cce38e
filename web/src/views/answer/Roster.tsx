import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { wholeAnswer } from "../../answers/exact";
import type { Side } from "../../model/game";
import { isHidden } from "../../model/hidden";
import { useAttempt } from "../../state/useAttempt";
import { Button } from "../../ui/Button";
import { download } from "../../ui/download";
import { countOf, wholeNumber } from "../../ui/numbers";
import { Problem } from "../../ui/Problem";
import { adviceLane } from "./advice";

/** Today where the user is, as a date field holds it. */
function today(): string {
  const now = new Date();
  return new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
}

/** One file of dated days, with a column for each situation. */
export function Roster({ side }: { side: Side }): VNode {
  const [days, setDays] = useState("30");
  const [from, setFrom] = useState(today);
  const [saved, setSaved] = useState<{ words: string; of: object } | undefined>(undefined);
  const { busy, fault, attempt } = useAttempt();
  const { game, solution } = wholeAnswer("current") ?? {};
  async function save(): Promise<void> {
    if (!game || !solution) return;
    const count = wholeNumber(days, "The number of days", 1);
    if (!from) throw new Error("the roster needs its first date");
    const request = { solution, side, from, days: count };
    const [seed, file] = await adviceLane.run(game, (engine) => engine.exchange("roster", request));
    download(`Roster ${from} seed ${seed} ${game.players[side].name}`, "csv", file);
    setSaved({ words: `Saved ${countOf(count, "day")}, drawn from seed ${seed}. `, of: game });
  }
  return (
    <div class="roster">
      <div class="button-row">
        <b>Roster</b>
        <input
          class="field number-field"
          inputMode="numeric"
          aria-label="Days of the roster"
          value={days}
          onInput={(event) => setDays(event.currentTarget.value)}
        />
        days from
        <input
          class="field"
          type="date"
          aria-label="First day of the roster"
          max="9999-12-31"
          value={from}
          onInput={(event) => setFrom(event.currentTarget.value)}
        />
        <Button
          icon="export"
          label="Export the roster as CSV"
          small
          disabled={!solution}
          onClick={() => busy || attempt(save)}
        >
          CSV
        </Button>
      </div>
      {fault ? (
        <Problem>{fault}</Problem>
      ) : (
        <p class="hint">
          {saved && saved.of === game && saved.words}Each day has an order
          {isHidden(game) ? " for each case" : game?.situations && " for each situation"}: play its first available
          action.
        </p>
      )}
    </div>
  );
}
