import { type Page, test } from "@playwright/test";
import type { Explorer } from "../../www/engine/explorer";
import { median, native, open, peakMemory, report } from "./measure";

const ROUNDS = 5;

const sample = (page: Page, request: Parameters<Explorer["lyapunov"]>[0]): ReturnType<Explorer["lyapunov"]> =>
  page.evaluate((request) => window.explorer.lyapunov(request), request);

async function speed(page: Page, request: Parameters<Explorer["lyapunov"]>[0]): Promise<number> {
  const { steps, seconds } = await sample(page, request);
  return steps / seconds;
}

const millions = (speeds: number[]): string => `${(median(speeds) / 1e6).toFixed(0)} M steps/s`;
const ratio = (tops: number[], bottoms: number[]): string =>
  `${median(tops.map((top, k) => top / (bottoms[k] ?? 0))).toFixed(2)}×`;

test("quick: Lyapunov steps per second", async ({ page }) => {
  await open(page);
  for (const algorithm of ["reverse", "brun", "selmer", "cassaigne", "arp"]) {
    const copy = await page.evaluate((algorithm) => window.explorer.definition({ algorithm }), algorithm);
    await sample(page, { algorithm, steps: 1e8 });
    await sample(page, { algorithm: copy, steps: 1e8 });
    const [plain, one, two, own]: [number[], number[], number[], number[]] = [[], [], [], []];
    // The rounds take turns, so that a slow spell of the machine falls on both sides of a ratio.
    for (let round = 0; round < ROUNDS; round++) {
      const { work, seconds } = native(algorithm);
      plain.push(work / seconds);
      one.push(await speed(page, { algorithm, steps: 1e9, workers: 1 }));
      if (algorithm === "reverse") two.push(await speed(page, { algorithm, steps: 2e9, workers: 2 }));
      own.push(await speed(page, { algorithm: copy, steps: 3e8, workers: 1 }));
    }
    report(`${algorithm}: native scalar loop`, millions(plain));
    report(`${algorithm}: one worker, against native`, `${millions(one)}, ${ratio(one, plain)}`);
    if (two.length > 0)
      report(`${algorithm}: two workers, against one`, `${millions(two)}, ${ratio(two, one)}`);
    report(`${algorithm}: a user's copy, against the built-in`, `${millions(own)}, ${ratio(own, one)}`);
  }
});

test("quick: more coordinates, and quotients", async ({ page }) => {
  await open(page);
  const cases = ["brun", "selmer", "jacobi-perron"].flatMap((id) =>
    [4, 8, 16].map((size) => [id, size] as const),
  );
  for (const [algorithm, coordinates] of [...cases, ["jacobi-perron", 3], ["triangle", 3]] as const) {
    const request = { algorithm, coordinates, steps: 6e8 / coordinates, workers: 1 };
    const { lambda } = await sample(page, request);
    const [plain, one]: [number[], number[]] = [[], []];
    let found: number[] = [];
    for (let round = 0; round < 3; round++) {
      const { work, seconds, result } = native(
        algorithm === "triangle" ? algorithm : `${algorithm}:${coordinates}`,
      );
      found = result;
      plain.push(work / seconds);
      one.push(await speed(page, request));
    }
    const both = [0, 1].map((k) => `λ${k + 1} ${lambda[k]?.toFixed(4)} and ${found[k]?.toFixed(4)}`);
    report(
      `${algorithm}, ${coordinates} coordinates: one worker, against native`,
      `${millions(one)} against ${millions(plain)}, ${ratio(one, plain)}; ${both.join(", ")}`,
    );
  }
});

test("quick: the ordinary continued fraction has no bias", async ({ page }) => {
  await open(page);
  const { lambda, stderr } = await sample(page, { algorithm: "jacobi-perron", coordinates: 2, steps: 1e10 });
  const [found = 0, error = 0] = [lambda[0], stderr[0]];
  const off = (found - Math.PI ** 2 / (12 * Math.LN2)) / error;
  report("λ1 over 1e10 steps", `${found.toFixed(7)} ± ${error.toFixed(7)}, ${off.toFixed(2)} errors off`);
});

test("quick: Lyapunov memory", async ({ page }) => {
  await open(page);
  for (const steps of [1e6, 3e9]) {
    await sample(page, { steps });
    report(`a worker's memory after ${steps.toExponential()} steps`, await peakMemory(page));
  }
});

test("long: bias, and the time to a standard error of 1e-6", async ({ page }) => {
  await open(page);
  const QUADRATURE = 0.404879755382277;
  const { lambda, stderr, refined = [0, 0], eta, seconds } = await sample(page, { steps: 1e11, workers: 2 });
  const [[lambda1 = 0, lambda2 = 0], [error1 = 0, error2 = 0]] = [lambda, stderr];
  report(
    "λ1 over 1e11 steps, uncorrected",
    `${lambda1.toFixed(7)} ± ${error1.toFixed(7)}, ${((lambda1 - QUADRATURE) / error1).toFixed(2)} errors off, ${seconds.toFixed(0)} s`,
  );
  report("λ2, uncorrected", `${lambda2.toFixed(7)} ± ${error2.toFixed(7)}`);
  report(
    "λ2 with control variates; η*",
    `${refined[0].toFixed(7)} ± ${refined[1].toFixed(7)}; ${eta[0].toFixed(7)} ± ${eta[1].toFixed(7)}`,
  );
  const steps = Math.ceil(1.05 * 100 * (refined[1] / 1e-6) ** 2) * 1e9;
  const run = await sample(page, { steps, workers: 1, seed: 2 });
  report(
    `λ2 to ${run.refined?.[1].toExponential(2)} in one worker`,
    `${run.seconds.toFixed(0)} s, ${steps.toExponential()} steps`,
  );
});

test("long: exponents of the family", async ({ page }) => {
  await open(page);
  for (const algorithm of ["brun", "selmer", "cassaigne", "arp"]) {
    const { lambda, stderr, eta } = await sample(page, { algorithm, steps: 1e10 });
    const pairs = [[lambda[0], stderr[0]], [lambda[1], stderr[1]], eta];
    report(
      `${algorithm}: λ1, λ2, η* over 1e10 steps`,
      pairs.map((pair) => pair.map((value) => value?.toFixed(6)).join(" ± ")).join(", "),
    );
  }
});
