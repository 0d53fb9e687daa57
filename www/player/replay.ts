// Moves a recorded picture to any step, forwards or back from where it is.

import { at, Register, type Phase, type Step, type Trace } from "../core";

const RECORD = 8;

/** The steps `first` to `last` of one phase. Steps count from 1; step 0 is the picture before any. */
export interface Span {
  phase: Phase;
  first: number;
  last: number;
}

export interface Moment {
  kind: Step;
  /** How many events this step stands for. */
  events: number;
  values: number[];
}

export interface Recording extends Trace {
  spans: Span[];
}

/** Finding the phases reads every step, so the worker does it. */
export function withSpans(trace: Trace): Recording {
  const spans: Span[] = [];
  let span: Span | undefined;
  for (let step = 1; step <= trace.records.length / RECORD; step++) {
    const { phase } = kindOf(trace, step);
    if (span?.phase.name !== phase.name) spans.push((span = { phase, first: step, last: step }));
    span.last = step;
  }
  return { ...trace, spans };
}

function kindOf({ kinds, records }: Trace, step: number): Step {
  return kinds[at(records, RECORD * (step - 1))]!;
}

export class Replay {
  readonly cells: Uint32Array;
  readonly length: number;
  readonly spans: Span[];
  private applied = 0;
  private dirty: [number, number] = [Infinity, 0];

  constructor(private readonly trace: Recording) {
    this.cells = trace.start;
    this.length = trace.records.length / RECORD;
    this.spans = trace.spans;
  }

  /** A change is an XOR, so the same pass applies it or undoes it. */
  seek(step: number): void {
    const { changes, records } = this.trace;
    const target = step === 0 ? 0 : at(records, RECORD * (step - 1) + 1);
    let [low, high] = this.dirty;
    for (let i = Math.min(target, this.applied), end = Math.max(target, this.applied); i < end; i++) {
      const cell = changes[2 * i]!;
      this.cells[cell]! ^= changes[2 * i + 1]!;
      if (cell < low) low = cell;
      if (cell >= high) high = cell + 1;
    }
    this.dirty = [low, high];
    this.applied = target;
  }

  /** The range of cells changed since the last call. */
  takeDirty(): [number, number] {
    const range = this.dirty;
    this.dirty = [Infinity, 0];
    return range;
  }

  moment(step: number): Moment | null {
    if (step === 0) return null;
    const record = this.trace.records.subarray(RECORD * (step - 1), RECORD * step);
    return { kind: kindOf(this.trace, step), events: at(record, 2), values: [...record.subarray(3)] };
  }

  /** The current step's list, its heading first. */
  rows(): Moment[] {
    return Array.from({ length: at(this.cells, Register.Rows) }, (_, row) => {
      const [kind = 0, ...values] = this.cells.subarray(Register.FirstRow + 4 * row, Register.FirstRow + 4 * row + 4);
      return { kind: this.trace.kinds[kind]!, events: 1, values };
    });
  }

  spanAt(step: number): Span {
    return this.spans.find((span) => step <= span.last) ?? this.spans.at(-1)!;
  }
}
