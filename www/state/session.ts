// One mesh, one algorithm and its result. A failed or cancelled run leaves the last good result on screen.

import { batch, computed, signal } from "@preact/signals";
import type { Advice, NamedFile, Options, Report, Scene } from "../core";
import { Player } from "../player/player";
import type { Recording } from "../player/recording";
import type { Additions, PointerTool } from "../viewer/additions";
import type { Snapshot } from "../viewer/frame";
import { Geometry } from "../viewer/geometry";
import type { Engine } from "../worker/engine";
import { complain, notice } from "./notices";
import { drafts, sourceName, type Source, type Task } from "./task";
import { frozen, mine, picked } from "./tools";
import { isPainting } from "./view";

export interface Result {
  task: Task;
  report: Report;
  scene: Scene;
  advice: Advice[];
  /** The paths of the other files that the mesh refers to. */
  used: string[];
}

/** What the pointer is on. */
export interface Hover {
  triangle?: number;
  vertex?: number;
  /** A place in the index stream. */
  place?: number;
}

/** What was asked of one mesh is never done to the next without a word. */
const UNALTERED: Partial<Options> = { edge_weights: [], seams: "keep", repair_winding: false, lod: 1 };

export class Session {
  readonly result = signal<Result | null>(null);
  readonly hover = signal<Hover>({});
  /** The user's own strips, which take the result's place on screen. */
  readonly sketch = signal<Result | null>(null);
  readonly shown = computed(() => this.sketch.value ?? this.result.value);
  readonly geometry = computed(() => this.result.value && new Geometry(this.result.value.scene));
  /** Of the viewport, in CSS pixels. */
  readonly size = signal<[number, number]>([1, 1]);
  readonly added = signal<Additions>({});
  /** What the open tool has counted, for lessons. */
  readonly counts = signal<Record<string, number>>({});
  pointerTool?: PointerTool;
  /** Draws the viewport now, for export. */
  snapshot?: () => Snapshot | null;
  readonly player = new Player(() => this.record());
  /** The run in progress. */
  readonly pending = signal<Task | null>(null);
  /** What the controls show: the run in progress, or else the result. */
  readonly task = computed<Task>(() => this.pending.value ?? this.result.value?.task ?? this.initial);

  readonly isPainting = computed(() => isPainting.value && this.task.value.options.algorithm === "single");

  constructor(
    readonly engine: Engine,
    private readonly initial: Task,
    /** The other side of a comparison. */
    readonly isSecond = false,
  ) {}

  /** Resolves to whether the result is now on screen. */
  async run(task: Task, onFirstResult?: () => void): Promise<boolean> {
    batch(() => {
      this.pending.value = task;
      this.player.pause();
      if (!this.isSecond) notice.value = null;
    });
    try {
      await this.engine.call("Reading the mesh", async (api, onProgress) => {
        for (const draft of [...drafts(task, await api.triangles(task)), task]) {
          const result = { task: draft, ...(await api.run(draft, onProgress)) };
          batch(() => (onFirstResult?.(), this.show(result)));
          onFirstResult = undefined;
        }
      });
      return true;
    } catch (error) {
      complain(sourceName(task.source), error);
      return false;
    } finally {
      if (this.pending.value === task) this.pending.value = null;
    }
  }

  private show(result: Result): void {
    batch(() => {
      this.player.reset();
      this.hover.value = {};
      this.added.value = {};
      this.sketch.value = null;
      this.result.value = result;
    });
  }

  open(source: Source): Promise<boolean> {
    return this.run({ source, options: { ...this.task.value.options, ...UNALTERED } }, () => {
      [mine.value, picked.value, frozen.value] = [[], null, null];
    });
  }

  change(options: Partial<Options>): void {
    const task = this.task.value;
    // Painted weights belong to one algorithm and one numbering of the vertices.
    const painting = options.algorithm || options.seams || "max_vertices" in options ? { edge_weights: [] } : {};
    void this.run({ ...task, options: { ...task.options, ...painting, ...options } });
  }

  files(name: string): Promise<NamedFile[]> {
    const task = this.task.value;
    return this.engine.call("Writing the file", (api, onProgress) => api.files(task, name, onProgress));
  }

  private async record(): Promise<Recording | null> {
    const task = this.result.value?.task;
    if (!task || this.pending.value) return null;
    try {
      return await this.engine.call("Recording the steps", (api, onProgress) => api.record(task, onProgress));
    } catch (error) {
      complain("The steps could not be recorded", error);
      return null;
    }
  }
}
