import type { VNode } from "preact";
import { openDialog, presenting, soloChart, view } from "../state/layout";
import { openNextExample } from "../state/opening";
import { run } from "../state/solving";
import { Button } from "../ui/Button";
import { chartNames } from "../views/solve/SolveView";

/** Where full screen is refused, as on a phone, the large layout is still worth having. */
export function present(on: boolean): void {
  presenting.value = on;
  if (on) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}

/** Goes through the charts one at a time, and then back to all of them. */
export function nextChart(): void {
  const names = chartNames(run.report.peek());
  soloChart.value = names[names.indexOf(soloChart.peek()) + 1] ?? "";
}

export function PresentTools(): VNode {
  return (
    <nav class="header-tools present-tools" aria-label="Presentation">
      {view.value === "solve" && (
        <Button look="quiet" shortcut="C" onClick={nextChart}>
          {soloChart.value ? "Next chart" : "One chart"}
        </Button>
      )}
      <Button look="quiet" shortcut="N" onClick={openNextExample}>
        Next example
      </Button>
      <Button look="quiet" shortcut="Q" onClick={() => openDialog("share")}>
        Share
      </Button>
      <Button look="quiet" shortcut="Esc" onClick={() => present(false)}>
        Leave
      </Button>
    </nav>
  );
}
