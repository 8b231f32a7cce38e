/** An exercise hides the answer until the student has tried a strategy. Its stage is a switch, so links and scenes keep it. */

import { computed } from "@preact/signals";
import { isHidden } from "../model/hidden";
import { setSwitches, switches } from "./selection";
import { game } from "./work";

const STAGES = ["open", "checked", "revealed"] as const;
export type Stage = (typeof STAGES)[number];

export const exerciseStage = computed(() =>
  isHidden(game.value) ? undefined : STAGES.find((stage) => stage === switches.value.exercise),
);
export const answerHidden = computed(() => exerciseStage.value === "open" || exerciseStage.value === "checked");

/** No stage ends the exercise. */
export function setExerciseStage(stage: Stage | undefined): void {
  setSwitches({ exercise: stage ?? "" });
}
