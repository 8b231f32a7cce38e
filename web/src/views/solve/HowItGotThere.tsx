import type { ComponentChildren, VNode } from "preact";
import type { Report } from "../../answers/solver";
import { isHidden } from "../../model/hidden";
import { setSwitches, sideIn, switches } from "../../state/selection";
import { Select } from "../../ui/Select";
import { Convergence } from "./Convergence";
import { learnersIn } from "./methods";
import { Race } from "./Race";
import { type InPanel, isSampled, shownExact } from "./shown";
import { Triangle } from "./Triangle";
import { WeightPaths } from "./WeightPaths";

interface Chart {
  title: string;
  fits(report: Report): boolean;
  draw(props: InPanel): ComponentChildren;
}

/** By their names in the selection. The first fits every run. */
const CHARTS: Record<string, Chart> = {
  distance: { title: "Distance from equilibrium", fits: () => true, draw: (props) => <Convergence {...props} /> },
  mixes: {
    title: "Possible mixes",
    fits: ({ sides, job }) => !!sides[sideIn(job.game)].region,
    draw: (props) => <Triangle {...props} exact={shownExact.value} />,
  },
  path: {
    title: "Path of the weights",
    fits: (report) => isSampled(report) && report.solution.fit !== "none" && !isHidden(report.job.game),
    draw: (props) => <WeightPaths {...props} exact={shownExact.value} />,
  },
  regret: { title: "Regret", fits: isSampled, draw: (props) => <Convergence {...props} regret /> },
  race: {
    title: "Race of the learners",
    fits: () => learnersIn(switches.value.rivals).length > 0,
    draw: (props) => <Race {...props} />,
  },
};

/** One panel for all the charts of the run's course. */
/** Only the charts that mark the exact answer ask for it, so that the others are not drawn again at each move of a slider. */
export function HowItGotThere({ report }: { report: Report }): VNode {
  const fitting = Object.entries(CHARTS).filter(([, { fits }]) => fits(report));
  const [name, chart] = fitting.find(([one]) => one === switches.value.progressAs) ?? fitting[0] ?? [];
  const tools = fitting.length > 1 && (
    <Select
      label="Show how it got there as"
      value={name ?? ""}
      options={fitting.map(([one, { title }]) => [one, title] as const)}
      onChange={(progressAs) => setSwitches({ progressAs })}
    />
  );
  return <>{chart?.draw({ report, exact: undefined, heading: "How it got there", tools })}</>;
}
