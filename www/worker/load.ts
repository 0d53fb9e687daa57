// From a source to a model.
import bunny from "bunny";
import type { Entry, Source } from "../state/task";
import type { Core, Model } from "./module";

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

/** Adds the path of each file that the mesh refers to and finds to `used`. */
export function load({ Model }: Core, source: Source, used: Set<string>): Model {
  if (source.kind === "files") {
    const { main, others } = source;
    return Model.read(bytesOf(main), (reference) => {
      const entry = find(others, main.path.replace(/[^/]*$/, "") + reference);
      if (entry) used.add(entry.path);
      return entry && bytesOf(entry);
    });
  }
  if (source.id !== "bunny") return Model.sample(source.id, source.size);
  return Model.fromTriangles(Float32Array.from(bunny.positions.flat()), Uint32Array.from(bunny.cells.flat()));
}

function bytesOf({ file }: Entry): Uint8Array {
  return new Uint8Array(new FileReaderSync().readAsArrayBuffer(file));
}

/** By its path, or else by its name alone if only one file has that, since picked files lose their folders. */
function find(entries: Entry[], path: string): Entry | undefined {
  const names: string[] = [];
  for (const name of path.split("/")) {
    if (name === "..") names.pop();
    else if (name && name !== ".") names.push(name);
  }
  const plain = (text = ""): string => text.normalize().toLowerCase();
  const namesakes = entries.filter((entry) => plain(entry.path.split("/").at(-1)) === plain(names.at(-1)));
  return namesakes.length === 1
    ? namesakes[0]
    : namesakes.find((entry) => plain(entry.path) === plain(names.join("/")));
}
