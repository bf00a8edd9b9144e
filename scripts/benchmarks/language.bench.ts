import { type Page, test } from "@playwright/test";
import { open, peakMemory, report, timed } from "./measure";

const RULES = { Tribonacci: "1->12, 2->13, 3->1", Hokkaido: "1->12, 2->3, 3->4, 4->5, 5->1" };

/** The settings for a magnification, which is changed a little for each attempt. */
const PLACES: Record<string, (zoom: number, more: number) => string> = {
  "in small pieces": (zoom, more) => `tier=auto&lens=0.01,0,${zoom * more}`,
  "on the boundary": (zoom, more) => `lens=0.01,0,${more}&plunge=${Math.round(100 * Math.log10(zoom))}`,
};

const milliseconds = (time: number): string => `${time.toFixed(0)} ms`;

/** Changes a setting through the link, and waits until the stage is drawn again. */
function change(page: Page, state: string): Promise<void> {
  return page.evaluate(async (state) => {
    const isBusy = (): boolean => document.querySelector("[data-stage] [aria-busy=true]") !== null;
    location.hash = `v=2&${state}`;
    while (!isBusy()) await new Promise((resume) => setTimeout(resume));
    while (isBusy()) await new Promise(requestAnimationFrame);
  }, state);
}

test("quick: the whole language", async ({ page }) => {
  await open(page);
  const rules = RULES.Tribonacci;
  const balance = (
    request: Parameters<typeof window.explorer.tiling>[0] & { depth?: number },
  ): Promise<number> => timed(() => page.evaluate((own) => window.explorer.balance(own), request), 5);
  report("Tribonacci's balance", milliseconds(await balance({ rules })));
  report(
    "its tiling",
    milliseconds(await timed(() => page.evaluate((own) => window.explorer.tiling(own), { rules }))),
  );
  report("the balance of (1244)^inf", milliseconds(await balance({ directive: "(1244)^inf" })));
  const [short, long] = [
    await balance({ point: "1, e, pi", depth: 100 }),
    await balance({ point: "1, e, pi", depth: 1000 }),
  ];
  report("100 digits of (1, e, π)", milliseconds(short));
  report(
    "1,000 digits",
    `${milliseconds(long)}, ${(long / short).toFixed(1)}× as long, ${await peakMemory(page)} in the worker`,
  );
});

test.describe(() => {
  test.use({ viewport: { width: 1900, height: 1180 } });

  test("quick: solid fractals", async ({ page }) => {
    for (const [name, rules] of Object.entries(RULES)) {
      const state = `panel=fractal&rules=${rules}`;
      await open(page, state);
      const side = Math.round((await page.locator("[data-stage] canvas").first().boundingBox())?.width ?? 0);
      for (const [what, placeAt] of Object.entries(PLACES)) {
        const times: string[] = [];
        for (const zoom of [1, 1e4, 1e8, 9e11]) {
          const draw = (attempt: number): Promise<void> =>
            change(page, `${state}&${placeAt(zoom, 1.02 + attempt / 100)}`);
          await draw(-1);
          // A picture that has just moved is still coarse.
          await page.waitForTimeout(600);
          times.push((await timed(draw)).toFixed(0));
        }
        report(`${name}, ${side} pixels wide, ${what}, × 1, 1e4, 1e8, 1e12`, `${times.join(", ")} ms`);
      }
    }
  });
});
