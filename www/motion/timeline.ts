// Where a motion is at each time.
import { endOf, type Motion, type Range } from "./motions";

/** A range covers at most so many places. */
export const MAX_SPAN = 10_000;

export interface Timeline {
  seconds: number;
  /** Past the end, it stays at the last place. */
  placeAt(time: number): number;
}

/** A range may run backwards. What lies past the motion's end is left out. */
export function timelineOf(motion: Motion, range: Range): Timeline {
  const [from, to] = [Math.min(range.from, endOf(motion)), Math.min(range.to, endOf(motion))];
  const [direction, manner] = [Math.sign(to - from), motion.manner()];
  const times = [0];
  let seconds = 0;
  for (let place = from; place !== to; place += direction) {
    seconds += motion.seconds(Math.min(place, place + direction));
    times.push(seconds);
  }
  const placeAt = (time: number): number => {
    if (time >= seconds) return to;
    const share = time / seconds;
    // A frame that falls on a whole place must not miss it by a rounding error.
    const now = (manner === "eased" ? seconds * share * share * (3 - 2 * share) : time) + 1e-9;
    const index = times.findLastIndex((own) => own <= now);
    const [start = 0, end = Infinity] = times.slice(index, index + 2);
    const part = manner === "whole" ? 0 : (now - start) / (end - start);
    return Number((from + direction * (index + part)).toFixed(6));
  };
  return { seconds, placeAt };
}
