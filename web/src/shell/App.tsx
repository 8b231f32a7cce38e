import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { ExamplesDialog } from "../dialogs/ExamplesDialog";
import { ExportDialog } from "../dialogs/ExportDialog";
import { HelpDialog } from "../dialogs/HelpDialog";
import { ImportDialog } from "../dialogs/ImportDialog";
import { ReportDialog } from "../dialogs/ReportDialog";
import { ShareDialog } from "../dialogs/ShareDialog";
import { GamePanel } from "../editor/GamePanel";
import { type DialogName, dialog, embedded, type View, view } from "../state/layout";
import { fatal, solverIsLoading } from "../state/solving";
import { game } from "../state/work";
import { Problem } from "../ui/Problem";
import { AnswerView } from "../views/answer/AnswerView";
import { ChoiceBar } from "../views/ChoiceBar";
import { LabView } from "../views/lab/LabView";
import { PlayView } from "../views/play/PlayView";
import { SettingsDialog } from "../views/solve/SettingsDialog";
import { SolveView } from "../views/solve/SolveView";
import { WhatIfView } from "../views/whatif/WhatIfView";
import { dropping } from "./drops";
import { Header } from "./Header";
import { Loading } from "./Loading";
import { Notices } from "./Notices";
import { ResultBar } from "./ResultBar";
import { Splitter } from "./Splitter";
import { Tabs } from "./Tabs";

type Part = () => VNode | null;

const VIEW_PARTS: Record<View, Part> = {
  solve: SolveView,
  answer: AnswerView,
  whatif: WhatIfView,
  play: PlayView,
  lab: LabView,
};

const DIALOGS: Record<DialogName, Part> = {
  examples: ExamplesDialog,
  import: ImportDialog,
  export: ExportDialog,
  share: ShareDialog,
  report: ReportDialog,
  settings: SettingsDialog,
  help: HelpDialog,
};

function Stage(): VNode {
  const stage = useRef<HTMLDivElement>(null);
  const Open = VIEW_PARTS[view.value];
  const panel = embedded.value ? {} : ({ role: "tabpanel", "aria-labelledby": `tab-${view.value}` } as const);
  return (
    <div class="stage" ref={stage}>
      {!embedded.value && <Tabs />}
      {!embedded.value && <ResultBar stage={stage} />}
      {view.value !== "lab" && <ChoiceBar />}
      <div id="view" class={`view view-${view.value}`} {...panel}>
        <h2 class="sr-only">Results</h2>
        <Open />
      </div>
    </div>
  );
}

function Workspace(): VNode {
  const shown = fatal.value ? undefined : game.value;
  return (
    <main class="workspace">
      {!embedded.value && (shown ? <GamePanel game={shown} /> : <div class="game-panel" />)}
      {!embedded.value && shown && <Splitter />}
      {shown && !solverIsLoading.value ? (
        <Stage />
      ) : (
        <div class="stage">
          {fatal.value ? <Problem>{fatal.value}</Problem> : <p class="waiting">Loading the solver…</p>}
        </div>
      )}
    </main>
  );
}

function Overlays(): VNode {
  const Open = dialog.value && DIALOGS[dialog.value];
  return (
    <>
      {Open && <Open />}
      {dropping.value && <div class="drop-zone">Drop a file to import it</div>}
    </>
  );
}

export function App(): VNode {
  return (
    <>
      <Loading />
      <Header />
      <Workspace />
      <Notices />
      <Overlays />
    </>
  );
}
