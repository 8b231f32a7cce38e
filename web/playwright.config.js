import { defineConfig } from "@playwright/test";
import { CHROMIUM_FLAGS } from "./scripts/chromium.ts";

export default defineConfig({
  projects: ["browser", "journeys"].map((name) => ({ name, testDir: `tests/${name}` })),
  // A page keeps more than a core busy. The timeouts only end a hang; nothing here measures speed.
  workers: 2,
  fullyParallel: true,
  timeout: 240_000,
  expect: { timeout: 60_000 },
  forbidOnly: true,
  reporter: "list",
  use: {
    viewport: { width: 1280, height: 720 },
    actionTimeout: 60_000,
    reducedMotion: "reduce",
    serviceWorkers: "block", // Filling the offline cache would add a quarter to the cost of opening a page.
    launchOptions: {
      executablePath: process.env.CHROMIUM,
      args: CHROMIUM_FLAGS,
    },
  },
});
