// Moving along the orbit: the moment that is shown, a glide to the next step, and playing.
import { batch, computed, signal } from "@preact/signals";
import { prefersStill } from "./appearance";
import type { State } from "./fields";
import { digits, orbitJob, stop, stopAt, stops, stride } from "./orbit";
import { type Change, settle, state, update } from "./store";

/** How long one step takes, and how long it stays where it cannot move. */
export const STEP_SECONDS = 1.7;
export const WHOLE_SECONDS = 0.5;
export const STILL_SECONDS = 1.5;
/** After its first step, a run of at least so many equal digits passes in this time, without their motions. */
const LEAST_RUN = 4;
export const RUN_SECONDS = 1.5;
/** A longer way than this many stops is jumped. */
const MAX_GLIDE = 3;
/** A frame that comes later than this does not make the picture jump. */
const MAX_FRAME_SECONDS = 0.1;

export const SPEEDS: [State["speed"], string][] = [
  ["0.5", "½×"],
  ["1", "1×"],
  ["2", "2×"],
  ["4", "4×"],
];

/** How the open view follows the orbit: through each step, or from one to the next. */
export const stepping = signal<"smooth" | "whole">();

/** Each is described in `www/motion/motions.ts`. */
export type MotionName =
  | "steps"
  | "trail"
  | "dive"
  | "depth"
  | "turn"
  | "staircase"
  | "exchange"
  | "boundary"
  | "patch"
  | "shrink"
  | "cloud"
  | "sweeps";

/** What the open view can move, the most fitting first. */
export const offered = signal<readonly MotionName[]>([]);

/** Starts what a view plays in the place of the orbit. */
export const player = signal<() => void>();

/** While something plays, its stops a second at each moment. */
export const pace = signal<(place: number) => number>();
export const isPlaying = computed(() => pace.value !== undefined);
/** The pace of a motion that sets the state itself. */
const performing = (): number => 0;
export const isPerforming = computed(() => pace.value === performing);

/** The moment while it moves. The link holds it only when it rests. */
const live = signal<number>();
let frame = 0;

const last = (): number => stops.value.length - 1;

/** A place in `stops`, with a fraction while a step is under way. */
export const moment = computed(() => Math.min(live.value ?? stop.value + state.phase.value / 100, last()));
export const shownStop = computed(() => Math.floor(moment.value));

/** The same in single steps, of which a jump has several. */
const time = computed(() => {
  const [from = 0, to = from] = stops.value.slice(shownStop.value, shownStop.value + 2);
  return from + (moment.value - shownStop.value) * (to - from);
});
export const shownStep = computed(() => Math.floor(time.value));
export const phase = computed(() => time.value - shownStep.value);

const isSmooth = (): boolean => stepping.peek() === "smooth" && !prefersStill.peek();

/** Stops all motion where the link has it. */
export function halt(): void {
  cancelAnimationFrame(frame);
  batch(() => {
    live.value = pace.value = undefined;
  });
}

/** Calls `move` for each frame until it returns false, or something else sets the step. */
function animate(move: (seconds: number) => boolean): void {
  cancelAnimationFrame(frame);
  let [before, step] = [performance.now(), state.step.peek()];
  const next = (now: number): void => {
    frame = requestAnimationFrame(next);
    batch(() => {
      const seconds = Math.min(Math.max(0, now - before) / 1000, MAX_FRAME_SECONDS);
      if (state.step.peek() !== step || !move(seconds * Number(state.speed.peek()))) halt();
    });
    [before, step] = [now, state.step.peek()];
  };
  frame = requestAnimationFrame(next);
}

function record(place: number, kind: Change): void {
  const index = Math.floor(place);
  update({ step: stops.peek()[index] ?? 0, phase: Math.floor(100 * (place - index) + 1e-6) }, kind);
}

/** Goes to a moment at once. */
export function scrubTo(place: number, kind: Change = "gesture"): void {
  batch(() => {
    halt();
    record(Math.max(0, Math.min(place + 1e-9, last())), kind);
  });
}

/** How many single steps lead from the stop before `place` to the next. */
export function stepsInStop(place: number): number {
  const [from = 0, to = from + 1] = stops.peek().slice(Math.floor(place), Math.floor(place) + 2);
  return to - from;
}

/** Stops a second. */
const ownPace = (): number => 1 / STEP_SECONDS;

/** Goes to a stop, and shows the way there if it is near. */
export function goToStop(index: number): void {
  if (stops.peek()[index] === undefined) return;
  let place = moment.peek();
  batch(() => {
    scrubTo(index);
    if (!isSmooth() || Math.abs(index - place) > MAX_GLIDE) return;
    live.value = place;
    const haste = Math.max(1, Math.abs(index - place) ** 2);
    animate((seconds) => {
      const way = (seconds * haste) / STEP_SECONDS;
      place = index > place ? Math.min(index, place + way) : Math.max(index, place - way);
      live.value = place;
      return place !== index;
    });
  });
}

export function goToStep(step: number): void {
  goToStop(stopAt(step));
}

/** Goes to the next or the previous stop. From the middle of a step, back is its beginning. */
export function stepBy(direction: number): void {
  goToStop(stop.peek() + (direction < 0 && state.phase.peek() > 0 ? 0 : direction));
}

/** The run that was last asked about, since a long one is asked about at each of its steps. */
let known = { kinds: undefined as unknown, from: 0, to: 0 };

/** The steps of a long run after its first, if `step` is one of them. */
export function restOfRun(step: number): [from: number, to: number] | undefined {
  const { kinds, length } = digits.peek();
  if (known.kinds !== kinds || step < known.from || step >= known.to) {
    known = { kinds, from: step, to: step };
    while (known.from > 0 && kinds[known.from - 1] === kinds[step]) known.from--;
    while (known.to < length && kinds[known.to] === kinds[step]) known.to++;
  }
  const { from, to } = known;
  return stride.peek() === "step" && from < step && to - from >= LEAST_RUN ? [from + 1, to] : undefined;
}

/** Plays from the present moment up to the stop that `end` gives. It is one entry of the history, made by a change of the `first` kind. */
export function play(speed: (place: number) => number = ownPace, end = last, first: Change = "step"): void {
  let [place, kind] = [moment.peek(), first];
  pace.value = speed;
  animate((seconds) => {
    const [before, goal] = [Math.floor(place), end()];
    const whole = prefersStill.peek() ? STILL_SECONDS : WHOLE_SECONDS;
    const run = speed === ownPace ? restOfRun(before) : undefined;
    const usual = isSmooth() ? speed(place) : 1 / whole;
    const rate = run ? Math.max(usual, (run[1] - run[0]) / RUN_SECONDS) : usual;
    place = Math.min(goal, run?.[1] ?? goal, place + seconds * rate);
    if (isSmooth()) live.value = run ? Math.floor(place) : place;
    if (Math.floor(place) !== before) {
      record(Math.floor(place), kind);
      kind = "drift";
    }
    // A longer orbit may be on its way.
    return place < goal || orbitJob.isBusy.peek();
  });
}

export function pause(): void {
  if (isPlaying.peek() && !isPerforming.peek()) scrubTo(moment.peek(), "drift");
  else halt();
  settle();
}

/** Plays a motion that sets the state itself. `move` gets the seconds of each frame, and says whether to go on. */
export function perform(move: (seconds: number) => boolean): void {
  pace.value = performing;
  animate(move);
}

/** Plays what the view has to play, from the start if it is at the end. */
export function togglePlay(): void {
  const own = player.peek();
  if (isPlaying.peek()) pause();
  else if (own) own();
  else {
    if (stop.peek() === last()) scrubTo(0);
    play();
  }
}
