// A job's progress, refusal or result.
import type { ComponentChildren, JSX } from "preact";
import type { Job } from "../engine/job";
import { isFetching } from "../engine/load";

export function Progress<T>({ job }: { job: Job<T> }): JSX.Element | null {
  if (job.isSlow.value) {
    const done = job.done.value;
    return (
      <p class="progress">
        <progress
          key={done === undefined}
          aria-label="Progress"
          {...(done === undefined ? {} : { value: done })}
        />
        {done !== undefined && <span class="share">{Math.floor(100 * done)}%</span>}
        {done === undefined && isFetching.value && <span class="aside">downloading</span>}
        <button type="button" onClick={() => job.cancel()}>
          Cancel
        </button>
      </p>
    );
  }
  if (!job.isCancelled.value) return null;
  return (
    <p class="progress" role="status">
      Cancelled.
      <button type="button" onClick={() => job.repeat()}>
        Start again
      </button>
    </p>
  );
}

/** A job's result alone, where something else tells of its progress and errors. */
export function Value<T>({
  job,
  children,
}: {
  job: Job<T>;
  children(value: T): ComponentChildren;
}): JSX.Element | null {
  const value = job.value.value;
  // A result that is not a report on the work in hand is that of earlier inputs.
  const isOld = (): boolean => job.progress.value === undefined;
  if (job.error.value || value === undefined || (job.isCancelled.value && isOld())) return null;
  return <div class={job.isSlow.value && isOld() ? "value stale" : "value"}>{children(value)}</div>;
}

export function Outcome<T>({
  job,
  children,
}: {
  job: Job<T>;
  children(value: T): ComponentChildren;
}): JSX.Element {
  const error = job.error.value;
  return (
    <div class="outcome" aria-busy={job.isBusy}>
      <Progress job={job} />
      {error && (
        <p class="note" role="status">
          {error}
        </p>
      )}
      <Value job={job}>{children}</Value>
    </div>
  );
}
