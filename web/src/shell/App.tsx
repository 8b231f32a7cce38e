import type { VNode } from "preact";
import { GamePanel } from "../editor/GamePanel";
import { ParameterSliders } from "../editor/Parameters";
import type { Game } from "../model/game";
import { answerHidden } from "../state/exercise";
import { dialog, editorShown, embedded, narrow, presenting, view } from "../state/layout";
import { runOnShow } from "../state/precomputed";
import { fatal, solverIsLoading } from "../state/solving";
import { game } from "../state/work";
import { talk } from "../talk/playing";
import { SceneFrame } from "../talk/SceneFrame";
import { Problem } from "../ui/Problem";
import { ChoiceBar } from "../views/ChoiceBar";
import { SolveView } from "../views/solve/SolveView";
import { ChartPicker, soloChart } from "./charts";
import { dropping } from "./drops";
import { Header } from "./Header";
import { Loading } from "./Loading";
import { later, viewUsesGame } from "./later";
import { Notices } from "./Notices";
import { ResultBar } from "./ResultBar";
import { Splitter } from "./Splitter";
import { openTab, Tabs } from "./Tabs";
import { Welcome } from "./Welcome";

function Shown(): VNode {
  const [name, parts] = [answerHidden.value ? undefined : soloChart.value, later.value];
  const View = view.value === "solve" ? SolveView : parts?.VIEW_PARTS[view.value];
  const Whole = answerHidden.value ? parts?.Exercise : View;
  const hasPicture = Whole === SolveView && !name && !!runOnShow.value;
  if (solverIsLoading.value && !hasPicture) return <p class="waiting">Loading the solver…</p>;
  if (!Whole || (!parts && (presenting.value || embedded.value))) return <p class="waiting">Loading…</p>;
  return (
    <>
      <h2 class="sr-only">Results</h2>
      {viewUsesGame() && <ChoiceBar />}
      {name && parts ? <parts.Picture key={name} name={name} /> : <Whole />}
    </>
  );
}

function Stage({ of }: { of: Game }): VNode {
  const [tabbed, tab] = [!embedded.value && !talk.value, openTab.value];
  const panel = tabbed ? ({ role: "tabpanel", "aria-labelledby": `tab-${tab}` } as const) : {};
  return (
    <div class="stage">
      {tabbed && !presenting.value && !answerHidden.value && <Welcome />}
      {tabbed && (
        <div class="tab-row">
          <Tabs />
          {presenting.value && tab !== "game" && !answerHidden.value && <ChartPicker />}
        </div>
      )}
      {tab !== "game" && tab !== "lab" && !hasPane() && <ParameterSliders game={of} />}
      <div id="view" class={`view view-${tab}`} {...panel}>
        {tab === "game" ? <GamePanel game={of} /> : <Shown />}
      </div>
      {tab === "game" && <ResultBar />}
    </div>
  );
}

/** Whether the game has a pane of its own, and not a tab or nothing. */
function hasPane(): boolean {
  if (talk.value) return editorShown.value;
  if (!viewUsesGame()) return false;
  return !embedded.value && !narrow.value && (editorShown.value || !presenting.value);
}

function Workspace(): VNode {
  const [shown, playing] = [fatal.value ? undefined : game.value, talk.value];
  const panes = (
    <>
      {hasPane() && (shown ? <GamePanel game={shown} /> : <div class="game-panel" />)}
      {hasPane() && shown && <Splitter />}
      {shown ? (
        <Stage key={playing?.entry} of={shown} />
      ) : (
        <div class="stage">
          {fatal.value ? <Problem>{fatal.value}</Problem> : <p class="waiting">Loading the solver…</p>}
        </div>
      )}
    </>
  );
  return playing ? <SceneFrame talk={playing}>{panes}</SceneFrame> : <main class="workspace">{panes}</main>;
}

function Overlays(): VNode {
  const Open = dialog.value && later.value?.DIALOGS[dialog.value];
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
