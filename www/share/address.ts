// Keeps the address bar and the page in step, both ways.

import { effect } from "@preact/signals";
import type { Options } from "../core";
import { complain, notice, tell } from "../state/notices";
import type { Session } from "../state/session";
import { isSameTask, sourceName, type Source, type Task } from "../state/task";
import { camera, overlays } from "../state/view";
import { read, write, type Link } from "./link";
import { prepareFields, saveFields } from "./stored";

/** Browsers limit how often the address may change. */
const PAUSE_MS = 150;

export class Address {
  /** Counts the links being opened, during which the address is not rewritten. */
  private opening = 0;
  /** The task of the current history entry. Steps and camera moves only amend that entry. */
  private recorded?: Task;
  private timer?: ReturnType<typeof setTimeout>;
  /** Files opened in this tab, for Back and Forward. */
  private readonly files = new Map<string, Source>();

  constructor(
    private readonly session: Session,
    private readonly defaults: Options,
  ) {}

  async start(): Promise<void> {
    addEventListener("hashchange", () => void this.open(location.hash));
    effect(() => {
      const [isNewTask, fragment] = [this.session.result.value?.task !== this.recorded, this.fragment()];
      if (fragment && isNewTask) this.update();
      else this.timer ??= setTimeout(() => this.update(), PAUSE_MS);
    });
    await this.open(location.hash);
  }

  async share(): Promise<void> {
    this.update();
    const needsFile = this.session.task.value.source.kind === "files" ? " Send the mesh file with it." : "";
    try {
      await navigator.clipboard.writeText(location.href);
      tell(`Link copied.${needsFile}`);
    } catch {
      tell(`Copy the link from the address bar.${needsFile}`);
    }
  }

  private fragment(): string | null {
    const result = this.session.result.value;
    if (!result || this.session.pending.value) return null;
    const { source, options } = result.task;
    const mesh = source.kind === "files" ? { file: sourceName(source) } : { id: source.id, size: source.size };
    const view = { step: this.session.player.step.value, camera: camera.value, overlays: overlays.value };
    return write(
      { mesh, options, ...view, others: saveFields(), fingerprint: result.report.fingerprint },
      this.defaults,
    );
  }

  private update(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const [fragment, task] = [this.fragment(), this.session.result.value?.task];
    if (!fragment || !task || this.opening > 0) return;
    if (task.source.kind === "files") this.files.set(sourceName(task.source), task.source);
    if (this.recorded && !isSameTask(this.recorded, task)) history.pushState(null, "", fragment);
    else if (fragment !== location.hash) history.replaceState(null, "", fragment);
    this.recorded = task;
  }

  private async open(fragment: string): Promise<void> {
    this.opening++;
    try {
      await this.show(read(fragment, this.defaults));
    } catch (error) {
      complain("This link cannot be opened", error);
    }
    if (!this.session.result.value && this.opening === 1) {
      const reason = notice.value;
      await this.session.run({ source: { kind: "sample", id: "bunny" }, options: this.defaults });
      notice.value ??= reason;
    }
    this.opening--;
    this.recorded = undefined;
    this.update();
  }

  private async show(link: Link): Promise<void> {
    const { session } = this;
    const { mesh, options, step, fingerprint } = link;
    const applyFields = prepareFields(link.others);
    await session.engine.call("Opening the link", (api) => api.check(options));
    const source = "file" in mesh ? this.files.get(mesh.file) : { kind: "sample" as const, ...mesh };
    const task = { source: source ?? session.task.value.source, options };
    const shown = session.result.value?.task;
    if (!(shown && isSameTask(shown, task)) && !(await session.run(task))) return;
    if (!source && "file" in mesh)
      return tell(`This link was made with the file ${mesh.file}. Drop that here to see it with these options.`);

    applyFields();
    [camera.value, overlays.value] = [link.camera, link.overlays];
    if (step === null) session.player.showResult();
    else await session.player.go(() => step);
    if (fingerprint !== undefined && fingerprint !== session.result.value?.report.fingerprint) {
      tell("This link was made with another result: its fingerprint differs from the one computed now.");
    }
  }
}
