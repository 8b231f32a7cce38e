import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  type ChartData,
  type ChartOptions,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Title,
  Tooltip,
} from "chart.js";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Pair } from "../model/game";
import { palette } from "../state/metrics";
import { useDrag } from "../ui/useDrag";

Chart.register(BarController, BarElement, LineController, LineElement, PointElement, Filler, Title, Tooltip);
Chart.register(CategoryScale, LinearScale, LogarithmicScale);

/** A chart as Chart.js takes it, and what to paint by hand under and over its data. */
export interface Drawing {
  type: "bar" | "line";
  data: ChartData;
  options: ChartOptions;
  /** The least height at which it can be read. */
  leastRem?: number;
  /**
   * For a chart whose data are all painted by hand: everything that its axes and `fit` depend on.
   * While this stays the same the chart is only painted again, which takes a third of the time of an update.
   */
  layout?: string;
  /** Last changes to the options, once the canvas's size is known. */
  fit?(chart: Chart): void;
  under?(chart: Chart): void;
  over?(chart: Chart): void;
  /** Called with the pixel under the pointer as it moves or taps, and with none when a mouse leaves. */
  onPoint?(chart: Chart, at: Pair<number> | undefined): void;
  /** Called with the x value under a pressed pointer. `gesture` is the same object for a whole drag. */
  onDrag?(x: number, gesture: object): void;
}

function applyPalette(): void {
  const { ink, muted, line, surface, fontFamily, rem, textRem } = palette.peek();
  const { defaults } = Chart;
  Object.assign(defaults, { color: muted, borderColor: line, animation: false, maintainAspectRatio: false });
  Object.assign(defaults.font, { family: fontFamily, size: Math.round(textRem * rem) });
  const tooltip = {
    backgroundColor: ink,
    titleColor: surface,
    bodyColor: surface,
    displayColors: false,
    padding: rem / 2,
  };
  Object.assign(defaults.plugins.tooltip, tooltip);
}

/** A canvas that follows its drawing, its box and the screen's density. `grow` is its share of the card. */
export function Plot({ drawing, label, grow = 1 }: { drawing: Drawing; label: string; grow?: number }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const chart = useRef<Chart | undefined>(undefined);
  const latest = useRef(drawing);
  latest.current = drawing;
  /** The drawing whose data and options Chart.js has. */
  const given = useRef(drawing);
  // Chart.js resolves defaults and the kind of each axis once, so a change in either needs a new chart.
  const { type, options } = drawing;
  const shape = `${type} ${options.indexAxis} ${Object.values(options.scales ?? {}).map((scale) => scale?.type)}`;
  const style = palette.value;

  useLayoutEffect(() => {
    if (!canvas.current || !shape || !style) return;
    applyPalette();
    const paint = (layer: "under" | "over") => (on: Chart) => {
      on.ctx.save();
      latest.current[layer]?.(on);
      on.ctx.restore();
    };
    const byHand = {
      id: "byHand",
      beforeUpdate: (on: Chart) => latest.current.fit?.(on),
      beforeDatasetsDraw: paint("under"),
      afterDatasetsDraw: paint("over"),
    };
    const made = new Chart(canvas.current, { ...latest.current, plugins: [byHand] });
    chart.current = made;
    given.current = latest.current;
    return () => made.destroy();
  }, [shape, style]);

  function update(): void {
    if (!chart.current || given.current.data === drawing.data) return;
    given.current = drawing;
    chart.current.data = drawing.data;
    chart.current.options = drawing.options;
    chart.current.update("none");
  }

  useLayoutEffect(() => {
    if (given.current === drawing) return;
    const hasTooltip = !!chart.current?.tooltip?.getActiveElements().length;
    if (drawing.layout && drawing.layout === given.current.layout && !hasTooltip) chart.current?.draw();
    else update();
  }, [drawing]);

  const drag = useDrag((offset, _, gesture) => {
    const x = chart.current?.scales.x?.getValueForPixel(offset);
    if (x !== undefined) drawing.onDrag?.(x, gesture);
  });

  function point(event: PointerEvent): void {
    // A finger leaves as soon as it lifts, and what it tapped should stay lit.
    if (!chart.current || (event.type === "pointerleave" && event.pointerType !== "mouse")) return;
    update(); // The tooltip is made from the data.
    drawing.onPoint?.(chart.current, event.type === "pointerleave" ? undefined : [event.offsetX, event.offsetY]);
  }

  return (
    <div class="plot" style={{ flexGrow: grow, minHeight: `${drawing.leastRem ?? 6}rem` }}>
      <div class={drawing.onDrag ? "plot-box draggable" : "plot-box"} {...(drawing.onDrag && drag)}>
        <canvas
          ref={canvas}
          role="img"
          aria-label={label}
          onPointerMove={point}
          onPointerDown={point}
          onPointerLeave={point}
        />
      </div>
    </div>
  );
}
