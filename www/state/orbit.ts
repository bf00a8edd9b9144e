// The orbit of the selected point, which every view shares.
import { computed, effect, untracked } from "@preact/signals";
import { messageOf, WorkerFailure } from "../engine/calls";
import { Job, type Work } from "../engine/job";
import { pool } from "../engine/load";
import {
  type Numbers,
  type OrbitReport,
  type Subject,
  type Subtraction,
  spellWord,
} from "../generated/engine.js";
import { facts, spec, subject } from "./algorithm";
import { INITIAL } from "./fields";
import { notify } from "./notices";
import { state, update } from "./store";

/** The form of a point that a click gives. */
export const CLICKED = /^\d+\+√2, \d+\+√3, \d+\+√5$/;

export type Position = [number, number, number];

export interface Orbit extends Omit<OrbitReport, "positions" | "sizes"> {
  subject: Subject;
  position(step: number): Position;
  /** The three numbers of a step, and those of the next. */
  subtraction(step: number): Subtraction;
}

export async function traceOrbit(
  subject: Subject,
  steps: number,
  signal: AbortSignal,
  advance?: (done: number) => void,
): Promise<Orbit> {
  const { positions, sizes, ...report } = await pool.call("orbit", [subject, steps], signal, advance);
  const [floats, logarithms] = [new Float64Array(positions.buffer), new Float64Array(sizes.buffer)];
  const position = (step: number): Position => [...floats.subarray(3 * step, 3 * step + 3)] as Position;
  const numbers = (step: number): Numbers => ({ position: position(step), size: logarithms[step] ?? 0 });
  const subtraction = (step: number): Subtraction => {
    const digit = report.digits[step];
    return {
      now: numbers(step),
      next: digit === undefined ? undefined : [digit, numbers(step + 1)],
      places: report.places,
    };
  };
  return { ...report, subject, position, subtraction };
}

export const orbitJob = new Job<Orbit>();

export const orbit = computed(() => {
  const latest = orbitJob.value.value;
  return latest?.subject.algorithm === spec.value ? latest : undefined;
});

export const isJumping = computed(() => state.map.value === "jump" && facts.value.hasGasket);

/** The steps at which the orbit can be shown: all of them, or those of the jump map. */
export const stops = computed((): Uint32Array => {
  const digits = orbit.value?.digits ?? [];
  const isStop = facts.value.branches.map((branch) => !isJumping.value || branch.jumps);
  const all = new Uint32Array(digits.length + 1);
  let count = 1;
  for (let index = 0; index < digits.length; index++)
    if (isStop[digits[index] ?? 0]) all[count++] = index + 1;
  return all.subarray(0, count);
});

/** The index of the last stop that is not after `step`. */
export function stopAt(step: number): number {
  const all = stops.value;
  let [low, high] = [0, all.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((all[middle] ?? 0) <= step) low = middle;
    else high = middle;
  }
  return low;
}

/** The index in `stops` of the current step. */
export const stop = computed(() => stopAt(state.step.value));

export const step = computed(() => stops.value[stop.value] ?? 0);

/** The digits before the current step. */
export const past = computed(() => orbit.value?.digits.slice(0, step.value) ?? new Uint8Array());

/** The longest word that can be typed. */
export const MAX_WORD = 100_000;

/** The selected cylinder, or else that of the point at the current step, as far as a word goes. */
export const cylinderWord = computed(
  () => state.cylinder.value || spellWord(spec.value, past.value.subarray(0, MAX_WORD)),
);

/** The field checks what is typed, so a point that the engine refuses comes from a link or from another algorithm. */
function replaceRefused(cause: unknown, refused: Subject): void {
  if (refused !== subject.peek()) return;
  if (cause instanceof WorkerFailure) {
    notify(cause.message);
    return;
  }
  notify(
    `The point “${state.point.peek().slice(0, 40)}” cannot be used, so the example is shown. ${messageOf(cause)}`,
  );
  update({ point: INITIAL.point }, "correction");
}

export function followOrbit(): void {
  effect(() => {
    const [wanted, steps] = [subject.value, state.steps.value];
    const follow: Work<Orbit> = (signal, _report, advance) =>
      traceOrbit(wanted, steps, signal, advance).catch((cause) => {
        if (!signal.aborted) replaceRefused(cause, wanted);
        throw cause;
      });
    untracked(() => orbitJob.request(follow));
  });
}
