import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { initSync } from "../../pkg/build/stripwise.js";

initSync({ module: readFileSync("pkg/build/stripwise_bg.wasm") });
export * from "../../pkg/build/stripwise.js";

const built = execFileSync("cargo", ["build", "--profile", "test", "--message-format", "json", "--quiet"]).toString();
const executable = built
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line).executable)
  .findLast(Boolean);

/** The native command line's report. */
export function native(...args) {
  return JSON.parse(execFileSync(executable, [...args, "--json"]));
}
