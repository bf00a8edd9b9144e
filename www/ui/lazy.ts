// Parts of the page that are fetched when first needed.
import { signal } from "@preact/signals";
import { messageOf } from "../engine/calls";
import { type DownloadFailure, persistently, stall } from "../engine/download";

let repeats = 0;

/**
 * Chromium remembers that an import failed, so the file is asked for under a new address, which its
 * error gives. That cannot mend a file which the part imports, so a part imports only what is loaded.
 */
function imported<T>(load: () => Promise<T>, cause: unknown): Promise<T> {
  const [address] = /https?:\S+?\.js\b(?=\?|$)/.exec(messageOf(cause)) ?? [];
  return address ? import(/* @vite-ignore */ `${address}?again=${++repeats}`) : load();
}

/** `load` is a bare `import()`. After a few tries, this rejects with a `DownloadFailure`. */
export const fetched = <T>(what: string, load: () => Promise<T>): Promise<T> =>
  persistently(what, (cause) => imported(load, cause));

export interface Demanded<T> {
  /** Starts the load, and gives nothing until it is done. Components that call it are then redrawn. */
  get(): T | undefined;
  /** The same once the load has ended. */
  loaded(): Promise<T | undefined>;
  /** Whether the load has been given up until the user asks again. */
  isMissing(): boolean;
}

export function onDemand<T>(what: string, load: () => Promise<T>): Demanded<T> {
  const [loaded, isMissing] = [signal<T>(), signal(false)];
  let loading: Promise<void> | undefined;
  const start = async (): Promise<void> => {
    try {
      loaded.value = await fetched(what, load);
    } catch (failure) {
      isMissing.value = true;
      stall(resume, failure as DownloadFailure);
    }
  };
  const resume = (): void => {
    isMissing.value = false;
    loading = start();
  };
  const get = (): T | undefined => {
    loading ??= start();
    return loaded.value;
  };
  const whenLoaded = async (): Promise<T | undefined> => get() ?? loading?.then(get);
  return { get, loaded: whenLoaded, isMissing: () => isMissing.value };
}
