/** Bringing in a game. A plain one takes one step, and any other waits in a preview. Each can be undone. */
import { batch, effect, signal } from "@preact/signals";
import { type Game, type Pair, type Reading, SIDES, sizeOf } from "../model/game";
import { asCosts } from "../model/ranges";
import { tableHasSignsOf, withTable } from "../model/revision";
import { restricts } from "../model/rules";
import { limits, type ReadingOptions } from "../model/wire";
import { leaveTalk, playTalk, readTalk } from "../talk/playing";
import { listNames } from "../ui/names";
import { formatNumber } from "../ui/numbers";
import { changesOf } from "./changes";
import { type Draft, firstDraft, needsPreview, readDraft } from "./draft";
import { announce, Unreadable } from "./importNotices";
import { dialog } from "./layout";
import { importLog } from "./logs";
import { dismiss } from "./notices";
import { adoptGame } from "./opening";
import { editGame, editWork, game, inTurn } from "./work";

const NAMES_LISTED = 4;

/** What the import dialog is showing, in place of its form. */
export const preview = signal<Draft | undefined>(undefined);
/** The options last chosen, which are ahead of the preview's while the file is read again. */
export const chosenOptions = signal<ReadingOptions>({});

/** What the dialog's form asks for. */
export const importForm = signal<"table" | "targets">("table");

effect(() => {
  if (dialog.value === "import") return;
  preview.value = undefined;
  importForm.value = "table";
});

export function sizeText(table: Game): string {
  return sizeOf(table)
    .map((count) => formatNumber(count))
    .join(" × ");
}

function describe({ players }: Game, labelled: Pair<boolean>): string[] {
  const [rows, columns] = SIDES.map((side) => {
    const { actions, rules } = players[side];
    const names = `${labelled[side] ? "" : "unlabelled, so named "}${listNames(actions, NAMES_LISTED)}`;
    const dealt = restricts(rules) ? ", not always available" : "";
    return `${names}${dealt}.`;
  });
  const alike = rows === columns && String(players[0].actions) === String(players[1].actions);
  return alike ? [`Rows and columns: ${rows}`] : [`Rows: ${rows}`, `Columns: ${columns}`];
}

/** What a game is to remember of a draft's options. */
function readingOf({ options: { costs, ...given } }: Draft): Reading {
  const options = Object.fromEntries(Object.entries(given).filter(([, value]) => value));
  return {
    costs: !!costs || given.layout === "targets",
    options: Object.keys(options).length > 0 ? options : undefined,
  };
}

async function revise(draft: Draft, table: Game): Promise<void> {
  const { costs, options } = readingOf(draft);
  await editWork((now) => {
    // The export of a game of costs holds payoffs, and leaves it a game of costs.
    const exported = !costs && !!now.reading?.costs && tableHasSignsOf(now, table);
    const reading = exported ? now.reading : { ...now.reading, costs, options };
    return withTable({ ...now, reading }, table);
  });
}

/** Takes up a draft, as new payoffs for the game on screen or as a game of its own, or throws to say why not. */
export async function acceptDraft(draft: Draft, asRevision: boolean): Promise<void> {
  const { source, reading, table, revises } = draft;
  const { imported, summary, refusal = { parts: [] } } = reading;
  if (!imported || !table) throw new Unreadable(refusal, hasCells(draft) ? () => showPreview(draft) : undefined);
  const previewed = preview.peek() === draft;
  const warnings = previewed ? [] : reading.warnings; // A preview has shown them.
  const sheet = summary.sheet ? `sheet “${summary.sheet}” of ` : "";
  const remembered = readingOf(draft);
  const asLosses = remembered.costs ? ["The numbers were read as costs."] : [];
  if (asRevision && revises) {
    await revise(draft, revises.table);
    const changes = changesOf(revises.game, revises.table).map(({ text }) => text);
    const details = [...asLosses, ...changes, "Everything else was kept."];
    announce(`Updated the ${sizeText(table)} payoffs from ${sheet}the ${imported.format}.`, details, warnings);
    return;
  }
  const fileName = source instanceof File ? source.name.replace(/\.\w+$/, "").slice(0, limits.textLength) : "";
  const title = imported.link ? table.title : table.title || fileName || "Pasted game";
  const opened = { ...table, title, ...((remembered.costs || remembered.options) && { reading: remembered }) };
  await inTurn(() => adoptGame(opened, imported.link, true));
  const text = `Imported a ${sizeText(table)} game from ${sheet}the ${imported.format}.`;
  const offers =
    summary.layout && !previewed && !remembered.costs
      ? [{ label: "These are costs", run: () => editGame(asCosts) }]
      : [];
  const names = previewed ? [] : describe(table, imported.labelled);
  announce(text, [...names, ...asLosses], warnings, offers);
}

/** Whether a file has enough of a grid for a range to be chosen in it. */
export function hasCells({ reading: { summary } }: Draft): boolean {
  return (summary.cells ?? []).filter(({ cells }) => cells.length > 1).length > 1;
}

function showPreview(draft: Draft): void {
  batch(() => {
    dismiss("import");
    dialog.value = "import";
    chosenOptions.value = draft.options;
    preview.value = draft;
  });
}

/** Imports what is in `source` or opens its preview, or throws to say why not. */
export async function importGame(source: Blob, alwaysPreview = false): Promise<void> {
  const talk = await readTalk(source);
  if (talk) return playTalk(talk);
  await leaveTalk(); // A scene would not keep the game.
  const draft = await inTurn(() => firstDraft(source, game.peek()));
  const { log, reading, table } = draft;
  // Another sheet of a workbook might hold a game.
  const onlyALog = (reading.summary.likeLog || !table) && (reading.summary.sheets?.length ?? 0) <= 1;
  if (onlyALog && log?.sides.length === 1 && !alwaysPreview) return importLog(source, log.sides);
  if (needsPreview(draft) || (alwaysPreview && (table || hasCells(draft)))) showPreview(draft);
  else await acceptDraft(draft, true);
}

/** Opens the form in which a person lists what they guard. */
export function startFromTargets(): void {
  batch(() => {
    dialog.value = "import";
    importForm.value = "targets";
  });
}

/** Makes a new game of a list of targets, or throws to say why not. */
export async function importTargets(text: string): Promise<void> {
  await leaveTalk();
  const draft = await inTurn(() => readDraft(new Blob([text]), undefined, { layout: "targets" }));
  const { table } = draft;
  await acceptDraft({ ...draft, table: table && { ...table, title: table.title || "Guard some targets" } }, false);
}

/** Fields are named by their headings, so a choice that changes the headings makes those after it meaningless. */
const FIELDS = ["rows", "columns", "payoff", "columnPayoff", "winner"];
const OF_A_LAYOUT = [...FIELDS, "average", "symmetric", "pairs"];
const UNDOES: Record<string, string[]> = {
  sheet: ["range", "layout", "decimal", "fill", "sides", ...OF_A_LAYOUT],
  encoding: FIELDS,
  range: FIELDS,
  layout: OF_A_LAYOUT,
};

/** Reads the previewed file again with some options changed. Only the latest of several quick changes is read. */
export function chooseOptions(change: ReadingOptions): Promise<void> {
  const undone = Object.keys(change).flatMap((option) => UNDOES[option] ?? []);
  const kept = Object.entries(chosenOptions.peek()).filter(([option]) => !undone.includes(option));
  const options: ReadingOptions = { ...Object.fromEntries(kept), ...change };
  chosenOptions.value = options;
  return inTurn(async () => {
    const shown = preview.peek();
    if (!shown || chosenOptions.peek() !== options) return;
    const earlier = shown.choices.filter(({ option }) => !undone.includes(option));
    const draft = await readDraft(shown.source, game.peek(), options, earlier);
    if (preview.peek() === shown) preview.value = draft;
  });
}
