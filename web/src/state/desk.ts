import { Engine } from "../engine/client";
import { reportCrash } from "./notices";

/** The engine for short errands: reading, writing and links. It keeps no state, and never runs a solver. */
export const desk = new Engine({ onCrash: reportCrash });
