/** The rows of the table in docs/performance.md. */

export type Target = [relation: "at least" | "at most", bound: number];

export const HEADING = "| What | Measured | Result | Target |\n|---|---|---|---|";

export function figure(value: number): string {
  return Number.isNaN(value) ? "not measured" : value.toLocaleString("en", { maximumSignificantDigits: 3 });
}

export function row(what: string, measured: string, judged?: number, unit = "", target?: Target): void {
  const met = judged === undefined || !target || (target[0] === "at least" ? judged >= target[1] : judged <= target[1]);
  const verdict = met || Number.isNaN(judged) ? "" : " **missed**";
  const result = judged === undefined ? "" : figure(judged) + (Number.isNaN(judged) ? "" : unit);
  console.log(`| ${what} | ${measured} | ${result} | ${target ? `${target.join(" ")}${unit}` : ""}${verdict} |`);
}
