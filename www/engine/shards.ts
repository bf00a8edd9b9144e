// Runs the shards of a job side by side and takes their results in order.
import type { Executor } from "./calls";
import { MAX_WORKERS } from "./pool";

export interface Control {
  /** How many shards run at once; by default, one for each core. The result does not depend on it. */
  workers?: number;
  /** Cancels the work; the promise then rejects with the signal's reason. */
  signal?: AbortSignal;
}

export async function runShards<T>(
  executor: Executor,
  count: number,
  { workers = executor.cores, signal }: Control,
  run: (index: number, signal: AbortSignal) => Promise<T>,
  take: (result: T, index: number) => void,
): Promise<void> {
  if (!Number.isInteger(workers) || workers < 1 || workers > MAX_WORKERS) {
    throw new Error(`The number of workers must be a whole number from 1 to ${MAX_WORKERS}.`);
  }
  signal?.throwIfAborted();
  // Stops every lane when the caller cancels or one of them fails.
  const ending = new AbortController();
  const stop = ending.signal;
  signal?.addEventListener("abort", () => ending.abort(signal.reason), { signal: stop });
  const early = new Map<number, T>();
  let [started, taken] = [0, 0];
  const lane = async (): Promise<void> => {
    while (started < count) {
      const index = started++;
      early.set(index, await run(index, stop));
      for (; early.has(taken); taken++) {
        take(early.get(taken) as T, taken);
        early.delete(taken);
      }
    }
  };
  try {
    await Promise.all(Array.from({ length: workers }, lane));
  } finally {
    ending.abort();
  }
}

/** Starts a stopwatch that reads in seconds. */
export function stopwatch(): () => number {
  const start = performance.now();
  return () => (performance.now() - start) / 1000;
}
