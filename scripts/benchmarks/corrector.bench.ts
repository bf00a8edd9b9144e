import { type Page, test } from "@playwright/test";
import { open, peakMemory, report } from "./measure";

const ALGORITHMS = ["reverse", "sorted-reverse", "brun", "selmer", "cassaigne"];

async function enclose(page: Page, algorithm: string, width: number): Promise<void> {
  const { lower, upper, seconds } = await page.evaluate(
    (request) => window.explorer.certify({ method: "corrector", workers: 2, ...request }),
    { algorithm, width },
  );
  report(
    `${algorithm}, width ${width}`,
    `${lower.toFixed(8)} < λ2 < ${upper.toFixed(8)}, ${seconds.toFixed(1)} s, ${await peakMemory(page)}`,
  );
}

async function estimate(page: Page, algorithm: string, error: number): Promise<number> {
  const { lambda, stderr, eta, seconds } = await page.evaluate(
    (request) => window.explorer.lyapunov({ method: "corrector", workers: 2, ...request }),
    { algorithm, error },
  );
  report(
    `${algorithm}, error ${error}`,
    `λ2 ${lambda[1].toFixed(10)} ± ${stderr[1].toExponential(2)}, η* ${eta[0].toFixed(9)}, ${seconds.toFixed(1)} s, ${await peakMemory(page)}`,
  );
  return seconds;
}

test("quick: enclosures", async ({ page }) => {
  for (const algorithm of ALGORITHMS) {
    await open(page);
    for (const width of [0.01, 0.001]) await enclose(page, algorithm, width);
  }
});

test("quick: the corrector's estimate against plain sampling", async ({ page }) => {
  const ERROR = 1e-8;
  await open(page);
  const seconds = await estimate(page, "reverse", ERROR);
  const plain = await page.evaluate(() => window.explorer.lyapunov({ steps: 1e10, workers: 2 }));
  const needed = plain.seconds * ((plain.refined?.[1] ?? Number.NaN) / ERROR) ** 2;
  report(
    "plain sampling with control variates, extrapolated",
    `${(needed / 86_400).toFixed(1)} days, ${(needed / seconds).toFixed(0)} times as long`,
  );
  for (const algorithm of ["brun", "cassaigne"]) await estimate(page, algorithm, ERROR);
});

test("long: the narrowest enclosures and the sharpest estimates", async ({ page }) => {
  await open(page);
  for (const algorithm of ["reverse", "brun", "cassaigne"]) {
    for (const width of [1e-4, 5e-5]) await enclose(page, algorithm, width);
    await estimate(page, algorithm, 1e-9);
  }
});
