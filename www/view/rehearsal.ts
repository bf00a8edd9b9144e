// Takes the page through other states, out of sight, to get their figures from the views themselves.
import { effect } from "@preact/signals";
import { options } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { underWay } from "../engine/job";
import { pool } from "../engine/load";
import type { State } from "../state/fields";
import { pause } from "../state/motion";
import { pointAt } from "../state/pointer";
import { giveBack, isLent, lend, update } from "../state/store";
import { type Exhibit, stagedExhibits } from "../ui/exhibit";

/** The page is lent for as long as the component is there. Meanwhile effects do not wait for a frame. */
export function useRehearsal(): void {
  useLayoutEffect(() => {
    pause();
    pointAt(undefined);
    lend();
    options.requestAnimationFrame = (run) => queueMicrotask(run);
    return () => {
      options.requestAnimationFrame = undefined;
      giveBack();
    };
  }, []);
}

/** Lets input and drawing in. Unlike a timer, it is not slowed in a tab that is out of sight. */
export function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resume) => {
    port1.onmessage = resume;
    port2.postMessage(0);
  }).finally(() => port1.close());
}

export const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

/** Resolves once `isMet`, which reads signals, or once the work is aborted. */
function until(isMet: () => boolean, signal: AbortSignal): Promise<unknown> {
  const own = new AbortController();
  return new Promise<unknown>((resume) => {
    own.signal.onabort = effect(() => void (isMet() && resume(true)));
    signal.addEventListener("abort", resume, { signal: own.signal });
  }).finally(() => own.abort());
}

/** Waits for every job but the caller's. Unless it `isPatient`, a first rough result is enough. */
async function quiet(signal: AbortSignal, isPatient: boolean): Promise<void> {
  const isQuiet = (): boolean =>
    [...underWay.value].every(
      ([own, job]) => own === signal || (!isPatient && job.progress.value !== undefined),
    );
  do {
    signal.throwIfAborted();
    await until(isQuiet, signal);
    await nextTask();
  } while (!isQuiet());
  signal.throwIfAborted();
}

function show(state: Partial<State>, signal: AbortSignal): Promise<unknown> {
  signal.throwIfAborted();
  if (!isLent.peek()) throw new Error("The page has gone on to something else.");
  update(state);
  return nextTask();
}

/** The figures on the stage in any state. A figure that is new there starts only once a frame has laid it out. */
export async function rehearse(state: State, signal: AbortSignal, isPatient = false): Promise<Exhibit[]> {
  await pool.whole();
  await show(state, signal);
  for (let round = 0; round < 3; round++) {
    await nextFrame();
    await quiet(signal, isPatient);
  }
  return stagedExhibits();
}

/** The same after a change that leaves each figure in its place. */
export async function rehearseNext(change: Partial<State>, signal: AbortSignal): Promise<Exhibit[]> {
  await show(change, signal);
  await quiet(signal, false);
  return stagedExhibits();
}
