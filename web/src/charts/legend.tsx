import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { palette } from "../state/metrics";
import { paintCross, paintDiamond } from "./paint";

export interface LegendItem {
  label: string;
  shape: "box" | "line" | "diamond" | "dot" | "ring" | "cross";
  colour?: string;
  dash?: number[];
}

export function swatchWidth({ shape }: LegendItem): number {
  return Math.round(palette.peek().rem * (shape === "line" ? 1.3 : 0.8));
}

/** Paints an item's swatch from x rightwards, centred on y. The page and the PNG share it. */
export function paintSwatch(context: CanvasRenderingContext2D, item: LegendItem, x: number, y: number): void {
  const width = swatchWidth(item);
  if (item.shape === "cross") {
    paintCross(context, x + width / 2, y, palette.peek().ink);
    return;
  }
  const radius = width / 2 - 1.5;
  context.fillStyle = context.strokeStyle = item.colour ?? palette.peek().ink;
  context.lineWidth = 2;
  context.beginPath();
  if (item.shape === "diamond") paintDiamond(context, x + width / 2, y);
  else if (item.shape === "box") context.roundRect(x, y - width / 2, width, width, 2);
  else if (item.shape === "line") {
    context.moveTo(x, y);
    context.lineTo(x + width, y);
  } else context.arc(x + width / 2, y, radius, 0, 2 * Math.PI);
  context.setLineDash(item.dash ?? []);
  if (item.shape === "line" || item.shape === "ring") context.stroke();
  else context.fill();
  context.setLineDash([]);
}

function Swatch({ item }: { item: LegendItem }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [width, height] = [swatchWidth(item), Math.round(palette.value.rem)];
  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    [context.canvas.width, context.canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
    context.scale(devicePixelRatio, devicePixelRatio);
    paintSwatch(context, item, 0, height / 2);
  });
  return <canvas ref={canvas} style={{ width: `${width}px`, height: `${height}px` }} />;
}

export function Legend({ items }: { items: LegendItem[] }): VNode {
  return (
    <ul class="legend">
      {items.map((item, k) => (
        <li key={k} title={item.label}>
          <Swatch item={item} />
          <span>{item.label}</span>
        </li>
      ))}
    </ul>
  );
}
