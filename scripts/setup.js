// Installs what is missing and builds what is stale. With --browser, it also makes sure of Chromium.

import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { findBrowser } from "./browser.js";

/**
 * @param {string} command
 * @returns {void}
 */
function run(command) {
  if (spawnSync(command, { shell: true, stdio: "inherit" }).status !== 0) fail(`"${command}" failed.`);
}

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(message);
  process.exit(1);
}

if (spawnSync("cargo", ["--version"]).status !== 0) fail("Stripwise needs Rust. Get it from https://rustup.rs.");

const installed = "node_modules/.package-lock.json";
// npm runs "prepare" just after it has installed them itself.
const isFresh = process.env.npm_lifecycle_event === "prepare" && existsSync("node_modules/binaryen");
if (!isFresh && (!existsSync(installed) || statSync(installed).mtimeMs < statSync("package-lock.json").mtimeMs)) {
  console.error("Installing the npm packages in package-lock.json");
  run("npm ci --include=dev --ignore-scripts");
}

run("cargo xtask wasm");
run("node node_modules/typescript/bin/tsc --project pkg");

if (process.argv.includes("--browser") && !findBrowser()) {
  if (process.getuid?.() !== 0 || !existsSync("/etc/debian_version")) {
    fail("The tests need Chromium or Chrome. Put it on PATH, or name it in STRIPWISE_BROWSER.");
  }
  console.error("Installing Debian's package chromium");
  run("apt-get update && apt-get install -y --no-install-recommends chromium");
}
