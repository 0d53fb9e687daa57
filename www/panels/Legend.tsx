import type { JSX } from "preact";
import { Edge, Face, type Key } from "../core";
import type { Session } from "../state/session";
import { overlays } from "../state/view";
import { faceOf, FAINT, INK, PALETTE, PLAIN, RAMP } from "../viewer/palette";
import { paintOf } from "../viewer/geometry";

export function Legend({ session }: { session: Session }): JSX.Element {
  const keys = session.player.span.value?.phase.legend ?? resultKeys(session);
  return (
    <ul class="legend" aria-label="Legend">
      {keys.map((key) => (
        <li key={key.text}>
          <Swatch face={key.face} edge={key.edge} />
          {key.text}
        </li>
      ))}
    </ul>
  );
}

function resultKeys(session: Session): Key[] {
  const scene = session.result.value?.scene;
  if (!scene) return [];
  if (overlays.value.includes("gl"))
    return [{ face: Face.Plain, edge: Edge.None, text: "the real index buffer, back faces culled" }];
  const isRamp = scene.places
    .subarray(0, 50)
    .some((_, triangle) => faceOf(paintOf(scene.cells, triangle)) === Face.Ramp);
  const keys = [
    {
      face: isRamp ? Face.Ramp : Face.Colour,
      edge: Edge.None,
      text: isRamp ? "draw order, first to last" : "each band is a strip",
    },
  ];
  if (overlays.value.includes("arrows")) keys.push({ face: Face.Plain, edge: Edge.Arrow, text: "draw order" });
  if (overlays.value.includes("dual")) keys.push({ face: Face.Plain, edge: Edge.Branch, text: "neighbours" });
  return keys;
}

function Swatch({ face, edge }: { face: Face; edge: Edge }): JSX.Element {
  const colours =
    face === Face.Plain ? [PLAIN] : face === Face.Colour || face === Face.FaintColour ? PALETTE.slice(0, 3) : RAMP;
  const opacity = face === Face.FaintColour || face === Face.FaintRamp ? FAINT : 1;
  const line = {
    [Edge.None]: "",
    [Edge.Branch]: "M3 7h18",
    [Edge.Link]: "M3 7h18",
    [Edge.Arrow]: "M3 7h18m-5-4 5 4-5 4",
  }[edge];
  return (
    <svg viewBox="0 0 24 14" width="24" height="14" aria-hidden="true">
      <rect width="24" height="14" fill="#f5f5f5" />
      {colours.map((fill, i) => (
        <rect
          key={fill}
          x={(24 * i) / colours.length}
          width={24 / colours.length}
          height="14"
          fill={fill}
          opacity={opacity}
        />
      ))}
      <path d={line} fill="none" stroke={INK} stroke-width={edge === Edge.Branch ? 1.2 : 2.4} />
    </svg>
  );
}
