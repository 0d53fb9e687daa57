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
