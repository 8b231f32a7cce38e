import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["src/**/*.test.ts"],
    environment: "happy-dom",
    globalSetup: "tests/unit/bundleWorker.js",
    setupFiles: "tests/unit/engineInNode.js",
    maxWorkers: "100%",
    allowOnly: false,
    // The timeouts only end a hang.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000, interval: 10 } },
  },
});
