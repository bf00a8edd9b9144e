// Lyapunov exponents, sampled in shards.
import { type Definition, type Estimate, startRefining, startSampling } from "../generated/engine.js";
import type { Executor } from "./calls";
import { type Control, drive, stopwatch } from "./shards";

export interface Exponents extends Omit<Estimate, "known"> {
  seconds: number;
}

export interface Progressing extends Control {
  /** By default 1. */
  seed?: number;
  /** Hears of the estimate so far after each shard, with the share of the work that is done. */
  onProgress?(estimate: Exponents, done: number): void;
}

/** Gives an estimate the time since now, and leaves it the exponents that are known singly. */
function timing(): (estimate: Estimate) => Exponents {
  const seconds = stopwatch();
  return ({ known, ...own }) => {
    for (const values of [own.lambda, own.stderr]) values.splice(known);
    return { ...own, seconds: seconds() };
  };
}

export async function sampleExponents(
  executor: Executor,
  algorithm: string | Definition,
  { steps, seed = 1, onProgress, ...control }: Progressing & { steps: number },
): Promise<Exponents> {
  const timed = timing();
  const hear = (estimate: Estimate, done: number): void => onProgress?.(timed(estimate), done);
  return timed(await drive(executor, () => startSampling(algorithm, steps, seed), control, hear));
}

/** Ever sharper runs, each with a better corrector. `onRun` hears of the estimate of each as it grows. */
export async function refineExponents(
  executor: Executor,
  algorithm: string | Definition,
  { error, seed = 1, onProgress, ...control }: Progressing & { error: number },
  onRun?: (estimate: Exponents, index: number, done: number) => void,
): Promise<Exponents> {
  const timed = timing();
  const hear = (news: [number, Estimate] | undefined, done: number): void => {
    if (!news) return;
    const [index, estimate] = news;
    onProgress?.(timed(estimate), done);
    onRun?.(timed(estimate), index, done);
  };
  return timed(await drive(executor, () => startRefining(algorithm, error, seed), control, hear));
}
