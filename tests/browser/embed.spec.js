// The page inside another.
import { button, expect, field, open, rest, setting, stage, test, type, visit } from "./page.js";

async function host(page, frames) {
  const body = `<link rel="icon" href="data:,">${frames.join("")}<div style="height: 3000px"></div>`;
  await page.route("**/course.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto("./course.html");
  return frames.map((_, index) => page.locator("iframe").nth(index).contentFrame());
}

const framed = (settings) => `<iframe src="./#v=2&${settings}" width="700" height="600"></iframe>`;

async function offered(page, ...names) {
  await button(page, "Share").click();
  return Promise.all(names.map((name) => page.getByRole("textbox", { name }).inputValue()));
}

test("the offered frames show the figure, alone or with its text", async ({ page }) => {
  await open(page, "panel=fractal&point=(123)^inf");
  const [alone, whole] = await host(
    page,
    await offered(page, "The figure alone", "The figure with its text"),
  );
  for (const frame of [alone, whole]) {
    await expect(stage(frame).locator("[data-points]")).toHaveAttribute("data-points", "solid");
    await expect(frame.locator(".header, .tabs")).toHaveCount(0);
  }
  await expect(alone.locator("#panel")).toBeHidden();
  await expect(whole.locator(".purpose")).toBeVisible();
});

test("a page of a tour embeds with its figure and its Try", async ({ page }) => {
  await visit(page, "tour=hole&page=3");
  const [frame] = await host(page, await offered(page, "The tour, from this page on"));
  await expect(frame.locator("[data-try=point] input")).toHaveValue("6,2,1");
  await button(frame, "Next").click();
  await expect(frame.locator(".tour h2")).toHaveText("The hole");
  await expect(stage(frame).locator("canvas").first()).toBeVisible();
});

test("an embedded simplex keeps its cloud", async ({ page }) => {
  await page.setViewportSize({ width: 700, height: 600 });
  await open(page, "panel=measure&figure=cloud&spread=7&show=simplex");
  await expect(stage(page).getByRole("img", { name: /cloud of 3000 points, 7 steps/ })).toBeAttached();
});

test("an embed leaves its host the history and the plain wheel", async ({ page }) => {
  const [frame] = await host(page, [framed("show=figure&trail=0")]);
  const [inner, entries] = [() => page.frames()[1], await page.evaluate(() => history.length)];
  await stage(frame).click({ position: { x: 300, y: 350 } });
  await button(frame, "Next step").click();
  await expect.poll(() => setting(inner(), "step")).toBe("1");
  // A zoom while the step still lands would be undone, to keep the point in sight.
  await expect(frame.locator(".step-sentence, .step-bar").first()).toContainText(/step 1/i);
  await rest(inner());
  await page.mouse.move(300, 300);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -250);
  await page.keyboard.up("Control");
  await expect(frame.locator(".readout")).toHaveText("× 2");
  await page.mouse.wheel(0, 120);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(120);
  await expect(frame.locator(".readout")).toHaveText("× 2");
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("an embed can have the point's field", async ({ page }) => {
  await visit(page);
  await button(page, "Share").click();
  await page.getByLabel("Show the point's field").check();
  const [frame] = await host(page, [await field(page, "The figure alone").inputValue()]);
  await type(frame, "point", "(7, 4, 2)");
  await expect(stage(frame).getByRole("img", { name: "0.538, 0.308, 0.154" })).toBeAttached();
});
