// The work in three coordinates, against the last commit that had tables of branches alone.
import { pathToFileURL } from "node:url";
import { type Page, test } from "@playwright/test";
import { openEarlier, quantile, report, timed } from "./measure";

const TABLES_ALONE = "23d9cc8";

const JOBS: Record<string, () => Promise<unknown>> = {
  "Reverse, 1e8 Lyapunov steps": () => window.explorer.lyapunov({ steps: 1e8, workers: 1 }),
  "Brun, 1e8 Lyapunov steps": () => window.explorer.lyapunov({ algorithm: "brun", steps: 1e8, workers: 1 }),
  "100,000 digits": async () => (await window.explorer.orbit({ point: "1, e, pi", steps: 1e5 })).end,
  "1e7 letters": async () => (await window.explorer.word({ point: "1, e, pi", length: 1e7 })).shortfall,
  "the discrepancy of 1e7 letters": () => window.explorer.discrepancy({ point: "1, e, pi", length: 1e7 }),
};

test("long: three coordinates keep their speed", async ({ page, context }) => {
  const earlier = await openEarlier(context, TABLES_ALONE);
  // Both are the single file, which has no core apart from its engine.
  await page.goto(pathToFileURL("dist/reverse-explorer.html").href);
  for (const [name, job] of Object.entries(JOBS)) {
    const time = (own: Page): Promise<number> => timed(() => own.evaluate(job), 1);
    await Promise.all([time(page), time(earlier)]);
    const ratios: number[] = [];
    // Many short rounds, with each side first in turn: the machine drifts by more than is to be seen.
    for (let round = 0; round < 41; round++) {
      const [first, second] = round % 2 ? [page, earlier] : [earlier, page];
      const ratio = (await time(first)) / (await time(second));
      ratios.push(round % 2 ? ratio : 1 / ratio);
    }
    const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(2));
    report(name, `${middle} times as long; quartiles ${low} and ${high}`);
  }
});
