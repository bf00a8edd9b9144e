// Engine work that belongs to a component: redone when its inputs change, cancelled when it goes.
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Arguments, Name, Result } from "../engine/calls";
import { Job, type Work } from "../engine/job";
import { pool } from "../engine/load";
import { isDragging } from "../state/pointer";
import { fingerprint } from "./fingerprint";

export function useJob<T>(): Job<T> {
  const job = useMemo(() => new Job<T>(), []);
  // A layout effect, since a component may go before its other effects have run, with work under way.
  useLayoutEffect(() => () => job.cancel(), []);
  return job;
}

/** During a drag, work is redone this seldom, which leaves the frames to what is `live`. */
const CALM_MS = 250;

/** For an effect: acts at once or, during a drag, when the last time is long enough ago. Returns its clean-up. */
function calmly(act: () => void, last: { current: number }, isUrgent = false): (() => void) | undefined {
  const now = (): undefined => {
    last.current = performance.now();
    act();
  };
  if (isUrgent || !isDragging.peek()) return now();
  const timer = setTimeout(now, last.current + CALM_MS - performance.now());
  return () => clearTimeout(timer);
}

/** `value` a frame behind, so that the simplex is drawn first. Unless it is live, it seldom changes during a drag. */
export function useBehind<T>(value: T, pace?: "live"): T {
  const [behind, setBehind] = useState(value);
  const changed = useRef(0);
  useEffect(() => calmly(() => setBehind(value), changed, pace === "live"), [value]);
  return behind;
}

/** Whether `value` has changed within the last moment. */
export function useIsChanging(value: unknown): boolean {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), CALM_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled !== value;
}

/** Without `work`, there is no result. */
export function useTask<T>(work: Work<T> | undefined, inputs: unknown[], pace?: "live"): Job<T> {
  const job = useJob<T>();
  const requested = useRef(0);
  // What is not live starts after the frame is painted, so that its workers do not delay the frame.
  (pace === "live" ? useLayoutEffect : useEffect)(() => {
    if (!work) return job.reset();
    return calmly(() => job.request(work), requested, pace === "live");
  }, [!work, ...inputs]);
  return job;
}

/** Work on more digits than this waits for a pause in the scrubbing, so that no worker is started in vain. */
const MANY_DIGITS = 20_000;

const pause = (signal: AbortSignal): Promise<unknown> =>
  new Promise((resume) => {
    signal.addEventListener("abort", resume);
    setTimeout(resume, CALM_MS);
  });

export function useCall<N extends Name>(
  name: N,
  args: Arguments<N> | undefined,
  pace?: "live",
): Job<Result<N>> {
  const array = args?.find((argument) => ArrayBuffer.isView(argument));
  const work: Work<Result<N>> | undefined =
    args &&
    (async (signal, _report, advance) => {
      if (array instanceof Uint8Array && array.length > MANY_DIGITS) await pause(signal);
      return pool.call(name, args, signal, advance);
    });
  return useTask(work, [args?.map(fingerprint).join()], pace);
}
