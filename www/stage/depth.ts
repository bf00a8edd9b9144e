// The depth of the drawn cylinders, and the cylinder that is selected.

import { computed } from "@preact/signals";
import { DigitList } from "../engine/digits";
import * as wasm from "../generated/engine.js";
import { MAX_WORD_DIGITS } from "../generated/limits";
import { colouring, facts, spec } from "../state/algorithm";
import { FIELDS } from "../state/fields";
import { coordinates, digits, planarOrbit, sizedSpec, step } from "../state/orbit";
import { state, update } from "../state/store";
import type { Pixel } from "../ui/gestures";
import { isDiving, view } from "./dive";

/** Three integers that place the point at any zoom. */
export type Anchor = [string, string, string];

export const isOn = ({ viewport }: wasm.Screen, x: number, y: number): boolean =>
  x >= 0 && y >= 0 && x <= viewport.width && y <= viewport.height;

/** Where the selected point is, if that is on the screen. */
export function markerOn(screen: wasm.Screen): Pixel | undefined {
  const anchor = planarOrbit.peek()?.anchor as Anchor | undefined;
  const [x = -1, y = -1] = anchor ? wasm.pixelOf(screen, ...anchor) : [];
  return isOn(screen, x, y) ? [x, y] : undefined;
}

/** The word of the cylinder that fills the view: around the point, or else in the middle. */
export function wordOfView(screen: wasm.Screen): DigitList {
  const [x, y] = markerOn(screen) ?? [screen.viewport.width / 2, screen.viewport.height / 2];
  return new DigitList(wasm.trail(screen, x, y));
}

/** The depth of that cylinder. */
export const depthOfView = computed(() => {
  const screen = { algorithm: spec.value, view: view.value, viewport: { width: 800, height: 600 } };
  return screen.view ? wordOfView(screen).length : 0;
});

const isExploring = computed(() => state.panel.value === "cylinders" && coordinates.value === 3);

/** The chosen depth, or else one that follows the zoom: in Cylinders, as many levels in as can carry their words. */
export const depth = computed((): number => {
  if (state.depth.value !== "auto") return state.depth.value;
  const { hasQuotients, branches } = facts.value;
  const levels = !isExploring.value || hasQuotients ? 1 : branches.length > 4 ? 2 : 3;
  return Math.min((isDiving.value ? step.value : depthOfView.value) + levels, FIELDS.depth.most);
});

/** Without one, each cylinder is divided while it is large on the screen. A dive passes any depth that is chosen. */
export const drawnDepth = computed((): number | undefined => {
  if (isDiving.value) return undefined;
  const isDefinite = isExploring.value && !["gasket", "jump"].includes(colouring.value);
  return state.depth.value !== "auto" || isDefinite ? depth.value : undefined;
});

export function chooseDepth(chosen: number | "auto", kind?: "gesture"): void {
  update({ depth: chosen, follows: "depth", band: "" }, kind);
}

/** Whether the selected cylinder, unless one is picked, is the point's at the current step and not at the depth. */
export const followsStep = computed(
  () => !isExploring.value || isDiving.value || state.follows.value === "step",
);

/** The cylinder that was picked, or else the point's, as far as its digits and a word go. */
export const cylinderWord = computed(() => {
  if (state.cylinder.value) return state.cylinder.value;
  const length = Math.min(followsStep.value ? step.value : depth.value, MAX_WORD_DIGITS);
  return wasm.spellWord(sizedSpec.value, digits.value.code(0, length));
});
