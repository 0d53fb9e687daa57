import type { JSX } from "preact";
import { at, Mark, type Options, type Scene } from "../core";

const MOST_SHOWN = 64;

interface Props {
  scene: Scene;
  options: Options;
  /** The last index sent. */
  place: number;
  lit: (number | undefined)[];
  onHover: (vertex: number | undefined) => void;
}

/** Each slot holds the vertex of the last index that the core assigned to it. */
function contents({ slots, stream }: Scene, size: number, place: number): (number | undefined)[] {
  const held = Array<number | undefined>(size).fill(undefined);
  for (let i = place, found = 0; i >= 0 && found < size; i--) {
    const slot = at(slots, i);
    if (slot < size && held[slot] === undefined) [held[slot], found] = [at(stream, i), found + 1];
  }
  return held;
}

export function CacheSlots({ scene, options, place, lit, onHover }: Props): JSX.Element {
  const outcome = place < 0 ? "empty" : at(scene.marks, place) & Mark.Hit ? "hit" : "miss";
  return (
    <section class="cache" aria-label="Cache">
      <h2>
        Cache
        <span class="counter">
          {options.policy.toUpperCase()}, {options.cache} slots
          {options.cache > MOST_SHOWN && `, first ${String(MOST_SHOWN)} shown`}
        </span>
        <span class={`outcome ${outcome}`}>{outcome}</span>
      </h2>
      <ol>
        {contents(scene, Math.min(options.cache, MOST_SHOWN), place).map((vertex, slot) => (
          <li
            key={slot}
            title={`Slot ${String(slot)}`}
            onPointerEnter={() => onHover(vertex)}
            class={`${place >= 0 && slot === at(scene.slots, place) ? outcome : ""} ${vertex !== undefined && lit.includes(vertex) ? "lit" : ""}`}
          >
            {vertex}
          </li>
        ))}
      </ol>
    </section>
  );
}
