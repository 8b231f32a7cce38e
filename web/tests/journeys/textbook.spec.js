/** What a teacher uses: the textbook's pictures, exercises, and maths in captions. */
import { pathToFileURL } from "node:url";
import { axeFaults } from "../browser/legible.js";
import { expect, pixelsOf, test } from "../browser/playground.js";
import { example, inProject } from "../gsas.js";

test("the envelope follows a chance, and striking out is kept in a link and exported", async ({ app, page }) => {
  await app.openGame(example("bismarck-sea"));
  await app.tab("Answer");
  await expect(page.getByTestId("envelope")).toContainText(
    "North in 70% of rounds, for a payoff of 1.7. At 100% it would be 2",
  );
  await page.getByRole("slider", { name: /North/ }).press("End");
  await expect(page.getByTestId("envelope")).not.toContainText("the deal does not allow");

  await app.choose("Picture", "Responses");
  const canvas = app.card("Best responses").locator(".plot canvas");
  for (const colour of ["row", "column"]) await expect.poll(() => pixelsOf(canvas, colour)).toBeGreaterThan(200);

  await app.choose("Picture", "Dominance");
  await expect(page.getByTestId("elimination")).toHaveText("No action is strictly dominated.");
  await app.choose("Kind of dominance", "Weak too");
  await app.press("Strike out");
  await app.press("Strike out");
  const link = await app.link();
  await page.goto("about:blank");
  await app.open(link);
  await expect(page.getByTestId("elimination")).toContainText("2. Air search’s South is strictly dominated by North.");
  await app.press("Best replies and dominance: explanation, table and export");
  const { name, content } = await app.saved(app.button("SVG"));
  expect(name).toMatch(/step.2/i);
  expect(String(content)).toContain(">Convoy</text>");
});

test("an exercise hides the answer, marks a strategy, outlasts a reload and then reveals", async ({
  app,
  freshProfile,
}) => {
  await app.open();
  await app.example("Battle of the Bismarck Sea");
  await app.press("Share");
  const plain = await app.field("Link").inputValue();
  await app.page.getByLabel(/As an exercise/).check();
  await expect(app.field("Link")).toHaveValue(new RegExp(`^(?!.*${plain.split("#")[1]}).+`));

  const student = await freshProfile({ viewport: { width: 390, height: 844 } });
  const { page } = await student.open(await app.field("Link").inputValue());
  await expect(page.getByRole("tab")).toHaveText(["Game", "Exercise"]);
  await student.tab("Game");
  await expect(student.field("Notes")).not.toHaveValue(/The value/);
  await expect(page.locator("body")).not.toContainText("1.7");
  await student.press("Export");
  await expect(student.button("Exact answer as JSON")).toBeDisabled();
  await student.press("Close");
  await student.tab("Exercise");

  await student.enter(student.field("Weight of North"), "lots");
  await expect(page.getByRole("alert")).toContainText("lots");
  await student.enter(student.field("Weight of North"), "1/4");
  await student.field("Weight of South").fill("75%");
  await student.press("Check");
  // North is played in 0.7 × 1/4 of the rounds, and not in 0.7 of them.
  await expect(page.getByTestId("mark")).toHaveText("It gives away 0.525 a round. Convoy’s best reply is North.");
  await page.waitForTimeout(1000); // The address follows after a pause.
  await page.reload();
  await expect(page.getByTestId("mark")).toContainText("0.525");
  await student.press("Show the answer");
  await expect(page.getByTestId("answer-share")).toHaveText(["70%", "30%"]);
  await student.shows("answer-value", 1.7);
  expect(await axeFaults(page)).toEqual([]);
});

for (const [where, address] of [
  ["on the site", undefined],
  ["in the single file", pathToFileURL(inProject("dist/gsas.html")).href],
]) {
  test(`a caption's maths is set ${where}, and all else stays text`, async ({ app, page }) => {
    const asked = [];
    page.on("request", (request) => asked.push(request.url()));
    await app.open(address);
    const text = String.raw`Pay $5 and $6 <b>now</b>: $\frac{1$, $\href{https://example.org}{x}$, $\ref{a}$.`;
    const captions = ["It costs $5 and $6.", String.raw`Hawk $\frac{v}{c}$ for {value}. ${text}`];
    const scenes = captions.map((caption) => ({
      title: "T",
      caption,
      view: "answer",
      chart: "envelope",
      game: example("pennies"),
    }));
    await app.drop("talk.json", JSON.stringify({ gsasDeck: 1, scenes }));
    await expect(app.card("The envelope")).toBeVisible();
    await expect(page.locator(".scene-words p")).toHaveText(captions[0]);
    expect(asked.join()).not.toContain("maths-");
    await app.press("Next");
    await expect(page.locator(".scene-words mfrac mi")).toHaveText(["v", "c"]);
    await expect(page.locator(".scene-words p")).toContainText(`for 0. ${text}`);
  });
}
