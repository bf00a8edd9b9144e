// What gestures on the simplex do: choose the point, name a cylinder, move the view.
import { DigitList } from "../engine/digits";
import * as wasm from "../generated/engine.js";
import { halt, pause, scrubTo } from "../state/motion";
import { planarOrbit } from "../state/orbit";
import { isDragging, pointAt } from "../state/pointer";
import { settle, update } from "../state/store";
import { ARROWS, type Gestures, type Pixel } from "../ui/gestures";
import { isDiving, view } from "./dive";
import { cylinders, dotted, type Overlay, pointStays } from "./layers";

/** Three integers that place the point at any zoom. */
export type Anchor = [string, string, string];

const NUDGE = 6;
/** A dot this near the pointer is pointed at. */
const REACH = 12;

const isOn = ({ viewport }: wasm.Screen, x: number, y: number): boolean =>
  x >= 0 && y >= 0 && x <= viewport.width && y <= viewport.height;

/** Where the selected point is, if that is on the screen. */
export function markerOn(screen: wasm.Screen): Pixel | undefined {
  const anchor = planarOrbit.peek()?.anchor as Anchor | undefined;
  const [x = -1, y = -1] = anchor ? wasm.pixelOf(screen, ...anchor) : [];
  return isOn(screen, x, y) ? [x, y] : undefined;
}

/** The word of the cylinder that fills the view: around the point, or else in the middle. */
export function trailOn(screen: wasm.Screen): DigitList {
  const [x, y] = markerOn(screen) ?? [screen.viewport.width / 2, screen.viewport.height / 2];
  return new DigitList(wasm.trail(screen, x, y));
}

/** Whether the orbit's dot at a step is on the screen. */
export function isInSight(screen: wasm.Screen, step: number): boolean {
  const [x = -1, y = -1] = wasm.pixelsOf(screen, Float64Array.from(planarOrbit.peek()?.position(step) ?? []));
  return isOn(screen, x, y);
}

function dotAt(screen: wasm.Screen, [x, y]: Pixel): number | undefined {
  const [traced, steps] = [planarOrbit.peek(), dotted.peek()];
  if (!traced || pointStays.peek()) return undefined;
  const pixels = wasm.pixelsOf(screen, Float64Array.from(steps.flatMap(traced.position)));
  return steps.findLast(
    (_, k) => Math.hypot((pixels[2 * k] ?? NaN) - x, (pixels[2 * k + 1] ?? NaN) - y) < REACH,
  );
}

export function showEverything(): void {
  if (isDiving.peek()) scrubTo(0);
  update({ view: "" });
}

/** The dive's view as it is now, to go on from by hand. */
function leaveDive(): { view?: string } {
  if (!isDiving.peek()) return {};
  const here = view.peek();
  pause();
  return { view: here };
}

/** `onName` hears the word of the cylinder under the pointer. */
export function steering(
  drawn: wasm.Screen,
  { under, over, algorithm, selects }: Overlay,
  isInset: boolean,
  onName: (word: string | undefined) => void,
): Gestures {
  const isFixed = isInset || algorithm !== undefined;
  // Several events may come between two drawings, so each reads the view afresh.
  const now = (): wasm.Screen => (isFixed ? drawn : { ...drawn, view: view.peek() });
  const wordAt = (at: Pixel): string | undefined =>
    under ? undefined : wasm.wordAt(now(), ...at, { ...cylinders.peek(), coarse: false });
  return {
    move(at, by, zoom) {
      if (isFixed) return;
      const moved = wasm.moveView(now(), ...at, ...by, zoom);
      leaveDive();
      update({ view: moved }, "gesture");
    },
    reset: showEverything,
    anchor: () => markerOn(now()),
    dragPicks: () => !selects && !now().view,
    pick(at, dragging) {
      const point = wasm.pointAt(now(), ...at);
      isDragging.value = dragging;
      if (!point) return;
      const cylinder = (selects && !dragging && wordAt(at)) || "";
      const place = isInset ? {} : leaveDive();
      if (!over) halt();
      update({ point, cylinder, phase: 0, ...place }, dragging ? "gesture" : "step");
    },
    hover(at) {
      const step = at && !over && !selects ? dotAt(now(), at) : undefined;
      pointAt(step);
      onName(at && step === undefined ? wordAt(at) : undefined);
    },
    release() {
      isDragging.value = false;
      settle();
    },
    key(event) {
      const [arrow, from] = [ARROWS[event.key], markerOn(now())];
      if (!event.shiftKey || !arrow || !from) return false;
      const point = wasm.pointAt(now(), from[0] + NUDGE * arrow[0], from[1] + NUDGE * arrow[1]);
      if (point) update({ point, ...leaveDive() }, "gesture");
      return true;
    },
  };
}
