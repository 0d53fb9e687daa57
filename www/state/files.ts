// Files in and out. Nothing leaves the browser.

import { plural } from "../format";
import { turnTo } from "../lessons/turn";
import type { Address } from "../share/address";
import { readDemo, readOwn } from "../share/demo";
import { bundle } from "./bundle";
import { complain, tell } from "./notices";
import type { Session } from "./session";
import { sourceName, type Entry } from "./task";
import { camera } from "./view";

export async function openFiles(session: Session, address: Address, given: Entry[] | Promise<Entry[]>): Promise<void> {
  let entries: Entry[] = [];
  try {
    if ((entries = await given).length === 0) return;
    if (entries.length === 1) {
      const [link, lesson] = [await readDemo(entries[0]!.file), await readOwn(entries[0]!.file, "stripwise-lesson")];
      if (link !== null) return await address.visit(link);
      if (lesson) return await turnTo(address, JSON.stringify(lesson), 0);
    }
    const { source, rivals } = await bundle(entries);
    if (!(await session.open(source))) return;
    camera.value = null;
    if (rivals.length > 0)
      tell(`Opened ${sourceName(source)}, and left ${plural(rivals.length, "other file")} such as ${rivals[0]}.`);
  } catch (error) {
    complain(entries.length === 1 ? entries[0]!.path : "These files", error);
  }
}

export function stem(session: Session): string {
  return sourceName(session.task.value.source).replace(/\.[^.]*$/, "");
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
  const name = `${stem(session)}.${extension}`;
  try {
    const files = await session.files(name);
    if (files.length === 1) return save(name, files[0]!.bytes);
    const { zipSync } = await import("fflate");
    save(`${name}.zip`, zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])), { level: 0 }));
  } catch (error) {
    complain(name, error);
  }
}
