import { native } from "../unit/command.js";
import { expect, fingerprint, idle, open, test } from "./helpers.js";

test("a long anneal shows a first result and its curve, and Cancel keeps the best so far", async ({ page }) => {
  await page.goto("./#v=1&mesh=terrain&size=45000&algorithm=anneal&effort=3");
  await expect(page.locator(".figures")).toContainText("45,000 triangles");
  await expect(page.locator(".chart polyline")).toBeVisible();
  await page.getByRole("button", { name: "Cancel" }).click();
  await idle(page);
  const effort = new URLSearchParams(page.url().split("#")[1]).get("effort") ?? "1";
  expect(Number(effort)).toBeLessThan(3);
  expect(await fingerprint(page)).toBe(native("sample:terrain:45000", "--effort", effort).fingerprint);
});

test("several workers give the command line's result", async ({ page }) => {
  const workers = [];
  page.on("worker", (worker) => workers.push(worker));
  await open(page, "#v=1&mesh=torus&size=110000&algorithm=anneal&effort=2");
  await expect(page).toHaveURL(/effort=2&.*fingerprint/);
  expect(await fingerprint(page)).toBe(native("sample:torus:110000", "--effort", "2").fingerprint);
  if ((await page.evaluate(() => navigator.hardwareConcurrency)) > 1) expect(workers.length).toBeGreaterThan(1);
});
