// Plays a motion on the page.
import { prefersStill } from "../state/appearance";
import type { Key, State } from "../state/fields";
import { halt, type MotionName, perform, STILL_SECONDS, WHOLE_SECONDS } from "../state/motion";
import { orbitJob } from "../state/orbit";
import { settle, snapshot, state, update } from "../state/store";
import { MOTIONS, type Range } from "./motions";
import { type Timeline, timelineOf } from "./timeline";

/** A link holds whole numbers only. */
const linkable = (pose: Partial<State>): Partial<State> =>
  Object.fromEntries(
    Object.entries(pose).map(([key, value]) => [key, typeof value === "number" ? Math.floor(value) : value]),
  );

/**
 * It is one entry of the history, and ends early if something else changes what it moves.
 * Under reduced motion, what would glide goes to its end at once, and what jumps does so more slowly.
 */
export function playMotion(name: MotionName, range: Range, base = snapshot()): void {
  const motion = MOTIONS[name];
  const isSkipped = prefersStill.peek() && motion.manner() !== "whole";
  const haste = prefersStill.peek() ? WHOLE_SECONDS / STILL_SECONDS : 1;
  let [pose, time] = [linkable(motion.pose(isSkipped ? range.to : range.from, base)), 0];
  let timeline: Timeline | undefined;
  halt();
  update(pose);
  if (isSkipped) return;
  perform((seconds) => {
    const kept = Object.entries({ panel: base.panel, ...pose });
    if (kept.some(([key, value]) => state[key as Key].peek() !== value)) return false;
    // How far it can go depends on the orbit, which the first pose may have lengthened.
    if (!timeline && orbitJob.isBusy.peek()) return true;
    timeline ??= timelineOf(motion, range);
    time += haste * seconds;
    pose = linkable(motion.pose(timeline.placeAt(time), base));
    update(pose, "drift");
    if (time >= timeline.seconds) settle();
    return time < timeline.seconds;
  });
}
