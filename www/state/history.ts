// Writes the address. Browsers limit how often it may change, and WebKit throws past its limit.

type Method = "pushState" | "replaceState";

/** A run of changes is written this often. */
const WRITE_MS = 250;
const RETRY_MS = 1000;

let pending: { method: Method; timer: number } | undefined;

export function dropPendingWrite(): void {
  clearTimeout(pending?.timer);
  pending = undefined;
}

function postpone(method: Method, address: () => string, delay: number): void {
  pending ??= { method, timer: window.setTimeout(() => flush(address), delay) };
}

/** Writes now or, if the browser refuses, as soon as it allows. Entries that it refused become one. */
export function write(method: Method, address: () => string): void {
  const due = pending?.method === "pushState" ? "pushState" : method;
  dropPendingWrite();
  try {
    // The entry's own data is a lesson that could not be stored.
    history[due](history.state, "", address());
  } catch {
    postpone(due, address, RETRY_MS);
  }
}

export function writeSoon(address: () => string): void {
  postpone("replaceState", address, WRITE_MS);
}

export function flush(address: () => string): void {
  if (pending) write(pending.method, address);
}
