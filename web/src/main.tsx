import { effect } from "@preact/signals";
import { render } from "preact";
import { App } from "./shell/App";
import { listenForImports } from "./shell/drops";
import { listenForKeys } from "./shell/keys";
import { loadLater, loadLaterWhenWanted } from "./shell/later";
import { solveBeforeRendering } from "./shell/rendering";
import { followAddress, keepAddress } from "./state/address";
import { announceLostChoices } from "./state/lostChoices";
import { applyStyle } from "./state/metrics";
import { sentence } from "./state/notices";
import { loadGallery } from "./state/opening";
import { fatal, pageState, run, startSolving } from "./state/solving";
import { keepSaving } from "./state/storage";
import { game } from "./state/work";
import { keepUnfinishedText } from "./ui/unfinished";

/** Only the site has a service worker; the single file needs none. What it fetches must not delay the first answer. */
function keepForOffline(): void {
  const script = document.querySelector<HTMLElement>("[data-offline]")?.dataset.offline;
  try {
    if (script) navigator.serviceWorker.register(script).catch(() => {});
  } catch {
    // Plain HTTP and blocked storage allow no service worker. The page works online all the same.
  }
}

async function start(root: HTMLElement): Promise<void> {
  applyStyle();
  keepUnfinishedText();
  effect(() => {
    document.body.dataset.state = pageState.value;
  });
  effect(() => {
    document.title = game.value?.title ? `${game.value.title} · GSAS Playground` : "GSAS Playground";
  });
  solveBeforeRendering();
  root.replaceChildren();
  render(<App />, root);
  loadLaterWhenWanted();
  announceLostChoices();
  startSolving();
  keepSaving();
  // Saved work, or the first example with its precomputed answer, shows while the engine is on its way.
  await followAddress();
  keepAddress();
  listenForKeys();
  listenForImports();
  await loadGallery();
  effect(function () {
    if (!run.report.value && pageState.value !== "error") return;
    keepForOffline();
    loadLater().catch(() => {}); // It is reported when something needs it.
    this.dispose();
  });
}

start(document.getElementById("app") ?? document.body).catch((error: unknown) => {
  fatal.value = sentence(error);
});
