// Plain sampling of the chosen algorithm, with the estimates on the way.
import type { Work } from "../../engine/job";
import { pool } from "../../engine/load";
import { type Exponents as Sampled, sampleExponents } from "../../engine/lyapunov";
import { workerCount } from "../../state/algorithm";
import { sizedSpec } from "../../state/orbit";

/** The history keeps an estimate only when the steps have grown by this factor, so it stays short. */
const GROWTH = 1.04;

/** Estimates after ever more steps; the last is the present one. */
export type History = Sampled[];

export function sampleHistory(steps: number, seed: number): Work<History> {
  return async (signal, report) => {
    const kept: History = [];
    const onProgress = (estimate: Sampled, done: number): void => {
      report([...kept, estimate], done);
      if (estimate.steps > GROWTH * (kept.at(-1)?.steps ?? 0)) kept.push(estimate);
    };
    const last = await sampleExponents(pool, sizedSpec.peek(), {
      steps,
      seed,
      workers: workerCount(),
      signal,
      onProgress,
    });
    return [...kept, last];
  };
}
