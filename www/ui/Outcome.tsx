// A job's progress, refusal or result.
import type { ComponentChildren, JSX } from "preact";
import type { Job } from "../engine/job";

export function Progress<T>({ job }: { job: Job<T> }): JSX.Element | null {
  if (job.isSlow.value) {
    const done = job.progress.value;
    return (
      <p class="progress">
        <progress
          key={done === undefined}
          aria-label="Progress"
          {...(done === undefined ? {} : { value: done })}
        />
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

export function Outcome<T>({
  job,
  children,
}: {
  job: Job<T>;
  children(value: T): ComponentChildren;
}): JSX.Element {
  const [value, error] = [job.value.value, job.error.value];
  // A result that is not a report on the work in hand is that of earlier inputs.
  const isOld = (): boolean => job.progress.value === undefined;
  return (
    <div aria-busy={job.isBusy}>
      <Progress job={job} />
      {error && (
        <p class="note" role="status">
          {error}
        </p>
      )}
      {!error && value !== undefined && !(job.isCancelled.value && isOld()) && (
        <div class={job.isSlow.value && isOld() ? "stale" : undefined}>{children(value)}</div>
      )}
    </div>
  );
}
