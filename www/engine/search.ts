// The search for a corrector, a sweep to each call.
import type { Definition, Search } from "../generated/engine.js";
import type { Executor } from "./calls";

/** Goes on from `search`, or from the start, until the gap is at most `gap`. */
export async function improve(
  executor: Executor,
  algorithm: string | Definition,
  search: Search | undefined,
  gap: number,
  signal?: AbortSignal,
  onSweep?: (search: Search) => void,
): Promise<Search> {
  for (let latest = search; ; ) {
    const next = await executor.call("advanceSearch", [algorithm, latest, gap], signal);
    latest = next.search;
    onSweep?.(latest);
    if (next.done) return latest;
  }
}
