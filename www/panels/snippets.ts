// The output formats, each with a few lines that draw it.

export interface Format {
  extension: string;
  name: string;
  snippet: (stem: string) => string;
}

/** A file name as a string of JavaScript or Python. */
const quote = JSON.stringify;

const three =
  (extension: string) =>
  (stem: string): string =>
    `const gltf = await new GLTFLoader().loadAsync(${quote(`${stem}.${extension}`)});\nscene.add(gltf.scene); // three.js`;

export const FORMATS: Format[] = [
  { extension: "glb", name: "GLB, stitched", snippet: three("glb") },
  { extension: "gltf", name: "glTF, stitched, in one file", snippet: three("gltf") },
  {
    extension: "json",
    name: "JSON",
    snippet: (stem) => `const { parts } = await (await fetch(${quote(`${stem}.json`)})).json();
for (const { positions, strips, fans, triangles } of parts) {
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(positions), gl.STATIC_DRAW);
  const draw = (mode, runs) => {
    const indices = new Uint32Array(runs.flatMap((run) => [...run, 0xffffffff]));
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
    gl.drawElements(mode, indices.length, gl.UNSIGNED_INT, 0); // WebGL2
  };
  draw(gl.TRIANGLE_STRIP, strips);
  draw(gl.TRIANGLE_FAN, fans);
  draw(gl.TRIANGLES, [triangles]);
}`,
  },
  {
    extension: "bin",
    name: "Raw index and vertex buffers",
    snippet: () => `// With both buffers bound in WebGL2, and the .layout.json parsed:
for (const part of layout.parts) {
  gl.vertexAttribPointer(0, 3, gl.FLOAT, false, part.vertex_stride, part.vertex_offset);
  const type = part.index_size === 2 ? gl.UNSIGNED_SHORT : gl.UNSIGNED_INT;
  for (const { mode, first, count } of part.draws)
    gl.drawElements(gl[mode], count, type, part.index_offset + first * part.index_size);
}`,
  },
  {
    extension: "h",
    name: "C header",
    snippet: () => `/* For part 0 of mesh.h. The names start with your file's. */
glEnable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, 0, mesh_0_positions);
GLenum type = sizeof mesh_0_indices[0] == 2 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT;
for (const uint32_t *draw = mesh_0_draws; draw < mesh_0_draws + 3 * MESH_0_DRAW_COUNT; draw += 3)
  glDrawElements(draw[0], draw[2], type, mesh_0_indices + draw[1]);`,
  },
  {
    extension: "ply",
    name: "PLY with tristrips",
    snippet: (stem) =>
      `import pymeshlab\nmeshes = pymeshlab.MeshSet()\nmeshes.load_new_mesh(${quote(`${stem}.ply`)})\nmeshes.show_polyscope()`,
  },
  {
    extension: "vtk",
    name: "VTK with TRIANGLE_STRIPS",
    snippet: (stem) => `import pyvista\npyvista.read(${quote(`${stem}.vtk`)}).plot()`,
  },
  {
    extension: "obj",
    name: "OBJ in strip order",
    snippet: (stem) => `scene.add(await new OBJLoader().loadAsync(${quote(`${stem}.obj`)})); // three.js`,
  },
  { extension: "lp", name: "The 0/1 program, as LP", snippet: () => "glpsol --lp FILE.lp -o solution.txt" },
  { extension: "mps", name: "The 0/1 program, as MPS", snippet: () => "glpsol --mps FILE.mps -o solution.txt" },
  {
    extension: "scp",
    name: "The 0/1 program, as a set cover",
    snippet: () => "# A line for each set: its cost, its size, its elements",
  },
];
