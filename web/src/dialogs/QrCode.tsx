import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { encode } from "uqr";

/** What the largest QR code holds. */
export const MOST_QR_BYTES = 2953;
/** The standard's margin, in modules. */
const QUIET_ZONE = 4;
const MODULE_PIXELS = 8;

/** Black on white in either theme, since some cameras read nothing else. */
export function QrCode({ text }: { text: string }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    const { size, data } = encode(text, { ecc: "L", boostEcc: true, border: QUIET_ZONE });
    context.canvas.width = context.canvas.height = size * MODULE_PIXELS;
    context.scale(MODULE_PIXELS, MODULE_PIXELS);
    context.fillStyle = "#fff";
    context.fillRect(0, 0, size, size);
    context.fillStyle = "#000";
    for (const [y, row] of data.entries()) {
      for (const [x, filled] of row.entries()) if (filled) context.fillRect(x, y, 1, 1);
    }
  }, [text]);
  return <canvas ref={canvas} class="qr" role="img" aria-label="QR code of the link" />;
}
