import type { VNode } from "preact";
import type { Entry } from "../picture";
import { type Experiment, outcomes } from "./experiments";
import { LabChart, showOwnMethods } from "./LabChart";
import { layersOf } from "./layers";

/** The first chart of an experiment on the paper's games, with any live run of it. */
function alone(title: string, experiment: Experiment): Entry {
  function Component(): VNode | null {
    const [first] = layersOf(experiment, outcomes.value[experiment]?.report, true);
    return first ? <LabChart {...first} /> : null;
  }
  return { view: "lab", title, Component };
}

export const LAB_PICTURES = {
  scaling: alone("Scaling", "scaling"),
  "lab-convergence": alone("Regret and its bounds", "convergence"),
  "lab-fit-step": alone("Step of the fit", "fit-step"),
};

export function resetLab(): void {
  showOwnMethods.value = false;
}
