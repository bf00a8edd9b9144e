// Lyapunov exponents, sampled in shards.
import { type Definition, type Estimate, estimate, type Moments, mergeMoments } from "../generated/engine.js";
import type { Executor } from "./calls";
import { type Control, runShards, stopwatch } from "./shards";

export interface Exponents extends Estimate {
  seconds: number;
}

export interface Sampling extends Control {
  /** The total over all orbits. */
  steps: number;
  /** By default 1. */
  seed?: number;
  /** Hears of the estimate so far after each shard, with the share of the work that is done. */
  onProgress?(estimate: Exponents, done: number): void;
}

export async function sampleExponents(
  executor: Executor,
  algorithm: string | Definition,
  { steps, seed = 1, onProgress, ...control }: Sampling,
): Promise<Exponents> {
  const seconds = stopwatch();
  const plan = await executor.call("lyapunovPlan", [algorithm, steps], control.signal);
  let total: Moments | undefined;
  const current = (): Exponents => ({ ...estimate(algorithm, total as Moments), seconds: seconds() });
  await runShards(
    executor,
    plan.shards,
    control,
    (index, signal) => executor.call("lyapunovShard", [algorithm, plan, seed, index], signal),
    (moments, index) => {
      total = total ? mergeMoments(total, moments) : moments;
      onProgress?.(current(), (index + 1) / plan.shards);
    },
  );
  return current();
}
