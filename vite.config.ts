import { defineConfig } from "vitest/config";

export default defineConfig({
  base: "./",
  server: { host: "127.0.0.1", watch: { ignored: ["**/target/**"] } },
  preview: { host: "127.0.0.1" },
  worker: { format: "es" },
  optimizeDeps: { entries: ["index.html"], include: ["bunny"] },
  test: { include: ["tests/unit/**/*.test.js"], testTimeout: 120_000 },
});
