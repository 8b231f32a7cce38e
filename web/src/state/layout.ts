/** What is on show, as opposed to what is being solved. None of it is undone. */
import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import type { Pair, Side } from "../model/game";
import type { Knob } from "../model/wire";
import { recall, remember } from "./local";

export const VIEWS = { solve: "Solve", answer: "Answer", whatif: "What if", play: "Play", lab: "Lab" } as const;
export type View = keyof typeof VIEWS;

export function viewNamed(name: string | undefined): View {
  return name && Object.hasOwn(VIEWS, name) ? (name as View) : "solve";
}

export type DialogName = "examples" | "import" | "export" | "share" | "report" | "settings" | "help" | "deck" | "qr";

export function openDialog(name: DialogName): void {
  dialog.value = name;
}

export const view = signal<View>("solve");
export const dialog = signal<DialogName | undefined>(undefined);
/** The player whom the one-player charts show: the one last chosen or edited. */
export const focusSide = signal<Side>(0);
/** The player whom Answer advises. It does not follow edits: a roster for the wrong player would look right. */
export const advised = signal<Side>(0);
/** The side that the user takes in Play. */
export const visitor = signal<Side>(0);

/** The player whom the open view is about. */
export function sideOnShow(): Signal<Side> {
  return view.peek() === "answer" ? advised : view.peek() === "play" ? visitor : focusSide;
}

/** The width in rems to which the game's pane has been dragged, and whether it is opened to the whole window. */
export const paneWidth = signal<number | undefined>(undefined);
export const paneOpened = signal(false);
/** The payoff that the round on show came to. */
export const litCell = signal<Pair<number> | undefined>(undefined);
export const presenting = signal(false);
export const embedded = signal(false);
/** Whether a scene is on show. Its game is not the user's work, so it is not saved. */
export const inTalk = signal(false);
/** Whether the game's pane is beside the chart while presenting. */
export const editorShown = signal(true);
/** The chart last chosen to stand alone, by its name in links. */
export const chart = signal("");
/** What What if varies. The engine takes the game's first uncertain number where there is no choice, or the game has lost it. */
export const knobChoice = signal<{ workId: string | undefined; knob: Knob | undefined } | undefined>(undefined);

function media(query: string): ReadonlySignal<boolean> {
  const list = matchMedia(query);
  const matches = signal(list.matches);
  list.addEventListener("change", () => {
    matches.value = list.matches;
  });
  return matches;
}

export const reducedMotion = media("(prefers-reduced-motion: reduce)");
const systemDark = media("(prefers-color-scheme: dark)");

/** Too narrow for two panes; modes.css has the same width. */
export const narrow = media("(max-width: 62rem)");
export const gameTab = signal(false);
export const onGameTab = computed(() => gameTab.value && narrow.value && !embedded.value && !inTalk.value);

const chosenTheme = signal(recall("theme"));
export const dark = computed(() => (chosenTheme.value ? chosenTheme.value === "dark" : systemDark.value));

/** Choosing what the system already has goes back to following the system. */
export function toggleTheme(): void {
  const wanted = !dark.peek();
  chosenTheme.value = wanted === systemDark.peek() ? undefined : wanted ? "dark" : "light";
  remember("theme", chosenTheme.peek());
}
