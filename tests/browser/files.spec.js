import { strToU8, unzipSync, zipSync } from "fflate";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { native } from "../unit/command.js";
import { download, drop, expect, fingerprint, grid, open, test } from "./helpers.js";

const folder = mkdtempSync(join(tmpdir(), "stripwise-"));

function separateGltf() {
  native("sample:torus:200", "-o", join(folder, "torus.gltf"));
  const json = JSON.parse(readFileSync(join(folder, "torus.gltf")));
  const data = Buffer.from(json.buffers[0].uri.split(",")[1], "base64");
  json.buffers[0].uri = "my%20data/torus.bin";
  return { text: JSON.stringify(json), data, triangles: `${native("sample:torus:200").input_triangles} triangles` };
}

test("a glTF finds its buffer among files or in a zip, and names it if it is missing", async ({ page }) => {
  const { text, data, triangles } = separateGltf();
  await open(page, "#v=1&mesh=cube");
  await drop(page, { "torus.gltf": text });
  await expect(page.getByRole("alert")).toContainText(/torus\.bin.*missing/);
  const zip = zipSync({ "a/torus.gltf": strToU8(text), "a/my data/torus.bin": data, "b/torus.bin": strToU8("no") });
  for (const files of [{ "torus.bin": data, "torus.gltf": text }, { "all.zip": zip }]) {
    await page.getByLabel("Mesh", { exact: true }).selectOption("wheel");
    await expect(page.locator(".figures")).not.toContainText(triangles);
    await drop(page, files);
    await expect(page.locator(".figures")).toContainText(triangles);
  }
  await drop(page, { "cut.zip": zip.subarray(0, 200) });
  await expect(page.getByRole("alert")).toContainText("cut.zip: the zip is cut off");
});

test("the first screen does without the module that has the decoders", async ({ page }) => {
  const modules = [];
  page.on("request", (request) => request.url().endsWith(".wasm") && modules.push(request.url()));
  await open(page);
  expect(new Set(modules).size).toBe(1);
  await drop(page, { "packed.gltf": readFileSync("tests/fixtures/meshopt.gltf") });
  await expect(page.locator(".figures")).toContainText("EXT_meshopt_compression was decoded");
  expect(new Set(modules).size).toBe(2);
});

test("every download equals the command line's file", async ({ page }) => {
  const { text } = grid(9);
  writeFileSync(join(folder, "grid.off"), text);
  await open(page);
  await drop(page, { "grid.off": text });
  await expect(page.locator(".figures")).toContainText("162 triangles");
  for (const extension of ["glb", "gltf", "ply", "vtk", "obj", "h", "bin", "json"]) {
    native(join(folder, "grid.off"), "-o", join(folder, `grid.${extension}`));
    const { name, bytes } = await download(page, extension);
    for (const [inner, data] of Object.entries(name.endsWith(".zip") ? unzipSync(bytes) : { [name]: bytes })) {
      expect(Buffer.from(data).equals(readFileSync(join(folder, inner))), inner).toBe(true);
    }
  }
  await page.keyboard.press("Escape");
  const print = await fingerprint(page);
  await drop(page, { "again.json": readFileSync(join(folder, "grid.json")) });
  await page.getByRole("button", { name: "Show and score them" }).click();
  await expect(page.locator(".narration h2")).toHaveText("As in the file");
  expect(await fingerprint(page)).toBe(print);
});

test("flat normals are named, and dropped only on request", async ({ page }) => {
  const { text, faces } = grid(6);
  const points = text
    .split("\n")
    .slice(2, 51)
    .map((line) => `v ${line}`);
  const flat = faces.map((face, i) => `vn 0 ${i} 99\nf ${face.map((v) => `${v + 1}//${i + 1}`).join(" ")}`);
  await open(page);
  await drop(page, { "flat.obj": [...points, ...flat].join("\n") });
  const strips = page.getByRole("row", { name: "Strips" }).getByRole("cell").first();
  await expect(strips).toHaveText("72");
  await page.getByRole("button", { name: /Ignore normals: −\d+%/ }).click();
  await expect(strips).toHaveText(/^\d$/);
});
