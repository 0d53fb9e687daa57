// Reads triangles from a picture's cells. src/trace/canvas.rs defines their layout.

import { vec3 } from "gl-matrix";
import { at, Register, type Scene } from "../core";

export function triangleCount(cells: Uint32Array): number {
  return (cells.length - Register.Count) / 4;
}

export function verticesOf(cells: Uint32Array, triangle: number): number[] {
  return [0, 1, 2].map((side) => at(cells, Register.Count + 4 * triangle + side));
}

export function paintOf(cells: Uint32Array, triangle: number): number {
  return at(cells, Register.Count + 4 * triangle + 3);
}

/** Where a triangle is, which way it faces, and how long its sides are. */
export interface Spot {
  centre: vec3;
  normal: vec3;
  size: number;
}

/** A scene's vertices, moved and scaled into the unit sphere. */
export class Geometry {
  readonly positions: Float32Array;
  /** Half the size of the bounding box. */
  readonly extent: vec3;

  constructor({ positions, stream }: Scene) {
    const low = [Infinity, Infinity, Infinity];
    const high = [-Infinity, -Infinity, -Infinity];
    for (let axis = 0; axis < 3; axis++) {
      let [least, most] = [Infinity, -Infinity];
      for (let i = 0; i < stream.length; i++) {
        const x = positions[3 * stream[i]! + axis]!;
        if (x < least) least = x;
        if (x > most) most = x;
      }
      [low[axis], high[axis]] = stream.length > 0 ? [least, most] : [0, 0];
    }
    const half = high.map((x, axis) => (x - at(low, axis)) / 2);
    const centre = half.map((x, axis) => at(low, axis) + x);
    const radius = Math.hypot(...half) || 1;
    this.positions = positions.map((x, i) => (x - centre[i % 3]!) / radius);
    this.extent = half.map((x) => x / radius);
  }

  point(vertex: number): vec3 {
    return this.positions.subarray(3 * vertex, 3 * vertex + 3);
  }

  spot(cells: Uint32Array, triangle: number): Spot {
    const [a, b, c] = verticesOf(cells, triangle).map((vertex) => this.point(vertex)) as [vec3, vec3, vec3];
    const centre = vec3.scale([], vec3.add([], vec3.add([], a, b), c), 1 / 3);
    const normal = vec3.normalize([], vec3.cross([], vec3.sub([], b, a), vec3.sub([], c, a)));
    return { centre, normal, size: (vec3.dist(a, b) + vec3.dist(b, c) + vec3.dist(c, a)) / 3 };
  }
}
