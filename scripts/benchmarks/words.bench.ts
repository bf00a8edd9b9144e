import { test } from "@playwright/test";
import { native, open, peakMemory, report, timed } from "./measure";

const POINT = "1, e, pi";

const milliseconds = (time: number): string => `${time.toFixed(0)} ms`;

test("quick: letters", async ({ page }) => {
  await open(page);
  for (const length of [1e7, 1e8]) {
    const run = (): Promise<number> =>
      page.evaluate(async (request) => (await window.explorer.word(request)).letters.length, {
        point: POINT,
        length,
      });
    report(
      `${length.toExponential()} letters`,
      `${milliseconds(await timed(run))}, ${await peakMemory(page)} in the worker`,
    );
  }
});

test("quick: the laboratory", async ({ page }) => {
  await open(page);
  for (const length of [1e5, 1e6]) {
    const { letters } = await page.evaluate((request) => window.explorer.word(request), {
      point: POINT,
      length,
    });
    const time = await timed(
      () => page.evaluate(async (letters) => (await window.explorer.balance({ letters })).balance, letters),
      length > 1e5 ? 1 : 3,
    );
    const scan = length > 1e5 ? undefined : native("balance", letters).seconds * 1000;
    report(
      `balance of ${length.toExponential()} letters`,
      milliseconds(time) +
        (scan ? `, ${(scan / time).toFixed(1)}× the native quadratic scan (${milliseconds(scan)})` : ""),
    );
  }
  for (const length of [1e7, 1e8]) {
    const run = (): Promise<unknown> =>
      page.evaluate((request) => window.explorer.discrepancy(request), { point: POINT, length });
    report(`discrepancy of ${length.toExponential()} letters`, milliseconds(await timed(run)));
  }
  for (const point of [POINT, "(1^500 2 3)^inf", "1^inf"]) {
    for (const upTo of [1e3, 1e4]) {
      const run = (): Promise<boolean> =>
        page.evaluate(async (request) => (await window.explorer.complexity(request)).exact, { point, upTo });
      report(`p(n) to ${upTo} for ${point}`, milliseconds(await timed(run)));
    }
  }
});
