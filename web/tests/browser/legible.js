/** Checks that what is on show can be read. */
import axe from "axe-core";

/** Runs in the page. Lists the text that is cut short or squeezed, and the text and charts that lie outside the window. */
function unreadable(mayScroll) {
  const faults = [];
  const shown = (element) =>
    element.checkVisibility({ visibilityProperty: true }) && !element.closest(".sr-only, option");
  for (const element of document.querySelectorAll("#app *")) {
    const own = [...element.childNodes].flatMap((node) => (node.nodeType === Node.TEXT_NODE ? node.data.trim() : []));
    const text = element.matches("input[type=text]") ? element.value : own.join("");
    if (!(text || element.matches("canvas")) || !shown(element)) continue;
    const [name, box] = [text || element.ariaLabel, element.getBoundingClientRect()];
    const clips = getComputedStyle(element).overflowX !== "visible";
    if (/\w…/.test(text) || (clips && element.scrollWidth > element.clientWidth + 1)) faults.push(`cut short: ${name}`);
    const lines = new Set([...element.getClientRects()].map(({ top }) => Math.round(top))).size;
    if (lines > 3 && box.width < 6 * Number.parseFloat(getComputedStyle(element).fontSize))
      faults.push(`squeezed: ${name}`);
    let [top, bottom] = [0, innerHeight];
    for (let around = element.parentElement; around; around = around.parentElement) {
      if (getComputedStyle(around).overflowY === "visible") continue;
      const frame = around.getBoundingClientRect();
      [top, bottom] = [Math.max(top, frame.top), Math.min(bottom, frame.bottom)];
    }
    const beyond = !mayScroll && (box.top < top - 1 || box.bottom > bottom + 1);
    if (beyond || box.left < -1 || box.right > innerWidth + 1) faults.push(`off screen: ${name}`);
  }
  return faults;
}

export const illegible = (page, { mayScroll = false } = {}) => page.evaluate(unreadable, mayScroll);

export async function axeFaults(page, options = {}) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  return page.evaluate(async (given) => {
    const { violations } = await window.axe.run({ ...given, resultTypes: ["violations"] });
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    return serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  }, options);
}
