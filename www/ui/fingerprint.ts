// A text that changes when plain data does.

const numbers = new WeakMap<object, number>();
let count = 0;

/** A typed array is told by its identity, since it may be large, and everything else by its content. */
export function fingerprint(value: unknown): string {
  if (ArrayBuffer.isView(value)) {
    if (!numbers.has(value)) numbers.set(value, count++);
    return `#${numbers.get(value)}`;
  }
  if (value?.constructor !== Object) return JSON.stringify(value);
  return `{${Object.entries(value as object).map(([key, own]) => `${key}:${fingerprint(own)}`)}}`;
}
