// Downloads that may fail. Each is tried again, and what still waits for one is kept for a later try.
import { signal } from "@preact/signals";
import { WorkerFailure } from "./calls";

/** The pause before each further try. */
export const PAUSES_MS = [300, 1500];

export class DownloadFailure extends WorkerFailure {
  constructor(what: string) {
    super(`${what} could not be loaded. The connection may be down, or the site may have been updated.`);
  }
}

/** `attempt` gets the cause of the last failure. After a few, this rejects with a `DownloadFailure`. */
export async function persistently<T>(what: string, attempt: (cause: unknown) => Promise<T>): Promise<T> {
  let cause: unknown;
  for (const pause of [0, ...PAUSES_MS]) {
    if (pause) await new Promise((resume) => setTimeout(resume, pause));
    try {
      return await attempt(cause);
    } catch (error) {
      cause = error;
    }
  }
  throw new DownloadFailure(what);
}

/** Work that has stopped for want of a file, each as the function that starts it again. */
export const stalled = signal<ReadonlyMap<() => void, DownloadFailure>>(new Map());

export function stall(resume: () => void, failure: DownloadFailure): void {
  stalled.value = new Map(stalled.peek()).set(resume, failure);
}

export function unstall(resume: () => void): void {
  const rest = new Map(stalled.peek());
  if (rest.delete(resume)) stalled.value = rest;
}

export function resumeAll(): void {
  const waiting = [...stalled.peek().keys()];
  stalled.value = new Map();
  for (const resume of waiting) resume();
}
