// What a click or a drag does on any figure that shows the orbit.
import { batch } from "@preact/signals";
import type { State } from "../state/fields";
import { halt } from "../state/motion";
import { isDragging } from "../state/pointer";
import { settle, update } from "../state/store";
import { unroll } from "./trail";

/** Where the figure `hasTrail`, the new orbit is shown from its start. */
export function pickPoint(
  point: string,
  dragging: boolean,
  hasTrail: boolean,
  more: Partial<State> = {},
): void {
  batch(() => {
    isDragging.value = dragging;
    if (hasTrail) halt();
    update({ point, phase: 0, ...(hasTrail && { step: 0 }), ...more }, dragging ? "gesture" : "step");
    unroll(hasTrail && !dragging ? point : undefined);
  });
}

export function releasePoint(): void {
  isDragging.value = false;
  settle();
}
