/**
 * A canvas context that writes SVG, for as much of the interface as the charts use. A real context keeps
 * the state. svgcanvas does not serve: it reads fonts through a style attribute, which the page's policy refuses.
 */

type Attributes = Record<string, string | number>;

function append(parent: Element | undefined, name: string, attributes: Attributes = {}): Element {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  parent?.append(element);
  return element;
}

const short = (...numbers: number[]): string => numbers.map((x) => Number(x.toFixed(2))).join(" ");

/** Slide programs do not read rgba(). */
function colour(part: "fill" | "stroke", style: unknown): Attributes {
  const [, rgb, alpha = 1] = /^rgba\((.*), (.*)\)$/.exec(String(style)) ?? [];
  return rgb ? { [part]: `rgb(${rgb})`, [`${part}-opacity`]: alpha } : { [part]: String(style) };
}

export interface Sheet {
  /** A context whose origin is at x, y of the picture. */
  contextAt(x: number, y: number, width: number, height: number): CanvasRenderingContext2D;
  text(): string;
}

export function svgSheet(width: number, height: number): Sheet {
  const root = append(undefined, "svg", { width, height, viewBox: short(0, 0, width, height) });
  return {
    contextAt: (x, y, ...size) => recorder(root, append(root, "g", { transform: `translate(${short(x, y)})` }), size),
    text: () => new XMLSerializer().serializeToString(root),
  };
}

function recorder(root: Element, first: Element, [width, height]: number[]): CanvasRenderingContext2D {
  const real = document.createElement("canvas").getContext("2d");
  if (!real) throw new Error("the browser gave no canvas");
  let [group, path] = [first, ""];
  const saved: Element[] = [];
  const draw = (name: string, attributes: Attributes): Element => {
    const transform = real.getTransform();
    return append(group, name, transform.isIdentity ? attributes : { ...attributes, transform: String(transform) });
  };
  const extend = (piece: string): void => {
    path += piece;
  };
  const box = (x: number, y: number, w: number, h: number): string =>
    `M${short(x, y)}h${short(w)}v${short(h)}h${short(-w)}z`;
  const own: Partial<CanvasRenderingContext2D> = {
    canvas: { width, height, getContext: () => context } as unknown as HTMLCanvasElement,
    save: () => saved.push(group) && real.save(),
    restore() {
      group = saved.pop() ?? first;
      real.restore();
    },
    beginPath() {
      path = "";
    },
    moveTo: (x, y) => extend(`M${short(x, y)}`),
    lineTo: (x, y) => extend(`${path ? "L" : "M"}${short(x, y)}`),
    closePath: () => extend(path && "z"),
    rect: (...sides) => extend(box(...sides)),
    roundRect: (x, y, w, h) => extend(box(x, y, w, h)),
    // The charts' arcs are whole circles.
    arc: (x, y, r) => extend(`M${short(x - r, y)}a${short(r, r, 0, 1, 0, 2 * r, 0, r, r, 0, 1, 0, -2 * r, 0)}z`),
    fill: () => draw("path", { d: path, ...colour("fill", real.fillStyle) }),
    fillRect: (...sides) => draw("path", { d: box(...sides), ...colour("fill", real.fillStyle) }),
    stroke: () =>
      draw("path", {
        d: path,
        fill: "none",
        ...colour("stroke", real.strokeStyle),
        "stroke-width": short(real.lineWidth),
        "stroke-linejoin": real.lineJoin,
        "stroke-dasharray": short(...real.getLineDash()) || "none",
      }),
    clip() {
      // Named by its shape, so that two pictures in one document cannot mix theirs up.
      const id = `clip-${path.replaceAll(" ", "_")}`;
      if (!root.querySelector(`[id="${id}"]`)) append(append(root, "clipPath", { id }), "path", { d: path });
      group = append(group, "g", { "clip-path": `url(#${id})` });
    },
    fillText(text, x, y) {
      const [, weight = "", size = "", family = ""] = /^(.*?) ?([\d.]+)px (.*)$/.exec(real.font) ?? [];
      // Slide programs ignore dominant-baseline too, so the text is moved to its alphabetic one.
      const [baseline, ascent] = [real.textBaseline, real.measureText(text).actualBoundingBoxAscent];
      real.textBaseline = "alphabetic";
      const drop = real.measureText(text).actualBoundingBoxAscent - ascent;
      real.textBaseline = baseline;
      draw("text", {
        x: short(x),
        y: short(y + drop),
        "text-anchor": real.textAlign === "center" ? "middle" : real.textAlign === "right" ? "end" : "start",
        "font-family": family,
        "font-size": size,
        "font-weight": weight || "normal",
        ...colour("fill", real.fillStyle),
      }).textContent = String(text).replace(/[\p{Cc}\uFFFE\uFFFF]/gu, " "); // XML cannot hold these.
    },
  };
  const context: CanvasRenderingContext2D = new Proxy(real, {
    get(target, key) {
      const value = Reflect.get(key in own ? own : target, key);
      return typeof value === "function" ? value.bind(target) : value;
    },
    set: (target, key, value) => Reflect.set(target, key, value),
  });
  return context;
}
