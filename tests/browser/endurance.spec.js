// A seeded run of random interactions.
import { exposeEngine, footprint, leaks } from "./memory.js";
import { call, expect, IS_THOROUGH, MOVING, open, rest, SMALL, test, watchWorkers } from "./page.js";

const INTERACTIONS = 2000;
const ROUNDS = 4;

test.use(MOVING);

/** Runs in the page, so that an interaction costs a frame and not several round trips. */
async function interact({ seed, count }) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (items) => items[below(items.length)];
  const visible = (selector) => {
    const root = document.querySelector("dialog[open]") ?? document;
    return [...root.querySelectorAll(selector)].filter(
      (element) => element.checkVisibility() && !element.disabled,
    );
  };
  const TEXTS = [
    "1, e, pi",
    "3 1 1",
    "0.1,0.2,0.3",
    "1,√2,1+√2",
    "4 (123)^inf",
    "1^inf",
    "(12)^inf",
    "1e30, 1, 2",
    "123",
    "14",
    "4^50",
    "0",
    "1",
    "2",
    "7",
    "12",
    "30",
    "1e4",
    "",
    "-1",
    "1/0",
    "((",
    "<b>",
    "x1 > x2",
    "9^9^9^9",
  ];
  const setValue = (element, value, type) => {
    element.value = value;
    element.dispatchEvent(new Event(type, { bubbles: true }));
  };
  const onSurface = (send) => {
    const surface = pick(visible(".surface"));
    const box = surface?.getBoundingClientRect();
    if (surface)
      send(
        (event) => surface.dispatchEvent(event),
        () => ({ clientX: box.x + below(box.width), clientY: box.y + below(box.height), cancelable: true }),
      );
  };
  const actions = [
    () => pick(visible("[role=tab]"))?.click(),
    () =>
      pick(
        visible("button, summary").filter(
          (element) =>
            !element.closest(".save") &&
            !/^(Copy|Download|Save|SVG|PNG|TikZ|Present)/.test(element.textContent),
        ),
      )?.click(),
    () =>
      pick(
        visible("#panel button:not(.save *), #panel summary:not(.save *)").filter(
          (element) => !/^(Download|Save)/.test(element.textContent),
        ),
      )?.click(),
    () =>
      onSurface((fire, at) =>
        ["pointerdown", ...Array(below(3)).fill("pointermove"), "pointerup"].map((type) =>
          fire(new PointerEvent(type, at())),
        ),
      ),
    () => onSurface((fire, at) => fire(new WheelEvent("wheel", { ...at(), deltaY: below(1000) - 600 }))),
    () => {
      const input = pick(visible("input[type=text]"));
      if (input) setValue(input, pick(TEXTS), "input");
      input?.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
    },
    () => {
      const select = pick(visible("select"));
      if (select)
        setValue(select, pick([...select.options].filter((option) => !option.disabled)).value, "change");
    },
    () => {
      const slider = pick(visible("input[type=range]"));
      if (slider) setValue(slider, below(Number(slider.max) + 1), "input");
    },
    () =>
      document.body.dispatchEvent(
        new KeyboardEvent("keydown", { key: pick(["ArrowRight", "ArrowLeft", " ", "."]), bubbles: true }),
      ),
  ];
  for (let done = 0; done < count; done++) {
    if (below(40) === 0 && navigation.canGoBack) history.back();
    else pick(actions)();
    if (below(3) === 0) document.querySelector("dialog[open]")?.close();
    await new Promise((resume) => setTimeout(resume, 12));
  }
}

test("random interactions leave no error, no stuck worker and no steady growth of memory", async ({
  page,
}) => {
  test.setTimeout(600_000);
  await watchWorkers(page);
  await exposeEngine(page);
  const footprints = [];
  await open(page, SMALL);
  for (let round = 0; round < ROUNDS; round++) {
    await page.evaluate(interact, { seed: round + 1, count: IS_THOROUGH ? INTERACTIONS / ROUNDS : 30 });
    await expect(page.locator(".notices")).not.toContainText("worker");
    await page.evaluate(() => document.querySelector("dialog[open]")?.close());
    await page.evaluate(() => document.querySelector("[aria-label=Pause]")?.click());
    await open(page, SMALL);
    await rest(page);
    await expect.poll(() => page.evaluate(() => window.working.size)).toBe(0);
    footprints.push(await footprint(page));
  }
  // The first rounds load the panels.
  expect(leaks(footprints[1], footprints.at(-1)), JSON.stringify(footprints)).toEqual([]);
  expect(page.workers().length).toBeLessThanOrEqual(
    (await page.evaluate(() => navigator.hardwareConcurrency)) + 6,
  );
  expect((await call(page, "orbit", { point: "1, e, pi", steps: 4 })).digits.join("")).toBe("4114");
});

test("a dense picture is no leak, and a planted leak of each kind is found", async ({ page }) => {
  await exposeEngine(page);
  await open(page, "panel=planes&faces=patch&rules=1->12,2->13,3->1&step=1");
  const size = () => page.evaluate(() => window.engine.exports.memory.buffer.byteLength);
  const [before, small] = [await footprint(page), await size()];
  for (const step of [19, 1])
    await open(page, `panel=planes&faces=patch&rules=1->12,2->13,3->1&step=${step}`);
  expect((await size()) - small).toBeGreaterThan(9e6);
  expect(leaks(before, await footprint(page))).toEqual([]);

  // Each is what the interactions of two rounds would leave behind, if each left a little.
  const PLANTED = {
    engine: () => window.engine.exports.__wbindgen_malloc(600, 1),
    script: () => Array.from({ length: 300 }, Math.random),
    buffers: () => new Uint8Array(1200),
    nodes: () => Array.from({ length: 4 }, () => document.createElement("i")),
  };
  for (const [kind, leak] of Object.entries(PLANTED)) {
    const clean = await footprint(page);
    await page.evaluate(`void (window.${kind}Leak = Array.from({ length: ${INTERACTIONS / 2} }, ${leak}))`);
    expect(leaks(clean, await footprint(page))).toEqual([kind]);
  }
});
