// All computing happens here. Every call carries its whole task, so the page can end the worker at any time.
import { expose, transfer } from "comlink";
import type {
  CacheRun,
  Catalogue,
  Culled,
  CullingView,
  DetailView,
  MergeTree,
  Refined,
  SegmentTree,
  NamedFile,
  OnProgress,
  Options,
  Report,
  Scene,
} from "../core";
import { indexed, type Recording } from "../player/recording";
import type { Result } from "../state/session";
import { sourceKey, type Task } from "../state/task";
import { gather, workersFor } from "./helpers";
import { load } from "./load";
import { withCore, type Core, type Culler, type Model, type Output, type Refiner } from "./module";

/** Keeps the last value of something that is slow to make, and frees the one before. */
class Latest<T extends { free(): void }> {
  private kept?: { core: Core; key: string; value: T };

  async get(core: Core, key: string, make: () => T | Promise<T>): Promise<T> {
    if (this.kept?.key !== key || this.kept.core !== core) {
      const value = await make();
      this.kept?.value.free();
      this.kept = { core, key, value };
    }
    return this.kept.value;
  }
}

const models = new Latest<Model>();
const outputs = new Latest<Output>();
/** The other files that each source has used. */
const references = new Map<string, Set<string>>();
let culler: Culler | undefined;
let refiner: Refiner | undefined;

function withModel<T>({ source }: Task, work: (model: Model, core: Core) => T | Promise<T>): Promise<T> {
  const key = sourceKey(source);
  const make = (core: Core): Model => load(core, source, references.set(key, new Set()).get(key)!);
  return withCore(async (core) => work(await models.get(core, key, () => make(core)), core));
}

/** How long the latest run took, with the time of any helpers. */
let milliseconds = 0;

/** `work` may run twice, as in `withCore`. */
function withOutput<T>(task: Task, onProgress: OnProgress, work: (output: Output, core: Core) => T): Promise<T> {
  return withModel(task, async (model, core) => {
    const make = async (): Promise<Output> => {
      const [workers, start] = [workersFor(task, model.triangles()), performance.now()];
      const own = (): Uint32Array[] => model.share(task.options, report(onProgress), 0, workers);
      const shares = workers > 1 ? await gather(task, workers, own) : undefined;
      milliseconds = performance.now() - start;
      return model.stripify(task.options, report(onProgress), shares);
    };
    return work(await outputs.get(core, sourceKey(task.source) + JSON.stringify(task.options), make), core);
  });
}

function quiet(): void {}

/** Comlink's proxies answer every property, which would confuse the module's `call`. */
function report(onProgress: OnProgress): OnProgress {
  return (...progress) => void onProgress(...progress);
}

function buffersOf(value: object): ArrayBuffer[] {
  return Object.values(value).flatMap((field) => (ArrayBuffer.isView(field) ? [field.buffer as ArrayBuffer] : []));
}

/** Advice takes a few quick runs, which on a larger mesh would be a long wait. */
const MOST_ADVISED = 500_000;

const api = {
  async catalogue(): Promise<Catalogue> {
    const all = await withCore((core) => core.catalogue());
    return { ...all, samples: [{ id: "bunny", name: "Stanford bunny", size: undefined }, ...all.samples] };
  },

  check(options: Options): Promise<void> {
    return withCore((core) => core.checkOptions(options));
  },

  async triangles(task: Task): Promise<number> {
    // Checking first spares making a sample in the lean module, and again in the full one.
    await api.check(task.options);
    return withModel(task, (model) => model.triangles());
  },

  share(task: Task, worker: number, workers: number): Promise<Uint32Array[]> {
    return withModel(task, (model) => model.share(task.options, quiet, worker, workers));
  },

  async run(task: Task, onProgress: OnProgress): Promise<Omit<Result, "task">> {
    const output = await withOutput(task, onProgress, (output) => output);
    onProgress("Colouring", 1);
    const [scene, report] = [output.scene(), output.report()];
    report.milliseconds = (report.milliseconds ?? 0) + milliseconds;
    const isAdvised = task.source.kind === "files" && report.input_triangles <= MOST_ADVISED;
    const advice = isAdvised ? await withModel(task, (model) => model.advise(task.options)) : [];
    return transfer(
      { report, scene, advice, used: [...(references.get(sourceKey(task.source)) ?? [])] },
      buffersOf(scene),
    );
  },

  report(task: Task): Promise<Report> {
    return withOutput(task, quiet, (output) => output.report());
  },

  /** The picture of a user's own strips, and for each corner the triangle across from it. */
  sketch(
    task: Task,
    paths: readonly (readonly number[])[],
  ): Promise<{ report: Report; scene: Scene; neighbours: Uint32Array }> {
    return withModel(task, (model) => {
      const output = model.sketch(task.options, paths);
      const sketch = { report: output.report(), scene: output.scene(), neighbours: output.neighbours() };
      output.free();
      return sketch;
    });
  },

  simulate(indices: number[], options: Options): Promise<CacheRun> {
    return withCore((core) => core.simulate(Uint32Array.from(indices), options));
  },

  /** Misses per triangle at each cache size. */
  async missRates(task: Task, sizes: number[]): Promise<number[]> {
    const algorithm = (await api.catalogue()).algorithms.find(({ id }) => id === task.options.algorithm);
    const [triangles, rates] = [await api.triangles(task), [] as number[]];
    for (const options of sizes.map((cache) => ({ ...task.options, cache }))) {
      const run = algorithm?.uses_cache ? { ...task, options } : task;
      rates.push(await withOutput(run, quiet, (output) => output.misses(options) / triangles));
    }
    return rates;
  },

  async startCulling(task: Task): Promise<SegmentTree> {
    const made = await withOutput(task, quiet, (output, core) => new core.Culler(output));
    culler?.free();
    const tree = (culler = made).tree();
    return transfer(tree, buffersOf(tree));
  },

  cull(view: CullingView): Culled {
    return culler!.update(view);
  },

  async startRefining(task: Task): Promise<MergeTree> {
    const made = await withOutput(task, quiet, (output, core) => new core.Refiner(output));
    refiner?.free();
    const tree = (refiner = made).tree();
    return transfer(tree, buffersOf(tree));
  },

  refine(view: DetailView): Refined {
    return refiner!.update(view);
  },

  async record(task: Task, onProgress: OnProgress): Promise<Recording> {
    const recording = indexed(await withModel(task, (model) => model.record(task.options, report(onProgress))));
    return transfer(recording, buffersOf(recording));
  },

  async files(task: Task, name: string, onProgress: OnProgress): Promise<NamedFile[]> {
    const options = await withCore((core) => core.optionsForFile(task.options, name));
    const joined = { ...task, options: { ...task.options, join: options.join! } };
    const files = await withOutput(joined, onProgress, (output) => output.files(name));
    return transfer(files, files.flatMap(buffersOf));
  },
};

export type Api = typeof api;
expose(api);
