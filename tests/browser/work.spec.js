// Long work: progress, cancelling, dying workers, and certificates.
import {
  button,
  colourCount,
  downloaded,
  estimated,
  expect,
  open,
  panel,
  row,
  SLOW,
  setting,
  stage,
  test,
  type,
  upload,
  watchWorkers,
} from "./page.js";

test("exponents converge on a live plot, and can be cancelled", async ({ page }) => {
  await watchWorkers(page);
  await open(page, "panel=exponents&estimator=plain&figure=lambda2&width=0.5&samples=1e8");
  await expect(estimated(page, "λ₁")).toContainText(/0\.40\d+ ± 0\.000\d+0\.40487975538/);
  await expect(estimated(page, "λ₂")).toContainText("−0.103");
  expect(await colourCount(stage(page).locator("canvas"))).toBeGreaterThan(20);
  await type(page, "steps", "10¹²");
  await button(page, "Run").click();
  await expect(page.locator("progress[value]")).toBeVisible();
  await button(page, "Cancel").click();
  await expect(panel(page)).toContainText("Cancelled.");
  const steps = await page.locator("[data-steps]").innerText();
  await expect.poll(() => page.evaluate(() => window.working.size)).toBe(0);
  expect(await page.locator("[data-steps]").innerText()).toBe(steps);
  await type(page, "steps", "a lot");
  await expect(panel(page).getByRole("alert")).toContainText("whole number");
  expect(await setting(page, "samples")).toBe("1000000000000");
});

for (const [how, kill] of [
  ["closes silently", () => self.close()],
  ["throws", () => setTimeout(() => self.missing())],
]) {
  test(`a worker that ${how} is reported and replaced, and the result is unchanged`, async ({ page }) => {
    await open(page);
    const run = () =>
      page.evaluate(async () => (await window.explorer.lyapunov({ steps: 1e9, workers: 2 })).lambda);
    const expected = await run();
    page.removeAllListeners("pageerror");
    const [victims, disturbed] = [page.workers(), run()];
    await Promise.all(victims.slice(0, 1).map((worker) => worker.evaluate(kill).catch(() => {})));
    await expect(page.locator(".notices")).toContainText("A worker stopped");
    expect(await disturbed).toEqual(expected);
  });
}

test("sixteen cylinders prove it, and their terms add up by hand", async ({ page }) => {
  await open(page, "panel=exponents&error=1e-4&figure=parts&method=oscillation");
  await button(page, "By hand: depth 2").click();
  await expect(page.locator("[data-bound]")).toContainText("−0.005877397");
  const rows = page.getByRole("region", { name: "All sixteen cylinders" }).locator("tbody tr");
  await expect(rows).toHaveCount(16);
  const value = (fraction) =>
    fraction
      .split("/")
      .map(Number)
      .reduce((top, bottom) => top / bottom);
  let total = 0;
  for (const text of await rows.allInnerTexts()) {
    const [, area, density, , mean] = text.split("\t");
    total += (value(area) * value(density) * Math.log(value(mean))) / Math.PI ** 2;
  }
  expect(total).toBeCloseTo(-0.005877397, 8);
  await expect(page.getByRole("img", { name: /part of the bound/ })).toBeAttached();
});

test("the paper's figures stand beside the computed ones", SLOW, async ({ page }) => {
  await open(page, "panel=exponents&error=1e-4&figure=parts&method=paper&level=12");
  // On a slow machine this sum waits to be asked.
  for (const run of await button(page, "Run").all()) await run.click();
  await expect(row(page, "L₂")).toContainText("−0.032935011−0.044610");
  await expect(panel(page)).toContainText("The theorem stands");
  await type(page, "depth", "3");
  await panel(page).getByLabel("depth", { exact: true }).fill("16");
  await expect(panel(page).getByRole("alert")).toContainText("from 1 to 15");
});

test("a long proof shows its expected time, waits, and can be cancelled", async ({ page }) => {
  await open(page, "panel=exponents&error=1e-4&figure=parts&method=oscillation&level=18");
  await expect(page.locator("[data-forecast]")).toContainText(/expect about \d+ (s|min)/);
  await button(page, "Run").click();
  await button(page, "Cancel").click();
  await expect(panel(page)).toContainText("Cancelled.");
});

test("a certificate holds when loaded, and an altered or damaged one is named", async ({ page }) => {
  await open(page, "panel=exponents&error=1e-4&figure=parts&method=paper&level=9");
  const text = String(await downloaded(page, () => button(page, "Download the certificate").click()));
  const altered = (change) => {
    const file = JSON.parse(text);
    change(file.certificate, file);
    return JSON.stringify(file);
  };
  for (const [content, verdict] of [
    [text, "The certificate holds"],
    [altered((certificate) => Object.assign(certificate, { upper: -0.1 })), "states -0.1 as the bound"],
    [Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"), "The certificate holds"],
    [
      altered(({ parts }) => Object.assign(parts[7], { sum: parts[7].sum - 1e-9 })),
      "altered or damaged: its partial sum",
    ],
    [altered(({ parts }) => parts.pop()), "partial sums where"],
    [altered(({ job }) => Object.assign(job, { depth: 99 })), "The file is damaged"],
    [altered((_, file) => Object.assign(file, { version: 2 })), "format version"],
    [text.slice(0, 500), "not valid JSON"],
    ["[]", "not a saved certificate"],
  ]) {
    await upload(page, content);
    await expect(panel(page)).toContainText(verdict);
  }
});
