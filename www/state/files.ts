// Files in and out. Nothing leaves the browser.

import { complain } from "./notices";
import type { Session } from "./session";
import { sourceName } from "./task";
import { camera } from "./view";

let opened = 0;

export async function openFiles(session: Session, files: File[]): Promise<void> {
  const [file] = files;
  if (file && (await session.open({ kind: "file", file, key: `file ${String(++opened)}` }))) camera.value = null;
}

export function save(name: string, data: BlobPart): void {
  const link = Object.assign(document.createElement("a"), {
    download: name,
    href: URL.createObjectURL(new Blob([data])),
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export async function download(session: Session, extension: string): Promise<void> {
  const name = `${sourceName(session.task.value.source).replace(/\.[^.]*$/, "")}.${extension}`;
  try {
    for (const file of await session.files(name)) save(file.name, file.bytes);
  } catch (error) {
    complain(name, error);
  }
}
