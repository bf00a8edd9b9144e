// What is drawn on the simplex.
import { computed, effect, signal } from "@preact/signals";
import { type Cylinders, type Definition, type Layer, magnification } from "../generated/engine.js";
import { colouring, spec } from "../state/algorithm";
import { isPlaying, moment, phase, shownStep, shownStop } from "../state/motion";
import { type Orbit, type Position, stops } from "../state/orbit";
import { pointed } from "../state/pointer";
import { state } from "../state/store";
import { isDiving, view } from "./dive";

/** After this long without a change, the cylinders are drawn in full detail. */
const REST_MS = 200;
/** To this depth the cylinders are few enough to be drawn in full on every frame. */
const MAX_FINE_DEPTH = 4;
/** How many earlier steps are drawn. */
const BEHIND = 7;
/** Deeper cylinders than this cannot be zoomed to, so they are never larger than a pixel. */
const MAX_NEST = 2000;
const MAX_NAMED = 60;
export const MAX_CYCLE = 200;

/** What a view puts on the simplex. By default that is the cylinders and the orbit. */
export interface Overlay {
  /** Drawn in the place of the cylinders. */
  under?: Layer[];
  /** Drawn in the place of the orbit. */
  over?: Layer[];
  /** The algorithm whose whole domain is shown, if it is not the chosen one. */
  algorithm?: string | Definition;
  /** What exports call the picture. */
  title?: string;
  description?: string;
  /** Whether the view is about cylinders: the point stays, and a click selects one. */
  selects?: boolean;
}

/** The steps that are drawn when the one at `index` is current: among `all`, or else among all steps. */
export const recent = (index: number, all?: Uint32Array): number[] =>
  Array.from({ length: Math.min(index, BEHIND) + 1 }, (_, k) => Math.max(0, index - BEHIND) + k).map(
    (own) => all?.[own] ?? own,
  );

export function pathLayer(
  steps: readonly number[],
  position: (step: number) => Position | undefined,
  marked = false,
): Layer {
  const stop = (step: number | undefined): [number, Position][] => {
    const at = step === undefined ? undefined : position(step);
    return at && step !== undefined ? [[step, at]] : [];
  };
  return { path: { stops: steps.flatMap(stop), pointed: stop(pointed.value)[0], marked } };
}

export const positionsOf =
  (traced: Orbit) =>
  (step: number): Position | undefined =>
    step <= traced.digits.length ? traced.position(step) : undefined;

export const BRANCHES: Cylinders = { depth: 1, colouring: "nested" };

/** Whether the view or the depth is changing from frame to frame. */
const isMoving = signal(false);

/** Whether there are so many cylinders in motion that they are drawn with less detail. */
export const isCoarse = computed(() => {
  const depth = state.depth.value;
  return isMoving.value && (depth === "auto" || depth > MAX_FINE_DEPTH);
});

export function followMotion(): void {
  let resting: number | undefined;
  effect(() => {
    void [view.value, state.depth.value];
    isMoving.value = resting !== undefined;
    clearTimeout(resting);
    resting = window.setTimeout(() => {
      [resting, isMoving.value] = [undefined, false];
    }, REST_MS);
  });
}

export const cylinders = computed(
  (): Cylinders => ({
    depth: state.depth.value === "auto" ? undefined : state.depth.value,
    colouring: colouring.value,
    coarse: isCoarse.value,
    flowing: isDiving.value && isMoving.value && isPlaying.value,
  }),
);

export const zoom = computed(() =>
  magnification({ algorithm: spec.value, view: view.value, viewport: { width: 100, height: 100 } }),
);

/** Inside a straightened cylinder the orbit's other points are out of sight. */
export const pointStays = computed(
  () => state.reading.value === "cylinder" || isDiving.value || zoom.value.straightened,
);

/** The steps whose dots are on the simplex. */
export const dotted = computed(() => recent(shownStop.value, stops.value));

/** The points of a proved period, if they are all among the steps and are few enough to tell apart. */
function cycleLayers(traced: Orbit): Layer[] {
  const { start = 0, length = 0, proved } = traced.period ?? {};
  if (!proved || length > MAX_CYCLE || start + length > traced.digits.length + 1) return [];
  return [{ cycle: Array.from({ length }, (_, k) => traced.position(start + k)) }];
}

/** The orbit at the present moment, in either reading, and the selected cylinder. */
export function orbitLayers(traced: Orbit, selects: boolean): Layer[] {
  const [step, word] = [shownStep.value, state.cylinder.value];
  const layers: Layer[] = word ? [{ cylinder: { word, passing: false } }] : [];
  if (!selects && !pointStays.value)
    return [...layers, ...cycleLayers(traced), pathLayer(dotted.value, positionsOf(traced), true)];
  if (selects && word) return layers;
  const share = phase.value > 0 && step < MAX_NEST ? phase.value : undefined;
  const taken = traced.digits.code(0, Math.min(step, MAX_NEST) + (share ? 1 : 0));
  layers.push({ nest: { word: taken, share, lit: !selects } });
  if (pointed.value !== undefined && !isDiving.value)
    layers.push({
      nest: { word: traced.digits.code(0, Math.min(pointed.value + 1, MAX_NEST)), lit: true },
    });
  return layers;
}

/** The step or jump that is under way, if the point moves with it. It lies over everything else. */
export function foldLayers(traced: Orbit): Layer[] {
  const [from = 0, to] = stops.value.slice(shownStop.value, shownStop.value + 2);
  const share = moment.value - shownStop.value;
  if (pointStays.value || share === 0 || to === undefined) return [];
  const word = traced.digits.code(from, to);
  return [{ fold: { word, image: traced.position(to), phase: share, cylinders: cylinders.value } }];
}

/** The fractions at the corners of the point's cylinder, while that rests and they are short. */
export function vertexLayers(traced: Orbit): Layer[] {
  const isShown = shownStep.value > 0 && shownStep.value <= MAX_NAMED && phase.value === 0;
  return isShown ? [{ vertices: traced.digits.code(0, shownStep.value) }] : [];
}
