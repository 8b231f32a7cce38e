import { effect } from "@preact/signals";
import { render } from "preact";
import { App } from "./shell/App";
import { listenForImports } from "./shell/drops";
import { listenForKeys } from "./shell/keys";
import { addressContinually, followAddress } from "./state/address";
import { followEdits } from "./state/choices";
import { styleContinually } from "./state/metrics";
import { sentence } from "./state/notices";
import { loadGallery } from "./state/opening";
import { fatal, pageState, run, solveContinually } from "./state/solving";
import { saveContinually } from "./state/storage";
import { surveyContinually } from "./state/surveys";
import { game } from "./state/work";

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
  styleContinually();
  effect(() => {
    document.body.dataset.state = pageState.value;
  });
  effect(() => {
    document.title = game.value?.title ? `${game.value.title} · GSAS Playground` : "GSAS Playground";
  });
  root.replaceChildren();
  render(<App />, root);
  followEdits();
  solveContinually();
  surveyContinually();
  saveContinually();
  // Saved work and the first example show while the engine is on its way.
  const opened = followAddress().then(() => {
    addressContinually();
    listenForKeys();
    listenForImports();
  });
  await Promise.all([loadGallery(), opened]);
  effect(function () {
    if (!run.report.value && pageState.value !== "error") return;
    keepForOffline();
    this.dispose();
  });
}

start(document.getElementById("app") ?? document.body).catch((error: unknown) => {
  fatal.value = sentence(error);
});
