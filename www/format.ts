import type { Report } from "./core";

export function count(value: number): string {
  return value.toLocaleString("en-US");
}

export function plural(value: number, noun: string): string {
  return `${count(value)} ${value === 1 ? noun : noun.replace(/(ex|y)?$/, pluralEnding)}`;
}

function pluralEnding(ending: string): string {
  return ending === "ex" ? "ices" : ending === "y" ? "ies" : "s";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The result's index buffer against the input's. */
export function saving({ indices, restarts, input_indices }: Report): string {
  const percent = Math.round(100 - (100 * (indices + restarts)) / (input_indices || 1));
  return percent === 0 ? "the same size" : `${Math.abs(percent)}% ${percent > 0 ? "smaller" : "larger"}`;
}
