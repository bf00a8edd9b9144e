// The exponents of several algorithms, one after another.
import type { Definition } from "../generated/engine.js";
import type { Executor } from "./calls";
import { type Exponents, sampleExponents } from "./lyapunov";
import type { Control } from "./shards";

interface Survey extends Control {
  /** For each algorithm. */
  steps: number;
  /** A first pass of this many steps gives every algorithm an estimate at once. */
  glance: number;
  seed: number;
  /** Hears of each estimate that is better than the algorithm's last, with the share of all work that is done. */
  onEstimate(index: number, estimate: Exponents, done: number): void;
}

export async function survey(
  executor: Executor,
  algorithms: (string | Definition)[],
  { steps, glance, onEstimate, ...request }: Survey,
): Promise<void> {
  const best: Exponents[] = [];
  for (const pass of steps > glance ? [glance, steps] : [steps]) {
    for (const [index, algorithm] of algorithms.entries()) {
      const onProgress = (estimate: Exponents, done: number): void => {
        const known = best[index];
        best[index] = known && done < 1 && known.steps >= estimate.steps ? known : estimate;
        onEstimate(index, best[index], pass === steps ? (index + done) / algorithms.length : 0);
      };
      await sampleExponents(executor, algorithm, { ...request, steps: pass, onProgress });
    }
  }
}
