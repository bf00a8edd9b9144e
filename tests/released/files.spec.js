// Files of format version 1, as the release wrote them.
import { readFileSync } from "node:fs";
import { button, expect, field, panel, setting, test } from "../browser/page.js";

test("certificates still hold", async ({ page }) => {
  await page.goto("./#v=1&panel=proof&level=2");
  for (const [name, verdict] of [
    ["certificate-v1", "the oscillation method at depth 2 gives λ₂ < −0.005877397"],
    ["certificate-paper-v1", "the paper method at depth 4 gives λ₂ <"],
    ["certificate-corrector-v1", "for Brun, its corrector gives"],
  ]) {
    await page.locator("input[type=file]").setInputFiles(`tests/data/${name}.json`);
    await expect(panel(page)).toContainText(`The certificate holds: ${verdict}`);
  }
});

test("an algorithm loads whole", async ({ page }) => {
  const path = "tests/data/algorithm-v1.json";
  await page.goto("./#v=1&panel=editor");
  await page.locator("input[type=file]").setInputFiles(path);
  await expect(field(page, "name")).toHaveValue("Cassaigne, renamed");
  await button(page, "Use this algorithm").click();
  expect(JSON.parse(await setting(page, "definition"))).toEqual(JSON.parse(readFileSync(path)).algorithm);
  await page.getByRole("tab", { name: "Orbit" }).click();
  await expect(page.locator(".digit-bar .chip").first()).toHaveText("b");
});
