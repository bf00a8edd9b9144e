// The orbit of the selected point, which every view shares.
import { computed, effect, untracked } from "@preact/signals";
import { Job } from "../engine/job";
import { pool } from "../engine/load";
import { type OrbitReport, type Subject, spellWord } from "../generated/engine.js";
import { facts, spec, subject } from "./algorithm";
import { INITIAL } from "./fields";
import { notify } from "./notices";
import { state, update } from "./store";

export type Position = [number, number, number];

export interface Orbit extends Omit<OrbitReport, "positions"> {
  subject: Subject;
  position(step: number): Position;
}

export async function traceOrbit(subject: Subject, steps: number, signal: AbortSignal): Promise<Orbit> {
  const { positions, ...report } = await pool.call("orbit", [subject, steps], signal);
  const floats = new Float64Array(positions.buffer);
  return { ...report, subject, position: (step) => [...floats.subarray(3 * step, 3 * step + 3)] as Position };
}

export const orbitJob = new Job<Orbit>();

export const orbit = computed(() => {
  const latest = orbitJob.value.value;
  return latest?.subject.algorithm === spec.value ? latest : undefined;
});

export const isJumping = computed(() => state.map.value === "jump" && facts.value.hasGasket);

/** The steps at which the orbit can be shown: all of them, or those of the jump map. */
export const stops = computed((): number[] => {
  const all = [0];
  const [{ branches }, jumping] = [facts.value, isJumping.value];
  for (const [index, digit] of orbit.value?.digits.entries() ?? []) {
    if (!jumping || branches[digit]?.jumps) all.push(index + 1);
  }
  return all;
});

/** The index in `stops` of the current step. */
export const stop = computed(() => {
  const wanted = state.step.value;
  return stops.value.findLastIndex((step) => step <= wanted);
});

export const step = computed(() => stops.value[stop.value] ?? 0);

/** The digits before the current step. */
export const past = computed(() => orbit.value?.digits.slice(0, step.value) ?? new Uint8Array());

/** The selected cylinder, or else that of the point at the current step. */
export const cylinderWord = computed(() => state.cylinder.value || spellWord(spec.value, past.value));

/** Goes to a stop. Returns whether there is one. */
export function goToStop(index: number): boolean {
  const target = stops.peek()[index];
  if (target !== undefined) update({ step: target }, "gesture");
  return target !== undefined;
}

export function followOrbit(): void {
  effect(() => {
    const [wanted, steps] = [subject.value, state.steps.value];
    untracked(() => orbitJob.request((signal) => traceOrbit(wanted, steps, signal)));
  });
  // The field checks what is typed, so a bad point comes from a link or from another algorithm.
  effect(() => {
    const error = orbitJob.error.value;
    if (!error || orbitJob.status.value !== "done") return;
    untracked(() => {
      notify(
        `The point “${state.point.value.slice(0, 40)}” cannot be used, so the example is shown. ${error}`,
      );
      update({ point: INITIAL.point }, "correction");
    });
  });
}
