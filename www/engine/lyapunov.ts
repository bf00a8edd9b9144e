// Lyapunov exponents, sampled in shards.
import {
  type Definition,
  describe,
  type Estimate,
  estimate,
  type Gathered,
  gatherResidues,
  type Moments,
  mergeMoments,
  type Search,
} from "../generated/engine.js";
import type { Executor } from "./calls";
import { improve } from "./search";
import { type Control, runShards, stopwatch } from "./shards";

export interface Exponents extends Estimate {
  seconds: number;
}

export interface Progressing extends Control {
  /** By default 1. */
  seed?: number;
  /** Hears of the estimate so far after each shard, with the share of the work that is done. */
  onProgress?(estimate: Exponents, done: number): void;
}

export async function sampleExponents(
  executor: Executor,
  algorithm: string | Definition,
  { steps, seed = 1, onProgress, ...control }: Progressing & { steps: number },
): Promise<Exponents> {
  const seconds = stopwatch();
  const plan = await executor.call("lyapunovPlan", [algorithm, steps], control.signal);
  let total: Moments | undefined;
  const known = describe(algorithm).coordinates === 3 ? 3 : 2;
  const current = (): Exponents => {
    const own = estimate(algorithm, total as Moments);
    for (const values of [own.lambda, own.stderr]) values.splice(known);
    return { ...own, seconds: seconds() };
  };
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

/** A run with a tenth of the error takes about this many times as long. */
const SLOWING = 7;

/** Ever sharper runs, each with a better corrector. `onRun` hears of the estimate of each as it grows. */
export async function refineExponents(
  executor: Executor,
  algorithm: string | Definition,
  { error, seed = 1, onProgress, ...control }: Progressing & { error: number },
  onRun?: (estimate: Exponents, index: number, done: number) => void,
): Promise<Exponents> {
  const [seconds, { signal }] = [stopwatch(), control];
  const { runs } = await executor.call("correctedRuns", [algorithm, error, seed], signal);
  let search: Search | undefined;
  let latest: Exponents | undefined;
  let done = 0;
  for (const [index, run] of runs.entries()) {
    search = await improve(executor, algorithm, search, run.gap, signal);
    const [{ u }, share] = [search, SLOWING ** (index + 1 - runs.length)];
    const g = await executor.call("baseline", [algorithm, u], signal);
    let gathered: Gathered | undefined;
    // The count of shards is raised only between rounds, so it does not depend on the workers.
    for (let [from, to] = [0, run.shards]; from < to; [from, to] = [to, gathered?.needed ?? 0]) {
      await runShards(
        executor,
        to - from,
        control,
        (k, signal) => executor.call("correctedShard", [algorithm, run, u, g, seed, from + k], signal),
        (shard) => {
          gathered = gatherResidues(algorithm, run, g.integral, gathered?.residues, shard);
          const { estimate, residues, needed } = gathered;
          latest = { ...estimate, seconds: seconds() };
          const own = Math.min(
            1,
            residues.shards / Math.max(needed, to),
            (run.error / (estimate.stderr[1] ?? 1)) ** 2,
          );
          done = Math.max(done, (share * (1 + (SLOWING - 1) * own)) / SLOWING);
          onProgress?.(latest, done);
          onRun?.(latest, index, done);
        },
      );
    }
  }
  return latest as Exponents;
}
