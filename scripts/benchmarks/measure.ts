// What the benchmarks share: the page, the native baselines and the report.
import { execFileSync } from "node:child_process";
import type { Page } from "@playwright/test";

declare global {
  interface Window {
    /** The largest wasm memory that a worker has reported, in bytes. */
    peakBytes: number;
  }
}

export function report(name: string, figure: string): void {
  console.log(`    ${name.padEnd(62)} ${figure}`);
}

export const median = (values: number[]): number => quantile(values, 0.5);

export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))] ?? Number.NaN;
}

export function native(name: string, input = ""): { seconds: number; work: number; result: number[] } {
  const output = execFileSync(process.env.BASELINE ?? "", [name], { input, encoding: "utf8" });
  const [seconds = 0, work = 0, ...result] = output.split(" ").map(Number);
  return { seconds, work, result };
}

/** Opens a state afresh, and waits until the page is at rest. */
export async function open(page: Page, state = ""): Promise<void> {
  await page.addInitScript(() => {
    window.peakBytes = 0;
    window.Worker = class extends Worker {
      constructor(...args: ConstructorParameters<typeof Worker>) {
        super(...args);
        this.addEventListener("message", ({ data }) => {
          window.peakBytes = Math.max(window.peakBytes, data.bytes ?? 0);
        });
      }
    };
  });
  await page.goto("about:blank");
  await page.goto(`./#v=2&${state}`);
  await page.waitForSelector(".formula .katex, #panel p");
  await page.waitForTimeout(700);
  await page.waitForSelector("[aria-busy=true]", { state: "detached", timeout: 120_000 });
}

export async function peakMemory(page: Page): Promise<string> {
  return `${((await page.evaluate(() => window.peakBytes)) / 2 ** 20).toFixed(1)} MB`;
}

/** The median time of `run` in milliseconds. */
export async function timed(run: (attempt: number) => Promise<unknown>, attempts = 3): Promise<number> {
  const times: number[] = [];
  for (let attempt = 0; attempt < attempts; attempt++) {
    const start = performance.now();
    await run(attempt);
    times.push(performance.now() - start);
  }
  return median(times);
}
