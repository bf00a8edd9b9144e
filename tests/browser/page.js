// What the browser tests share. Any error in the console fails the test in which it occurs.
import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";

export { expect };

export const test = base.extend({
  page: async ({ page }, use) => {
    const errors = [];
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
    await use(page);
    expect(errors).toEqual([]);
  },
});

/** Whether `scripts/test --all` runs the tests. Only then do those that are marked `SLOW` run. */
export const IS_THOROUGH = Boolean(process.env.TEST_ALL);
export const SLOW = { tag: "@slow" };
export const slowUnless = (isQuick) => (isQuick ? {} : SLOW);

/** For `test.use`. Other tests ask for reduced motion, as frames in software take much of their time. */
export const MOVING = { reducedMotion: "no-preference" };

/** The path of a program that `scripts/test` has found. Without one, the rest of the test is skipped. */
export function program(setting) {
  test.skip(!process.env[setting], `${setting} is not set`);
  return process.env[setting];
}

/** Stops the page's clock, which then moves only by `page.clock.runFor` and `runUntil`. */
export async function stopClock(page) {
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 3_600_000);
}

export async function runUntil(page, isDone) {
  for (let frames = 0; !(await isDone()); frames++) {
    expect(frames).toBeLessThan(400);
    await page.clock.runFor(48);
  }
}

/** Keeps the workers that have a call in hand in `window.working`. */
export function watchWorkers(page) {
  return page.addInitScript(() => {
    window.working = new Set();
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener("message", ({ data }) => data.kind !== "locked" && window.working.delete(this));
      }
      postMessage(message) {
        super.postMessage(message);
        if (message.name) window.working.add(this);
      }
      terminate() {
        window.working.delete(this);
        super.terminate();
      }
    };
  });
}

/** What a view shows under other settings, as good as a view of its own. */
const VARIANTS = {
  counts: "panel=words&source=counts",
  prefix: "panel=balance&scope=prefix",
  boundary: "panel=fractal&pieces=boundary&rules=1->12,2->13,3->1",
  reordered: "panel=balance&order=changed&figure=fractals",
  cloud: "panel=measure&figure=cloud",
  sums: "panel=exponents&method=oscillation&estimator=plain&figure=parts",
  coordinates: "panel=ranking&among=coordinates",
};
export const PANELS =
  "orbit cylinders words balance complexity fractal planes theorem measure jump extension exponents corrector ranking compare editor".split(
    " ",
  );
export const VIEWS = [...PANELS, ...Object.keys(VARIANTS)];
export const settingsOf = (view) => VARIANTS[view] ?? `panel=${view}`;

/** Settings that make the sampling panels finish at once. */
export const SMALL =
  "samples=2e6&visits=2e5&trials=3&dots=2e4&prefix=2000&reach=30&level=4&width=0.1&error=1e-5&each=1e4";

export const cases = JSON.parse(readFileSync(new URL("../data/cases.json", import.meta.url), "utf8"));

/** Waits until nothing has been busy for a few frames. */
export async function rest(page) {
  await page.waitForSelector(".app");
  await page.evaluate(async () => {
    for (let calm = 0; calm < 4; ) {
      await new Promise((resume) => setTimeout(resume, 30));
      calm = document.querySelector("[aria-busy=true]") ? 0 : calm + 1;
    }
  });
}

/** Opens a link as it is. */
export async function visit(page, state = "") {
  await page.goto(`./#v=2&${state}`);
  await rest(page);
}

/** Opens a link with its Details unfolded. */
export const open = (page, state = "") => visit(page, `details=open&${state}`);

export const field = (page, label) => page.getByRole("textbox", { name: label, exact: true });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
/** The open view: its figure and all that is beside it. */
export const panel = (page) => page.locator("main");
export const stage = (page) => page.locator("[data-stage]");
export const row = (page, name) =>
  page.getByRole("row").filter({ has: page.getByRole("rowheader", { name, exact: true }) });
/** The row of an exponent among the estimates, not among the certified bounds. */
export const estimated = (page, name) => row(page, name).filter({ hasText: "±" });

export async function type(page, label, text) {
  await field(page, label).first().fill(text);
  await field(page, label).first().press("Enter");
}

export const setting = (page, name) =>
  page.evaluate((name) => new URLSearchParams(location.hash.slice(1)).get(name), name);

/** Where a point of the simplex is on the screen, with the whole simplex in view. */
export async function screenPoint(page, [x1, x2, x3]) {
  const { x, y, width, height } = await page.locator(".simplex").boundingBox();
  const margin = Math.max(44, 0.13 * Math.min(width, height));
  const side = Math.min(width - margin, (height - margin) / Math.sqrt(0.75));
  return [x + width / 2 + (side * (x2 - x1)) / 2, y + height / 2 - side * Math.sqrt(0.75) * (x3 - 0.5)];
}

/** The chosen point, as its field shows it. */
export async function chosenPoint(page) {
  const parts = (await field(page, "point").inputValue()).split(",").map(Number.parseFloat);
  return parts.map((part) => part / (parts[0] + parts[1] + parts[2]));
}

/** How many different colours a canvas has. */
export function colourCount(canvas) {
  return canvas.evaluate((element) => {
    const { data } = element.getContext("2d").getImageData(0, 0, element.width, element.height);
    return new Set(new Uint32Array(data.buffer)).size;
  });
}

export const picture = (canvas) => canvas.evaluate((element) => element.toDataURL());

export async function downloaded(page, start) {
  const [download] = await Promise.all([page.waitForEvent("download"), start()]);
  return readFileSync(await download.path());
}

export function saved(page, what, format) {
  return downloaded(page, async () => {
    await page.getByLabel(`Save ${what}`).first().click();
    await button(page, format).click();
    await page.keyboard.press("Escape");
  });
}

/** The colour of a canvas at a place on the screen. */
export function colourAt(canvas, [x, y]) {
  return canvas.evaluate(
    (element, [x, y]) => {
      const { left, top, width } = element.getBoundingClientRect();
      const scale = element.width / width;
      return [...element.getContext("2d").getImageData((x - left) * scale, (y - top) * scale, 1, 1).data];
    },
    [x, y],
  );
}

export async function dragMarker(page, target) {
  await page.locator(".handle").hover();
  await page.mouse.down();
  await page.mouse.move(...(await screenPoint(page, target)), { steps: 4 });
  await page.mouse.up();
}

export function upload(page, content) {
  return page
    .locator("input[type=file]")
    .setInputFiles({ name: "file.json", mimeType: "application/json", buffer: Buffer.from(content) });
}

export const call = (page, name, request) =>
  page.evaluate(([name, request]) => window.explorer[name](request), [name, request]);

export const example = (page, label) =>
  page.getByRole("combobox", { name: "examples" }).selectOption({ label });
