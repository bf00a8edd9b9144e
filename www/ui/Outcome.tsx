// A job's progress, refusal or result.
import type { ComponentChildren, JSX } from "preact";
import type { Job } from "../engine/job";

/** Shows only once the work has taken long enough to notice. */
export function Progress<T>({ job }: { job: Job<T> }): JSX.Element | null {
  if (job.status.value === "cancelled") {
    return (
      <p class="progress" role="status">
        Cancelled.
        <button type="button" onClick={() => job.repeat()}>
          Start again
        </button>
      </p>
    );
  }
  if (job.status.value !== "busy") return null;
  return (
    <p class="progress busy">
      <progress
        aria-label="Progress"
        {...(job.progress.value === undefined ? {} : { value: job.progress.value })}
      />
      <button type="button" onClick={() => job.cancel()}>
        Cancel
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
  const [value, error, status] = [job.value.value, job.error.value, job.status.value];
  // A result that is not a report on the work in hand is that of earlier inputs.
  const isStale = status !== "done" && job.progress.value === undefined;
  return (
    <div class="outcome" aria-busy={status === "busy"}>
      <Progress job={job} />
      {error && (
        <p class="note" role="status">
          {error}
        </p>
      )}
      {!error && value !== undefined && !(isStale && status === "cancelled") && (
        <div class={isStale ? "stale" : undefined}>{children(value)}</div>
      )}
    </div>
  );
}
