// The opening page, a step in motion, and the dive.
import {
  button,
  call,
  colourAt,
  colourCount,
  expect,
  MOVING,
  open,
  panel,
  picture,
  rest,
  runUntil,
  SLOW,
  screenPoint,
  setting,
  stage,
  stopClock,
  test,
  visit,
} from "./page.js";

test.use(MOVING);

const [cylinders, overlay] = [0, 1].map(
  (layer) => (page) => page.locator(".simplex [role=img] canvas").nth(layer),
);
const scrubber = (page) => page.getByRole("slider", { name: "Step of the orbit" });
const isInk = ([red, green, blue, alpha]) => alpha > 250 && red + green + blue < 120;

test("the page opens simply, and its link keeps that state", async ({ page }) => {
  await page.goto("./");
  await rest(page);
  await expect(page.locator(".counter")).toHaveText("step 0");
  expect(await page.locator("body").innerText()).not.toMatch(/bits|cocycle|M⁻¹/);
  await page.mouse.click(...(await screenPoint(page, [0.56, 0.31, 0.13])));
  await button(page, "typical irrational").click();
  await expect(page.locator(".definition:popover-open")).toContainText("endless decimals");
  await page.reload();
  await expect(page.locator(".counter")).toHaveText("step 0");
  await page.getByRole("button", { name: /first tour/ }).click();
  await expect(page.locator(".tour h2")).toHaveText("The continued fraction of π");
});

test(
  "a step of each algorithm carries the point to its next place, and scrubs both ways",
  SLOW,
  async ({ page }) => {
    for (const [algorithm, next] of [
      ["reverse", [7, 7, 3]],
      ["sorted-reverse", [7, 7, 3]],
      ["brun", [5, 5, 2]],
      ["selmer", [5, 5, 2]],
      ["cassaigne", [5, 5, 2]],
      ["arp", [5, 0.1, 2]],
      ["poincare", [5, 0.1, 2]],
      ["fully-subtractive", [5, 0.1, 2]],
    ]) {
      await visit(page, `algorithm=${algorithm}&point=5,5.1,7`);
      const seen = [];
      for (const moment of ["0.3", "0.5", "0.7", "0.5", "0.3"]) {
        await scrubber(page).fill(moment);
        seen.push([await picture(overlay(page)), await picture(page.locator(".bars canvas"))].join());
      }
      expect([new Set(seen).size, seen[3], seen[4]], algorithm).toEqual([3, seen[1], seen[0]]);
      if (algorithm === "sorted-reverse") continue;
      await scrubber(page).fill("0.82");
      const label = await page.locator(".bars canvas").getAttribute("aria-label");
      const after = label
        .match(/become \((.*)\)/)[1]
        .split(", ")
        .map(Number);
      const sum = after[0] + after[1] + after[2];
      for (const [k, value] of after.entries())
        expect(Math.abs(value - next[k]), algorithm).toBeLessThan(0.15);
      const place = await screenPoint(
        page,
        after.map((value) => value / sum),
      );
      expect(isInk(await colourAt(overlay(page), place)), algorithm).toBe(true);
    }
  },
);

test("Next glides through a step, unless motion is reduced", async ({ page }) => {
  await visit(page);
  await stopClock(page);
  await button(page, "Next step").click();
  await runUntil(page, async () => /^0\.[2-8]/.test(await scrubber(page).inputValue()));
  await page.clock.resume();
  await expect(scrubber(page)).toHaveValue("1");
  await page.emulateMedia({ reducedMotion: "reduce" });
  await rest(page);
  await button(page, "Next step").click();
  expect(await scrubber(page).inputValue()).toBe("2");
});

test("a paused step is in the link", async ({ page }) => {
  await visit(page);
  await stopClock(page);
  await button(page, "Play").click();
  await runUntil(page, async () => /^1\.[2-5]/.test(await scrubber(page).inputValue()));
  await button(page, "Pause").click();
  await page.clock.resume();
  await rest(page);
  const paused = await picture(overlay(page));
  await page.reload();
  await rest(page);
  expect(Number(await setting(page, "phase"))).toBeGreaterThan(10);
  expect(await picture(overlay(page))).toBe(paused);
});

test("in the other reading the point stays and its cylinder shrinks", async ({ page }) => {
  await open(page);
  await button(page, "its cylinder shrinks").click();
  const isPaled = async (point) => (await colourAt(overlay(page), await screenPoint(page, point)))[3] > 0;
  const [in2, in44, in41] = [
    [0.1, 0.8, 0.1],
    [0.36, 0.36, 0.28],
    [0.15, 0.45, 0.4],
  ];
  for (const [moment, paled] of [
    ["0", [false, false, false]],
    ["1", [true, false, false]],
    ["2", [true, true, false]],
  ]) {
    await scrubber(page).fill(moment);
    expect(await Promise.all([in2, in44, in41].map(isPaled))).toEqual(paled);
  }
});

test("the depth follows a zoom on the point, with its word and a minimap", async ({ page }) => {
  await open(page);
  const before = await page.locator(".handle").boundingBox();
  await page.locator(".surface").focus();
  for (let press = 0; press < 30; press++) await page.keyboard.press("+");
  await expect(page.locator(".readout")).toHaveText("× 10⁵");
  expect((await page.locator(".handle").boundingBox()).x).toBeCloseTo(before.x, 0);
  expect(await colourCount(cylinders(page))).toBeGreaterThan(100);
  await page.locator(".trail .chip").first().click();
  const word = await setting(page, "cylinder");
  expect("41143113").toMatch(new RegExp(`^${word}`));
  await expect(page.locator(".trail")).toContainText(`depth ${word.length}`);
  await page.locator(".surface").focus();
  for (let press = 0; press < 6; press++) await page.keyboard.press("+");
  await page.locator(".minimap").click({ position: { x: 49, y: 25 } });
  await expect(page.locator(".trail .chip").first()).toHaveText("3");
  await page.getByRole("checkbox", { name: "follows the zoom" }).uncheck();
  expect(Number(await setting(page, "depth"))).toBeGreaterThan(1);
});

test("a dive goes on for hundreds of levels, and can be left by hand", SLOW, async ({ page }) => {
  await visit(page);
  await button(page, "Dive").click();
  await expect(page.locator(".trail")).toContainText(/depth [4-9]/);
  await button(page, "Stop").click();
  await expect(button(page, "Play")).toBeVisible();
  expect(await scrubber(page).inputValue()).toMatch(/^\d+$/);
  await page.goBack();
  await expect(page.locator(".trail")).toHaveCount(0);
  await page.goForward();
  // The dive's longer orbit must be back, or the slider would end at step 200.
  await expect(scrubber(page)).toHaveAttribute("max", "1000");
  await scrubber(page).fill("700");
  await button(page, "Dive").click();
  await expect(page.locator(".trail")).toContainText(/depth 70[2-9]/);
  await expect(page.locator(".readout")).toContainText("straightened");
  expect(await colourCount(cylinders(page))).toBeGreaterThan(100);

  const { x, y, width, height } = await stage(page).boundingBox();
  await page.mouse.click(x + width / 2 + 30, y + height / 2 + 20);
  const digits = async (point) => (await call(page, "orbit", { point, steps: 640 })).digits;
  expect(await digits(await setting(page, "point"))).toEqual(await digits("1, e, pi"));
  await page.reload();
  await expect(page.locator(".notices")).toBeEmpty();
  const depth = async () => Number((await page.locator(".trail .label").innerText()).replace(/\D/g, ""));
  const deep = await depth();
  for (let turn = 0; turn < 12; turn++) await page.mouse.wheel(0, 500);
  await expect.poll(depth).toBeLessThan(deep - 8);
  await expect(panel(page)).not.toContainText("failed");
});
