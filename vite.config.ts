import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { transformWithOxc, type Plugin } from "vite";
import { defineConfig } from "vitest/config";

/** Writes the service worker, with the list of all other files and a hash of them as its version. */
const offline: Plugin = {
  name: "offline",
  enforce: "post",
  async generateBundle(_, bundle) {
    const [path, hash] = ["www/offline/service-worker.ts", createHash("sha256")];
    for (const file of Object.values(bundle)) hash.update(file.type === "asset" ? file.source : file.code);
    const constants = `const FILES = ${JSON.stringify(Object.keys(bundle))};\nconst VERSION = "${hash.digest("hex")}";\n`;
    const { code } = await transformWithOxc(readFileSync(path, "utf8"), path);
    this.emitFile({ type: "asset", fileName: "offline.js", source: constants + code.replace("export {};", "") });
  },
};

export default defineConfig({
  base: "./",
  plugins: [offline],
  server: { host: "127.0.0.1", watch: { ignored: ["**/target/**"] } },
  preview: { host: "127.0.0.1" },
  worker: { format: "es" },
  optimizeDeps: { entries: ["index.html"], include: ["bunny", "fflate"] },
  test: { include: ["tests/unit/**/*.test.js"], testTimeout: 120_000 },
});
