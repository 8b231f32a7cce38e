/** Keeps the sweep and the appraisal in step with the game while the view is open. */
import { computed, effect, signal, untracked } from "@preact/signals";
import { Study } from "../../engine/study";
import type { Game } from "../../model/game";
import type { Appraisal, Knob, SweepProgress } from "../../model/wire";
import { reportCrash } from "../../state/notices";
import { solvableGame, tooLargeForExact } from "../../state/solving";
import { editGame, workId } from "../../state/work";
import { knobFor, withSetting } from "./knobs";

const BATCH_MS = 50;

export interface Sweep extends SweepProgress {
  game: Game;
  knob: Knob;
}

export const sweep = new Study<Sweep>(reportCrash);
export const appraisal = new Study<Appraisal & { game: Game }>(reportCrash);

const choice = signal<{ workId: string | undefined; knob: Knob } | undefined>(undefined);

/** The last game that the handle made. It lies on the curve already drawn. */
let onCurve: { game: Game; knob: Knob } | undefined;

export function chooseKnob(knob: Knob): void {
  choice.value = { workId: workId.peek(), knob };
}

export function currentKnob(game: Game): Knob {
  const chosen = choice.value;
  return knobFor(game, chosen?.workId === workId.value ? chosen?.knob : undefined);
}

/** Each setting is made from the swept game, so passing through 0 or 1 forgets no proportions. */
export function turnKnob({ game: swept, knob }: Sweep, value: number, gesture: object): Promise<void> {
  return editGame(async ({ title, notes }) => {
    onCurve = { game: { ...(await withSetting(swept, knob, value)), title, notes }, knob };
    if (JSON.stringify(choice.peek()) !== JSON.stringify({ workId: workId.peek(), knob })) chooseKnob(knob);
    return onCurve.game;
  }, gesture);
}

function startSweep(game: Game, knob: Knob): void {
  onCurve = undefined;
  sweep.ask({
    game,
    start: (engine) => engine.call("sweep", knob),
    advance: async (engine) => ({ ...(await engine.call("advanceSweep", BATCH_MS)), game, knob }),
  });
}

function startAppraisal(game: Game): void {
  appraisal.ask({ game, advance: async (engine) => ({ ...(await engine.call("appraise", BATCH_MS)), game }) });
}

export function cancelStudies(): void {
  sweep.cancel();
  appraisal.cancel();
}

export function restartStudies(game: Game): void {
  if (sweep.answer.peek()?.more !== false || sweep.answer.peek()?.game !== game) startSweep(game, currentKnob(game));
  startAppraisal(game);
}

/** Returns the function that ends it. */
export function studyContinually(): () => void {
  const studied = computed(() => (tooLargeForExact.value ? undefined : solvableGame()));
  const stops = [
    effect(() => {
      if (workId.value) sweep.answer.value = appraisal.answer.value = onCurve = undefined;
    }),
    effect(() => {
      const game = studied.value;
      const knob = game && currentKnob(game);
      untracked(() => {
        if (!game || !knob) return sweep.cancel();
        const drawn = onCurve && [onCurve.game, sweep.answer.peek()?.game].includes(game);
        if (!drawn || JSON.stringify(knob) !== JSON.stringify(onCurve?.knob)) startSweep(game, knob);
      });
    }),
    effect(() => {
      const game = studied.value;
      untracked(() => (game ? startAppraisal(game) : appraisal.cancel()));
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    sweep.close();
    appraisal.close();
  };
}
