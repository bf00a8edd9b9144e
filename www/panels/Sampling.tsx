// The settings of a sampling run, and the rule for when it starts.
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Job, Work } from "../engine/job";
import { Disclosure, WholeField } from "../ui/fields";
import { useJob } from "../ui/tasks";

export function Waiting({ meanwhile, onRun }: { meanwhile?: string; onRun(): void }): JSX.Element {
  return (
    <p class="row note">
      This run is long, so it waits{meanwhile && `, and ${meanwhile}`}.
      <button type="button" class="primary" onClick={onRun}>
        Run
      </button>
    </p>
  );
}

/**
 * A job that starts by itself if it is short. A long one, perhaps from a link, waits for its button,
 * and `rough` stands in for it until then. `isShort` is left out while it is not known.
 */
export function useRun<T>(
  work: Work<T>,
  isShort: boolean | undefined,
  inputs: unknown[],
  rough?: Work<T>,
): [Job<T>, JSX.Element | undefined] {
  const job = useJob<T>();
  const [isAsked, setAsked] = useState(false);
  useLayoutEffect(() => {
    const first = isShort ? work : rough;
    if (first) job.request(first);
    else job.reset();
    setAsked(false);
  }, [isShort === true, ...inputs]);
  const start = (): void => {
    setAsked(true);
    job.request(work);
  };
  const waiting = <Waiting meanwhile={rough && "a rough result is shown"} onRun={start} />;
  return [job, isShort === false && !isAsked ? waiting : undefined];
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
