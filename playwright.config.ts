// The browser tests and the benchmarks, both on the built site.
import { defineConfig } from "@playwright/test";

// The test workers inherit the choice through the environment.
process.env.TEST_PORT ??= String(20_000 + (process.pid % 10_000));
const PORT = process.env.TEST_PORT;

export default defineConfig({
  forbidOnly: true,
  workers: 2,
  fullyParallel: true,
  grepInvert: process.env.TEST_ALL ? undefined : /@slow/,
  reporter: "list",
  expect: { timeout: 20_000 },

  use: {
    baseURL: `http://127.0.0.1:${PORT}/`,
    viewport: { width: 1440, height: 900 },
    actionTimeout: 20_000,
    launchOptions: { executablePath: process.env.CHROMIUM },
  },
  projects: [
    {
      name: "browser",
      testDir: "tests",
      testIgnore: "sage/*",
      timeout: 240_000,
      use: { reducedMotion: process.env.TEST_ALL ? "no-preference" : "reduce" },
    },
    { name: "sage", testDir: "tests/sage", timeout: 300_000 },
    { name: "picture", testDir: "scripts/lib" },
    {
      name: "bench",
      testDir: "scripts/benchmarks",
      testMatch: "*.bench.ts",
      timeout: 1_800_000,
      workers: 1,
      fullyParallel: false,
    },
  ],
  webServer: {
    command: `vite preview --config www/vite.config.ts --host 127.0.0.1 --port ${PORT} --strictPort --bypass-lock`,
    url: `http://127.0.0.1:${PORT}/`,
  },
});
