// What is drawn on the simplex.
import { computed, effect, signal } from "@preact/signals";
import type { Layer } from "../generated/engine.js";
import { colouring } from "../state/algorithm";
import { type Orbit, orbit, past, stop, stops } from "../state/orbit";
import { backdrop } from "../state/stage";
import { state } from "../state/store";

/** After this long without a change, the cylinders are drawn in full detail. */
const REST_MS = 200;
/** To this depth the cylinders are few enough to be drawn in full on every frame. */
const MAX_FINE_DEPTH = 4;
const BEHIND = 14;
const AHEAD = 10;
/** Deeper cylinders than this cannot be zoomed to, so they are never larger than a pixel. */
const MAX_NEST = 2000;

/** The stretch of `steps` around the one at `index`, and that one's place in it. */
export function around(steps: readonly number[], index: number): { steps: number[]; current: number } {
  const from = Math.max(0, index - BEHIND);
  return { steps: steps.slice(from, index + AHEAD + 1), current: index - from };
}

export function pathLayer(
  orbit: Orbit,
  { steps, current }: ReturnType<typeof around>,
  position = orbit.position,
): Layer {
  const digits = steps.flatMap((step) => orbit.digits[step] ?? []);
  return { path: { points: steps.map(position), digits, current } };
}

/** Whether the view or the depth is changing from frame to frame. */
const isMoving = signal(false);

/** Whether there are so many cylinders in motion that they are drawn with less detail. */
export const isCoarse = computed(() => isMoving.value && state.depth.value > MAX_FINE_DEPTH);

export function followMotion(): void {
  let resting: number | undefined;
  effect(() => {
    void [state.view.value, state.depth.value];
    isMoving.value = resting !== undefined;
    clearTimeout(resting);
    resting = window.setTimeout(() => {
      [resting, isMoving.value] = [undefined, false];
    }, REST_MS);
  });
}

export const under = computed((): Layer[] => [
  ...(backdrop.value?.under ?? [
    { partition: { depth: state.depth.value, colouring: colouring.value, coarse: isCoarse.value } },
  ]),
  "frame",
]);

export const over = computed((): Layer[] => {
  if (backdrop.value) return backdrop.value.over;
  const layers: Layer[] = [];
  if (orbit.value) {
    // The Cylinders panel is about where the point lies, and the path would hide the picture.
    const isBare = state.panel.value === "cylinders";
    if (!(isBare && state.cylinder.value)) layers.push({ nest: [...past.value.subarray(0, MAX_NEST)] });
    if (!isBare) layers.push(pathLayer(orbit.value, around(stops.value, stop.value)));
    layers.push({ marker: orbit.value.anchor });
  }
  if (state.cylinder.value) layers.unshift({ cylinder: { word: state.cylinder.value, passing: false } });
  return layers;
});
