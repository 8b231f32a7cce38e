/** What is on show, as opposed to what is being solved. None of it is undone. */
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Pair, Side } from "../model/game";

export const VIEWS = { solve: "Solve", answer: "Answer", whatif: "What if", play: "Play", lab: "Lab" } as const;
export type View = keyof typeof VIEWS;

export function viewNamed(name: string | undefined): View {
  return name && Object.hasOwn(VIEWS, name) ? (name as View) : "solve";
}

export type DialogName = "examples" | "import" | "export" | "share" | "report" | "settings" | "help";

export function openDialog(name: DialogName): void {
  dialog.value = name;
}

export const view = signal<View>("solve");
export const dialog = signal<DialogName | undefined>(undefined);
/** The player whom the one-player charts show: the one last chosen or edited. */
export const focusSide = signal<Side>(0);
/** The width in rems to which the game's pane has been dragged, and whether it is opened to the whole window. */
export const paneWidth = signal<number | undefined>(undefined);
export const paneOpened = signal(false);
/** The payoff that the round on show came to. */
export const litCell = signal<Pair<number> | undefined>(undefined);
export const presenting = signal(false);
export const embedded = signal(false);
/** The title of the one chart that fills the stage while presenting, or "" for all. */
export const soloChart = signal("");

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

const THEME_KEY = "gsas.theme";

function storedTheme(): string | null {
  try {
    return localStorage.getItem(THEME_KEY);
  } catch {
    return null;
  }
}

const chosenTheme = signal(storedTheme());
export const dark = computed(() => (chosenTheme.value ? chosenTheme.value === "dark" : systemDark.value));

/** Choosing what the system already has goes back to following the system. */
export function toggleTheme(): void {
  const wanted = !dark.peek();
  const choice = wanted === systemDark.peek() ? null : wanted ? "dark" : "light";
  chosenTheme.value = choice;
  try {
    if (choice) localStorage.setItem(THEME_KEY, choice);
    else localStorage.removeItem(THEME_KEY);
  } catch {
    // The choice still holds for this visit.
  }
}
