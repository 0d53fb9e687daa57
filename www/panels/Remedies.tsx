import type { JSX } from "preact";
import type { Session } from "../state/session";

/** Offers changes to the mesh that would shorten the result, and to take back one that was made. */
export function Remedies({ session }: { session: Session }): JSX.Element | null {
  const result = session.result.value;
  if (!result) return null;
  const { advice, task, report } = result;
  const isAltered = task.options.seams !== "keep" || task.options.repair_winding;
  const hasStrips = task.options.algorithm !== "as-is" && report.input_indices !== 3 * report.input_triangles;
  if (advice.length === 0 && !isAltered && !hasStrips) return null;
  return (
    <section class="remedies" aria-label="Advice">
      {advice.map(({ cause, remedy, gain, seams, repair_winding }) => (
        <p key={remedy}>
          {cause}
          <button onClick={() => session.change({ seams, repair_winding })}>
            {remedy}: −{Math.round(100 * gain)}% indices
          </button>
        </p>
      ))}
      {isAltered && (
        <p>
          The mesh has been changed, as you asked.
          <button onClick={() => session.change({ seams: "keep", repair_winding: false })}>Undo</button>
        </p>
      )}
      {hasStrips && (
        <p>
          This file has strips of its own.
          <button onClick={() => session.change({ algorithm: "as-is", set: {} })}>Show and score them</button>
        </p>
      )}
    </section>
  );
}
