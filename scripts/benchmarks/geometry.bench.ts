import { type Page, test } from "@playwright/test";
import { median, open, quantile, report, timed } from "./measure";

const TRIBONACCI = "point=(123)^inf";
const FRAMES = 120;

test("quick: pasted substitutions", async ({ page }) => {
  await open(page);
  const sixteen = [..."abcdefghijklmnop"].map(
    (letter, k, all) => `${letter}->${k ? "" : "a"}${all[(k + 1) % 16]}`,
  );
  for (const [name, rules] of [
    ["Tribonacci", "1->12, 2->13, 3->1"],
    ["Thue-Morse", "a->ab, b->ba"],
    ["Hokkaido", "1->12, 2->3, 3->4, 4->5, 5->1"],
    ["sixteen letters", sixteen.join()],
    ["Greek letters", "α->αβ, β->α"],
    ["linear growth", "a->ab, b->b"],
  ] as const) {
    const run = (): Promise<number> =>
      page.evaluate(
        async (rules) => (await window.explorer.substitution({ rules, length: 1e7 })).letters.length,
        rules,
      );
    report(`1e7 letters, ${name}`, `${(await timed(run)).toFixed(0)} ms`);
  }
});

/** The time from a change of the step to the end of the frame that shows its patch, and that patch's title. */
function grow(page: Page, state: string): Promise<[number, string]> {
  return page.evaluate(async (state) => {
    const title = (): string => document.querySelector("[data-stage] figcaption span")?.textContent ?? "";
    const [before, start] = [title(), performance.now()];
    location.hash = `v=2&${state}`;
    while (title() === before) await new Promise(requestAnimationFrame);
    await new Promise((resume) => setTimeout(resume));
    return [performance.now() - start, title()];
  }, state);
}

test("quick: patches", async ({ page }) => {
  for (const [step, shrink] of [
    [18, 0],
    [18, 100],
    [19, 0],
  ]) {
    const state = `panel=planes&faces=patch&${TRIBONACCI}&shrink=${shrink}`;
    await open(page, state);
    const rounds: [number, string][] = [];
    for (let round = 0; round < 5; round++) {
      await grow(page, `${state}&step=1`);
      rounds.push(await grow(page, `${state}&step=${step}`));
    }
    report(
      `${rounds[0]?.[1]}${shrink ? ", shrunk" : ""}, drawn`,
      `${median(rounds.map(([time]) => time)).toFixed(0)} ms`,
    );
  }
});

/** Drags over `selector`, and reports the time from the start of one frame to the next, and how many of them changed the picture. */
async function drag(page: Page, name: string, state: string, selector: string): Promise<void> {
  await open(page, state);
  const { times, drawn } = await page.evaluate(
    async ({ selector, frames }) => {
      const surface = document.querySelector(selector) as HTMLElement;
      const { x, y, width, height } = surface.getBoundingClientRect();
      const send = (type: string, k: number): boolean =>
        surface.dispatchEvent(
          new PointerEvent(type, {
            clientX: x + width * (0.5 + Math.cos(k / 15) / 8),
            clientY: y + height * (0.6 + Math.sin(k / 15) / 8),
          }),
        );
      const context = (document.querySelector("[data-stage] canvas") as HTMLCanvasElement).getContext("2d");
      let drawn = 0;
      Object.assign(context ?? {}, {
        clearRect(...area: [number, number, number, number]) {
          drawn++;
          CanvasRenderingContext2D.prototype.clearRect.apply(context, area);
        },
      });
      const starts: number[] = [];
      send("pointerdown", 0);
      for (let k = 1; k <= frames; k++) {
        await new Promise(requestAnimationFrame);
        starts.push(performance.now());
        send("pointermove", k);
      }
      send("pointerup", frames);
      return { times: starts.slice(1).map((start, k) => start - (starts[k] ?? 0)), drawn };
    },
    { selector, frames: FRAMES },
  );
  report(
    name,
    `median ${median(times).toFixed(0)} ms, 95% within ${quantile(times, 0.95).toFixed(0)} ms, ${drawn} pictures in ${FRAMES} frames`,
  );
}

for (const deviceScaleFactor of [1, 2]) {
  test.describe(() => {
    test.use({ deviceScaleFactor });
    test(`quick: staircases and stepped planes at pixel ratio ${deviceScaleFactor}`, async ({ page }) => {
      for (const stairs of [1e5, 1e6])
        await drag(
          page,
          `a staircase of ${stairs.toExponential()} steps, turning`,
          `panel=fractal&figure=staircase&${TRIBONACCI}&stairs=${stairs}`,
          "[data-stage] .surface",
        );
      for (const across of [28, 100, 300])
        await drag(
          page,
          `the stepped plane, ${across} across, following a drag`,
          `panel=planes&across=${across}`,
          ".simplex .surface",
        );
    });
  });
}
