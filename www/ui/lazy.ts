// Parts of the page that are fetched when first needed.
import { type Signal, signal } from "@preact/signals";
import { notify } from "../state/notices";

/** A getter that starts the load, and gives nothing until it is done. Components that call it are then redrawn. */
export function onDemand<T>(load: () => Promise<T>): () => T | undefined {
  const loaded: Signal<T | undefined> = signal();
  let isStarted = false;
  return () => {
    if (!isStarted) {
      isStarted = true;
      load().then(
        (value) => {
          loaded.value = value;
        },
        () => notify("A part of the page could not be loaded. Check the connection and reload."),
      );
    }
    return loaded.value;
  };
}
