// The tools beside the mesh, and what each remembers.
import { listOf, oneOf, optional, stored, text, whole } from "../share/stored";

export const TOOLS = {
  steps: "Steps",
  caches: "Caches",
} as const;

export type Tool = keyof typeof TOOLS;

export const tool = stored<Tool>("tool", "steps", oneOf(Object.keys(TOOLS) as Tool[]));

/** The lines of the cache chart, each as `algorithm:policy`. With none, it shows the present result. */
export const curves = stored("curves", [], listOf(text));
/** The corner that was clicked, which stands for a maximal strip through its triangle. */
export const picked = stored<number | null>("pick", null, optional(whole()));
export const sequence = stored("sequence", "1 2 3 4 5 6 4 2 7 6 5 1 3 7", text);
