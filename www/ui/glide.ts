// A change of the state that takes a moment, so that the eye can follow it.
import { prefersStill } from "../state/appearance";
import type { Key, State } from "../state/fields";
import { settle, state, update } from "../state/store";

const GLIDE_MS = 1800;

let frame = 0;

/** `at` gives the change for each share of the way, from 0 to 1. It ends early if something else takes over. */
export function glide(at: (share: number) => Partial<State>): void {
  cancelAnimationFrame(frame);
  let last = at(prefersStill.peek() ? 1 : 0);
  update(last);
  if (prefersStill.peek()) return;
  const [start, panel] = [performance.now(), state.panel.peek()];
  frame = requestAnimationFrame(function next(now) {
    const isKept = ([key, value]: [string, unknown]): boolean => state[key as Key].peek() === value;
    if (!Object.entries({ ...last, panel }).every(isKept)) return;
    const share = Math.max(0, Math.min(1, (now - start) / GLIDE_MS));
    last = at(share * share * (3 - 2 * share));
    update(last, "drift");
    if (share < 1) frame = requestAnimationFrame(next);
    else settle();
  });
}
