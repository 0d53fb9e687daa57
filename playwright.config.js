import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browser.js";

const port = Number(process.env.STRIPWISE_PORT ?? 4381);
// A sub-path, as on a project's pages.
const url = `http://127.0.0.1:${port}/some/path/`;

export default defineConfig({
  testDir: "tests/browser",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  workers: 1,
  forbidOnly: true,
  reporter: "list",
  use: {
    baseURL: url,
    viewport: { width: 1280, height: 800 },
    serviceWorkers: "block",
    launchOptions: launchOptions(),
  },
  webServer: {
    command: `vite preview --port ${port} --strictPort --base /some/path/`,
    url,
    // A server that is killed outright leaves its lock, which can stop the next run.
    gracefulShutdown: { signal: "SIGTERM", timeout: 5000 },
  },
});
