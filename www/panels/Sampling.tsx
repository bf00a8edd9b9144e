// The settings of a sampling run, and the rule for when it starts.
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Job, Work } from "../engine/job";
import { Disclosure, WholeField } from "../ui/fields";
import { useJob } from "../ui/tasks";

export const WAITING = "This run is long, so it waits: press Run.";

/** What the corrector's two views have in common. */
export const NARROWING =
  "Each line of the figure has a finer corrector, and magnifies the interval above it. The solid bar is the latest interval. Selmer and Cassaigne are conjugate, and so are Reverse and Sorted Reverse: each pair shares one computation, and gives the same digits.";

/** A job that starts by itself if it is short. A long one, perhaps from a link, waits to be asked. */
export function useRun<T>(work: Work<T>, isShort: boolean, inputs: unknown[]): [Job<T>, JSX.Element] {
  const job = useJob<T>();
  const start = (): void => job.request(work);
  useLayoutEffect(() => (isShort ? start() : job.reset()), [isShort, ...inputs]);
  return [
    job,
    <button type="button" key="run" class="primary" onClick={start}>
      Run
    </button>,
  ];
}

export function Workers(): JSX.Element {
  return (
    <Disclosure title="Workers">
      <div class="row">
        <WholeField label="workers" name="workers" />
        <span class="aside">0 uses every core but one. The result is the same for any number.</span>
      </div>
    </Disclosure>
  );
}
