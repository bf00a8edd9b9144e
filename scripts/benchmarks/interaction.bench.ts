import { gzipSync } from "node:zlib";
import { type Page, test } from "@playwright/test";
import { median, open, quantile, report } from "./measure";

const DEEP = "panel=cylinders&depth=230&cylinder=(41132)^40&view=cylinder";
const FRAMES = 120;

type Gesture = "click" | "drag" | "pan" | "zoom";

/**
 * Sends one event a frame to the simplex. Gives the time from each event to the end of the frame
 * that shows it, and how often a second `watched` changed.
 */
function perform(page: Page, gesture: Gesture, watched: string): Promise<{ times: number[]; rate: number }> {
  return page.evaluate(
    async ({ gesture, watched, frames }) => {
      const surface = document.querySelector(".simplex .surface") as HTMLElement;
      const box = surface.getBoundingClientRect();
      const reach = Math.min(80, box.height / 8);
      const frame = (): Promise<number> => new Promise(requestAnimationFrame);
      const painted = (): Promise<unknown> => new Promise((resume) => setTimeout(resume));
      const at = (k: number): MouseEventInit => ({
        clientX: box.x + box.width / 2 + reach * Math.cos(k / 15),
        clientY: box.y + 0.6 * box.height + reach * Math.sin(k / 15),
        shiftKey: gesture === "pan",
      });
      const send = (type: string, k: number): boolean => surface.dispatchEvent(new PointerEvent(type, at(k)));
      let [changes, place] = [0, 0];
      // A click on a dot goes to its step and starts no trail, so the pointer moves on from there.
      const aim = async (): Promise<void> => {
        do {
          place += 7;
          await new Promise((resume) => setTimeout(resume, 800));
          send("pointermove", place);
          await new Promise((resume) => setTimeout(resume, 100));
        } while (document.querySelector("[data-pointed]"));
      };
      new MutationObserver(() => changes++).observe(document.querySelector(watched) as Node, {
        attributeFilter: ["aria-label"],
      });

      const [times, begin]: [number[], number] = [[], performance.now()];
      if (gesture === "drag" || gesture === "pan") send("pointerdown", 0);
      for (let k = 1; k <= frames; k++) {
        if (gesture === "click") await aim();
        else await frame();
        const [start, before] = [performance.now(), changes];
        if (gesture === "zoom")
          surface.dispatchEvent(new WheelEvent("wheel", { ...at(0), deltaY: -100, cancelable: true }));
        else if (gesture !== "click") send("pointermove", k);
        else {
          send("pointerdown", place);
          send("pointerup", place);
          while (changes === before) await frame();
        }
        await painted();
        times.push(performance.now() - start);
      }
      const rate = (1000 * (gesture === "drag" ? changes : frames)) / (performance.now() - begin);
      send("pointerup", frames);
      return { times, rate };
    },
    { gesture, watched, frames: gesture === "click" ? 60 : FRAMES },
  );
}

async function measure(
  page: Page,
  name: string,
  state: string,
  gesture: Gesture,
  watched = ".simplex [role=img]",
): Promise<void> {
  await open(page, state);
  const { times, rate } = await perform(page, gesture, watched);
  const frames = gesture === "click" ? "" : `, ${rate.toFixed(0)} pictures/s`;
  report(
    name,
    `median ${median(times).toFixed(0)} ms, 95% within ${quantile(times, 0.95).toFixed(0)} ms${frames}`,
  );
}

test("quick: clicks", async ({ page }) => {
  await measure(page, "click to the start of the trail, as the page opens", "", "click");
  await measure(page, "click to the start of the trail, with the details open", "details=open", "click");
});

/** The time from a change of the depth to its census on the page. */
test("quick: the census of a depth", async ({ page }) => {
  for (const [algorithm, depth] of [
    ["reverse", 10],
    ["reverse", 11],
    ["reverse", 200],
    ["sorted-reverse", 10],
    ["brun", 10],
    ["selmer", 10],
    ["arp", 10],
    ["poincare", 10],
    ["jacobi-perron", 10],
  ] as const) {
    await open(page, `algorithm=${algorithm}&panel=cylinders`);
    const [time, text] = await page.evaluate(async (depth): Promise<[number, string]> => {
      const [said, start] = [
        (): string => document.querySelector("[data-census]")?.textContent ?? "",
        performance.now(),
      ];
      location.hash += `&depth=${depth}`;
      while (!said().startsWith(`Depth ${depth} `)) await new Promise(requestAnimationFrame);
      return [performance.now() - start, said()];
    }, depth);
    report(`${algorithm}: ${text}`, `${time.toFixed(0)} ms`);
  }
});

test("quick: drags and zooms", async ({ page }) => {
  await measure(page, "drag, as the page opens", "", "drag");
  await measure(page, "drag with a trail of 1,000", "trail=1000", "drag");
  await measure(page, "drag, depth 30", "depth=30", "drag");
  await measure(
    page,
    "drag with the fractal following",
    "panel=fractal&source=point",
    "drag",
    "[data-stage] canvas",
  );
  for (const gesture of ["pan", "zoom"] as const) {
    for (const state of [
      "",
      "depth=5",
      "depth=30&colour=nested",
      "depth=30",
      "depth=30&colour=measure",
      "depth=30&colour=gasket",
      "depth=30&algorithm=arp",
      "depth=1000",
      DEEP,
    ]) {
      await measure(
        page,
        `${gesture}, ${state === DEEP ? "depth 230 at a cylinder of depth 200" : state || "automatic depth"}`,
        state,
        gesture,
      );
    }
  }
});

/** Presses a button, and gives the time from the start of each frame to the start of the next. */
async function watch(page: Page, name: string, state: string, button: string): Promise<void> {
  await open(page, state);
  await page.getByRole("button", { name: button, exact: true }).click();
  const times = await page.evaluate(async (seconds) => {
    const starts: number[] = [];
    while ((starts.at(-1) ?? 0) - (starts[0] ?? 0) < 1000 * seconds) {
      await new Promise(requestAnimationFrame);
      starts.push(performance.now());
    }
    return starts.slice(1).map((start, index) => start - (starts[index] ?? 0));
  }, 8);
  const depth = await page.locator(".counter").innerText();
  report(
    name,
    `median ${median(times).toFixed(0)} ms, 95% within ${quantile(times, 0.95).toFixed(0)} ms, to ${depth}`,
  );
}

test("quick: steps and dives", async ({ page }) => {
  await watch(page, "steps, as the page opens", "", "Play");
  await watch(page, "steps, with the details open", "details=open", "Play");
  await watch(page, "steps of ARP at depth 30", "algorithm=arp&depth=30&colour=nested", "Play");
  await watch(page, "steps of a shrinking cylinder", "reading=cylinder", "Play");
  await watch(page, "dive from the top", "", "Dive");
  for (const [name, state] of [
    ["level 300", "step=300"],
    ["level 900", "step=900"],
    ["level 300 of Brun", "step=300&algorithm=brun"],
    ["level 300 of ARP", "step=300&algorithm=arp"],
  ])
    await watch(page, `dive from ${name}`, `steps=1000&view=dive&${state}`, "Dive");
});

test.describe(() => {
  test.use({ deviceScaleFactor: 2 });
  test("quick: frames at pixel ratio 2", ({ page }) => measure(page, "pan, depth=30", "depth=30", "pan"));
});

test("quick: the main thread while workers run", async ({ page }) => {
  for (const state of [
    "panel=exponents&estimator=plain&figure=lambda2&samples=3e9",
    "panel=exponents&estimator=plain&figure=lambda2&samples=3e9&workers=2",
    "panel=exponents&method=oscillation&figure=parts&level=15",
    "panel=measure&visits=6e7",
  ]) {
    await open(page, state);
    // Playwright's own helpers are long tasks in the page, so none is used once the watch begins.
    const run = await page.getByRole("button", { name: "Run" }).boundingBox();
    await page.evaluate(() => {
      const tasks: number[] = [];
      Object.assign(window, { tasks });
      new PerformanceObserver((list) =>
        tasks.push(...list.getEntries().map((entry) => entry.duration)),
      ).observe({ type: "longtask" });
    });
    await page.mouse.click((run?.x ?? 0) + 5, (run?.y ?? 0) + 5);
    await page.waitForTimeout(500);
    while (await page.evaluate(() => document.querySelector("[aria-busy=true]") !== null))
      await page.waitForTimeout(500);
    const tasks = await page.evaluate(() => Reflect.get(window, "tasks") as number[]);
    report(`tasks over 50 ms, ${state}`, tasks.length > 0 ? tasks.map(Math.round).join(", ") : "none");
  }
});

test("quick: the load before the first picture", async ({ page, request }) => {
  await open(page);
  const { addresses, time } = await page.evaluate(() => {
    const time = performance.getEntriesByName("first-picture")[0]?.startTime ?? Number.POSITIVE_INFINITY;
    const early = performance.getEntriesByType("resource").filter((entry) => entry.startTime < time);
    return { addresses: [location.href, ...early.map((entry) => entry.name)], time };
  });
  let bytes = 0;
  for (const address of addresses.filter((address) => address.startsWith("http")))
    bytes += gzipSync(await (await request.get(address)).body()).length;
  report(
    "before the first picture, gzipped",
    `${(bytes / 1000).toFixed(0)} KB, drawn after ${time.toFixed(0)} ms`,
  );
});
