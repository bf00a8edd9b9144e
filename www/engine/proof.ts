// Certificates, summed in shards.
import type { Certificate, Summation, Part } from "../generated/engine.js";
import type { Executor } from "./calls";
import { type Control, runShards, stopwatch } from "./shards";

export interface Proof extends Certificate {
  /** How many cylinders were evaluated; with a cutoff, an estimate. */
  cylinders: number;
  seconds: number;
}

export async function prove(
  executor: Executor,
  job: Summation,
  control: Control,
  onProgress?: (parts: readonly Part[], done: number) => void,
): Promise<Proof> {
  const seconds = stopwatch();
  const { prefixes, cylinders } = await executor.call("proofPlan", [job], control.signal);
  const parts: Part[] = [];
  await runShards(
    executor,
    prefixes.length,
    control,
    (index, signal) => executor.call("proofPart", [job, prefixes[index] as string], signal),
    (part) => {
      parts.push(part);
      onProgress?.(parts, parts.length / prefixes.length);
    },
  );
  const certificate = await executor.call("finishProof", [job, parts], control.signal);
  return { ...certificate, cylinders, seconds: seconds() };
}

/** Seconds per cylinder in one worker, for each method once it has been measured. */
const pace = new Map<string, number>();

/** How many cylinders a job has, and about how long they will take on this machine. */
export async function forecast(
  executor: Executor,
  job: Summation,
  { workers = executor.cores, signal }: Control,
): Promise<{ cylinders: number; seconds: number }> {
  const { cylinders } = await executor.call("proofPlan", [job], signal);
  if (!pace.has(job.method)) {
    // The fastest of a few tries, since the first runs before the browser has optimised the code.
    const times: number[] = [];
    for (let k = 0; k < 4; k++) {
      const seconds = stopwatch();
      await executor.call("proofPart", [{ ...job, depth: 11, cutoff: 0 }, "4"], signal);
      times.push(seconds());
    }
    pace.set(job.method, Math.min(...times) / 4 ** 10);
  }
  return {
    cylinders,
    seconds: (cylinders * (pace.get(job.method) ?? 0)) / Math.min(workers, executor.cores),
  };
}
