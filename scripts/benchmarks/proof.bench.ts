import { type Page, test } from "@playwright/test";
import type { Explorer } from "../../www/engine/explorer";
import { median, native, open, peakMemory, report } from "./measure";

type Request = Parameters<Explorer["certify"]>[0];

const certify = (page: Page, request: Request): ReturnType<Explorer["certify"]> =>
  page.evaluate((request) => window.explorer.certify({ workers: 2, ...request }), request);

async function oscillation(page: Page, depth: number, cutoff = 0): Promise<void> {
  const { upper, seconds } = await certify(page, { method: "oscillation", depth, cutoff });
  report(
    `oscillation, depth ${depth}${cutoff ? `, cutoff ${cutoff}` : ""}`,
    `λ2 < ${upper.toFixed(10)}, ${seconds.toFixed(2)} s, ${await peakMemory(page)}`,
  );
}

test("quick: the paper's certificate", async ({ page }) => {
  await open(page);
  const jobs: Request[] = [
    ...[2, 4, 8, 10, 12].map((depth): Request => ({ method: "paper", depth })),
    { method: "paper", depth: 12, norm: "row" },
    { method: "paper", depth: 11, norm: "row", algorithm: "sorted-reverse" },
    { method: "paper", depth: 11, norm: "column", algorithm: "sorted-reverse" },
  ];
  for (const request of jobs) {
    const { job, corners, bulk, upper, details } = await certify(page, request);
    const figures = {
      L1: corners,
      L2: bulk,
      total: upper,
      constant: details?.withPaperConstant,
      square: details?.withPrintedSquare,
    };
    report(
      `${job.algorithm}, ${job.norm} norm, depth ${job.depth}`,
      Object.entries(figures)
        .flatMap(([name, value]) => (value === undefined ? [] : `${name} ${value.toFixed(10)}`))
        .join(", "),
    );
  }
  const [plain, own]: [number[], number[]] = [[], []];
  for (let round = 0; round < 5; round++) {
    plain.push(native("certificate").seconds);
    own.push((await certify(page, { method: "paper", depth: 12 })).seconds);
  }
  const rate = (times: number[]): string =>
    `${median(times).toFixed(2)} s, ${(4 ** 12 / median(times) / 1e6).toFixed(0)} M cylinders/s`;
  report(
    "4^12 cylinders: plain native loop",
    `${rate(plain)}, L2 ${native("certificate").result[0]?.toFixed(10)}`,
  );
  report(
    "4^12 cylinders: two workers, against native",
    `${rate(own)}, ${(median(plain) / median(own)).toFixed(1)}×`,
  );
});

test("quick: the oscillation bound", async ({ page }) => {
  await open(page);
  for (const depth of [2, 3, 4, 8, 12, 14, 16]) await oscillation(page, depth);
  await oscillation(page, 16, 25);
});

test("long: the deepest bound", async ({ page }) => {
  await open(page);
  await oscillation(page, 17, 27);
  await oscillation(page, 17);
});
