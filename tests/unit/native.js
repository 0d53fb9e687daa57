import { readFileSync } from "node:fs";
import { initSync } from "../../pkg/build/stripwise.js";

initSync({ module: readFileSync("pkg/build/stripwise_bg.wasm") });
export * from "../../pkg/build/stripwise.js";

export { native } from "./command.js";
