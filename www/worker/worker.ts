// All computing happens here. Every call carries its whole task, so the page can end the worker at any time.

import bunny from "bunny";
import { expose, transfer } from "comlink";
import init, { catalogue, checkOptions, Model, type Output } from "../../pkg/build/stripwise.js";
import type { Catalogue, NamedFile, OnProgress, Options, Report, Scene, Trace } from "../core";
import { sourceKey, type Source, type Task } from "../state/task";

import { gather, workersFor } from "./helpers";

const ready = init();

/** Keeps the last value of something that is slow to make, and frees the one before. */
class Latest<T extends { free(): void }> {
  private kept?: { key: string; value: T };

  async get(key: string, make: () => Promise<T>): Promise<T> {
    if (this.kept?.key !== key) {
      const value = await make();
      this.kept?.value.free();
      this.kept = { key, value };
    }
    return this.kept.value;
  }
}

const models = new Latest<Model>();
const outputs = new Latest<Output>();

async function load(source: Source): Promise<Model> {
  await ready;
  if (source.kind === "file") return Model.read(new Uint8Array(await source.file.arrayBuffer()));
  if (source.id !== "bunny") return Model.sample(source.id, source.size);
  return Model.fromTriangles(Float32Array.from(bunny.positions.flat()), Uint32Array.from(bunny.cells.flat()));
}

function modelOf({ source }: Task): Promise<Model> {
  return models.get(sourceKey(source), () => load(source));
}

function outputOf(task: Task, onProgress: OnProgress): Promise<Output> {
  const key = sourceKey(task.source) + JSON.stringify(task.options);
  return outputs.get(key, async () => {
    const model = await modelOf(task);
    const workers = workersFor(task, model.triangles());
    const own = (): Uint32Array[] => model.share(task.options, report(onProgress), 0, workers);
    return model.stripify(task.options, report(onProgress), workers > 1 ? await gather(task, workers, own) : undefined);
  });
}

/** Comlink's proxies answer every property, which would confuse the module's `call`. */
function report(onProgress: OnProgress): OnProgress {
  return (...progress) => void onProgress(...progress);
}

function buffersOf(value: object): ArrayBuffer[] {
  return Object.values(value).flatMap((field) => (ArrayBuffer.isView(field) ? [field.buffer as ArrayBuffer] : []));
}

const api = {
  async catalogue(): Promise<Catalogue> {
    await ready;
    const all = catalogue();
    return { ...all, samples: [{ id: "bunny", name: "Stanford bunny", size: undefined }, ...all.samples] };
  },

  async check(options: Options): Promise<void> {
    await ready;
    checkOptions(options);
  },

  async triangles(task: Task): Promise<number> {
    return (await modelOf(task)).triangles();
  },

  async share(task: Task, worker: number, workers: number): Promise<Uint32Array[]> {
    return (await modelOf(task)).share(task.options, () => {}, worker, workers);
  },

  async run(task: Task, onProgress: OnProgress): Promise<{ report: Report; scene: Scene }> {
    await modelOf(task);
    const start = performance.now();
    const output = await outputOf(task, onProgress);
    const milliseconds = performance.now() - start;
    onProgress("Colouring", 1);
    const scene = output.scene();
    return transfer({ report: { ...output.report(), milliseconds }, scene }, buffersOf(scene));
  },

  async record(task: Task, onProgress: OnProgress): Promise<Trace> {
    const trace = (await modelOf(task)).record(task.options, report(onProgress));
    return transfer(trace, buffersOf(trace));
  },

  async files(task: Task, name: string, onProgress: OnProgress): Promise<NamedFile[]> {
    const files = (await outputOf(task, onProgress)).files(name);
    return transfer(files, files.flatMap(buffersOf));
  },
};

export type Api = typeof api;
expose(api);
