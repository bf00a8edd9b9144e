// The orbit of the selected point, which every view shares.
import { computed, effect, untracked } from "@preact/signals";
import { messageOf, WorkerFailure } from "../engine/calls";
import { DigitList, NO_DIGITS } from "../engine/digits";
import { Job, type Work } from "../engine/job";
import { pool } from "../engine/load";
import {
  type Definition,
  describe,
  type Numbers,
  type OrbitReport,
  type Subject,
  type Subtraction,
  sized,
  spellWord,
} from "../generated/engine.js";
import { choicesFor, facts, spec, subject } from "./algorithm";
import { INITIAL } from "./fields";
import { notify } from "./notices";
import { state, update } from "./store";
import { isTyped, system } from "./typed";

/** The form of a point that a click gives. */
export const CLICKED = /^\d+\+√2, \d+\+√3(, \d+\+√\d+)*$/;

export type Position = [number, number, number];

export interface Orbit extends Omit<OrbitReport, "positions" | "sizes" | "digits" | "once"> {
  subject: Subject;
  /** The algorithm, in the point's number of coordinates. */
  spec: string | Definition;
  digits: DigitList;
  /** The digits up to the end of a proved period's first turn. */
  once?: DigitList;
  point(step: number): number[];
  /** The same, where there are three coordinates. */
  position(step: number): Position;
  /** The numbers of a step, and those of the next. */
  subtraction(step: number): Subtraction;
}

export async function traceOrbit(
  subject: Subject,
  steps: number,
  signal: AbortSignal,
  advance?: (done: number) => void,
): Promise<Orbit> {
  const { positions, sizes, ...report } = await pool.call("orbit", [subject, steps, true], signal, advance);
  const [floats, logarithms] = [new Float64Array(positions.buffer), new Float64Array(sizes.buffer)];
  const [digits, size] = [new DigitList(report.digits), report.coordinates];
  const point = (step: number): number[] => [...floats.subarray(size * step, size * (step + 1))];
  const numbers = (step: number): Numbers => ({ position: point(step), size: logarithms[step] ?? 0 });
  return {
    ...report,
    subject,
    spec: size === 3 ? subject.algorithm : sized(subject.algorithm, size),
    digits,
    once: report.once && new DigitList(report.once),
    point,
    position: (step) => point(step) as Position,
    subtraction: (step) => ({
      now: numbers(step),
      next: step < digits.length ? [digits.label(step), numbers(step + 1)] : undefined,
      places: report.places,
    }),
  };
}

export const orbitJob = new Job<Orbit>();

export const orbit = computed(() => {
  const latest = orbitJob.value.value;
  return latest?.subject.algorithm === spec.value ? latest : undefined;
});

/** How many coordinates the point has. It stays as it is while another algorithm's orbit is on its way. */
export const coordinates = computed(() => {
  const size = orbitJob.value.value?.coordinates ?? 3;
  return choicesFor(size).some(([id]) => id === state.algorithm.value) ? size : 3;
});

/** The chosen algorithm in that number of coordinates. */
export const sizedSpec = computed(() =>
  coordinates.value === 3 ? spec.value : sized(spec.value, coordinates.value),
);
export const sizedFacts = computed(() => describe(sizedSpec.value));

/** The orbit, if it can be drawn on the simplex. */
export const planarOrbit = computed(() => (coordinates.value === 3 ? orbit.value : undefined));

/** Those of the step bar. */
export const digits = computed(() => (isTyped.value ? system : orbit).value?.digits ?? NO_DIGITS);

/** What one move along the orbit is. */
export const stride = computed(() =>
  state.map.value === "jump" && (isTyped.value || !sizedFacts.value.hasGasket) ? "step" : state.map.value,
);

/** The steps at which the orbit can be shown: all of them, the ends of its runs, or those of the jump map. */
export const stops = computed((): Uint32Array => {
  const [{ kinds }, { branches }] = [digits.value, facts.value];
  const isStop = {
    step: () => true,
    runs: (index: number) => kinds[index] !== kinds[index + 1],
    jump: (index: number) => branches[kinds[index] ?? 0]?.jumps,
  }[stride.value];
  const all = new Uint32Array(kinds.length + 1);
  let count = 1;
  for (let index = 0; index < kinds.length; index++) if (isStop(index)) all[count++] = index + 1;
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
export const past = computed(() => digits.value.code(0, step.value));

/** The longest word that can be typed. */
export const MAX_WORD = 100_000;

/** The selected cylinder, or else that of the point at the current step, as far as a word goes. */
export const cylinderWord = computed(
  () =>
    state.cylinder.value || spellWord(sizedSpec.value, digits.value.code(0, Math.min(step.value, MAX_WORD))),
);

/** The field checks what is typed, so a point that the engine refuses comes from a link or from another algorithm. */
function replaceRefused(cause: unknown, refused: Subject): void {
  if (refused !== subject.peek()) return;
  if (cause instanceof WorkerFailure) {
    notify(cause.message);
    return;
  }
  notify(
    `The point “${state.point.peek().replace(/(?<=^.{40}).+/s, "…")}” cannot be used, so the example is shown. ${messageOf(cause)}`,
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
