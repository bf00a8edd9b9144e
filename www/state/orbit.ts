// The orbit of the selected point, which every view shares.
import { computed, signal } from "@preact/signals";
import { NO_DIGITS } from "../engine/digits";
import { Job } from "../engine/job";
import type { Orbit } from "../engine/orbit";
import { describe, proportions, sized } from "../generated/engine.js";
import { choicesFor, facts, spec } from "./algorithm";
import { state } from "./store";
import { isTyped, system } from "./typed";

/** How a point that came from a click is shown; nothing for any other. */
export const clicked = computed(() => proportions(state.point.value));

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

/** The last step that the open view can show, if the orbit goes on past it. */
export const furthest = signal(Infinity);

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
  for (let index = 0, end = Math.min(kinds.length, furthest.value); index < end; index++)
    if (isStop(index)) all[count++] = index + 1;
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
