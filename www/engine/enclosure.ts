// Enclosures of λ2: a corrector is found, and then checked row by row.
import {
  type Check,
  type Definition,
  type Enclosure,
  enclosureStages,
  type Search,
  type Share,
  type Stage,
  stageTolerance,
} from "../generated/engine.js";
import type { Executor } from "./calls";
import { improve } from "./search";
import { type Control, runShards, stopwatch } from "./shards";

/** The share of a stage's time that goes to finding the corrector. */
const SEARCHING = 0.1;
/** The width of the short run from which times are forecast. */
const TRIAL_WIDTH = 0.008;

export interface Enclosed {
  enclosure: Enclosure;
  /** What proves it. */
  check: Check;
  seconds: number;
}

export interface Closing {
  /** The corrector in hand. */
  search: Search;
  /** The enclosures of the stages so far. */
  enclosures: Enclosure[];
  /** The last of them, with its proof. */
  latest?: Enclosed;
}

export async function runCheck(
  executor: Executor,
  check: Check,
  control: Control,
  onProgress?: (done: number) => void,
): Promise<Enclosure> {
  const [rows] = check.corrector.cells;
  const shares: Share[] = [];
  await runShards(
    executor,
    rows,
    control,
    (row, signal) => executor.call("checkRows", [check, row, row + 1], signal),
    (result) => {
      shares.push(...result.shares);
      onProgress?.(shares.length / rows);
    },
  );
  return executor.call("finishEnclosure", [check, { shares }], control.signal);
}

const effortOf = (stages: Stage[]): number => stages.reduce((sum, { effort }) => sum + effort, 0);

/** Ever narrower enclosures, until one is at most `width` wide. */
export async function enclose(
  executor: Executor,
  spec: string | Definition,
  width: number,
  control: Control,
  onProgress?: (closing: Closing, done: number) => void,
): Promise<Enclosed> {
  const seconds = stopwatch();
  const { algorithm, stages } = enclosureStages(spec, width);
  let [enclosures, search]: [Enclosure[], Search | undefined] = [[], undefined];
  let latest: Enclosed | undefined;
  for (const [index, stage] of stages.entries()) {
    const report = (search: Search, own: number): void =>
      onProgress?.(
        { search, enclosures, latest },
        (effortOf(stages.slice(0, index)) + own * stage.effort) / effortOf(stages),
      );
    const found: Search = await improve(executor, algorithm, search, stage.gap, control.signal, (next) =>
      report(next, 0),
    );
    const check = { algorithm, tolerance: stageTolerance(stage, found.gap), corrector: found.u };
    const enclosure = await runCheck(executor, check, control, (done) =>
      report(found, SEARCHING + (1 - SEARCHING) * done),
    );
    [enclosures, search] = [[...enclosures, enclosure], found];
    latest = { enclosure, check, seconds: seconds() };
    report(found, 1);
    if (enclosure.upper - enclosure.lower <= width) return latest;
  }
  throw new Error("No corrector was found that gives this width.");
}

/** Seconds per unit of effort in one worker, for each algorithm once it has been measured. */
const pace = new Map<string, number>();

/** About how many seconds a width will take on this machine. */
export async function forecastEnclosure(
  executor: Executor,
  spec: string | Definition,
  width: number,
  { workers = executor.cores, signal }: Control,
): Promise<number> {
  const { algorithm, stages } = enclosureStages(spec, width);
  if (!pace.has(algorithm)) {
    const { check } = await enclose(executor, algorithm, TRIAL_WIDTH, { workers: 1, signal });
    // The check is timed a second time, when the browser has optimised its code.
    const seconds = stopwatch();
    await executor.call("checkRows", [check, 0, check.corrector.cells[0]], signal);
    const trial = enclosureStages(algorithm, TRIAL_WIDTH).stages.findLast(({ effort }) => effort > 0);
    pace.set(algorithm, seconds() / (trial?.effort ?? 1));
  }
  const share = SEARCHING + 1 / Math.min(workers, executor.cores);
  return effortOf(stages) * (pace.get(algorithm) ?? 0) * share;
}
