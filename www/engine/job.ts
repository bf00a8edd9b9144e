// The latest of a series of requests, as signals.
import { batch, computed, signal } from "@preact/signals";
import { messageOf } from "./calls";
import { DownloadFailure, stall, unstall } from "./download";

/** `report` shows a partial result, and how much of the work is done. `advance` tells that share alone. */
export type Work<T> = (
  signal: AbortSignal,
  report: (partial: T, done?: number) => void,
  advance: (done: number) => void,
) => Promise<T>;

/**
 * Work younger than this may finish although newer work waits. Otherwise a drag, which asks
 * faster than it is answered, would never show anything.
 */
const PATIENCE_MS = 120;
const REPORT_MS = 100;
const NOTICE_MS = 300;

/** The jobs that are at work, each under the signal that its work was given. */
export const underWay = signal<ReadonlyMap<AbortSignal, Pick<Job<unknown>, "progress">>>(new Map());

export class Job<T> {
  readonly value = signal<T>();
  readonly error = signal<string>();
  readonly status = signal<"idle" | "busy" | "done" | "cancelled">("idle");
  readonly isBusy = computed(() => this.status.value === "busy");
  readonly isCancelled = computed(() => this.status.value === "cancelled");
  /** The share of the work that `value` stands for, while that is a partial result. */
  readonly progress = signal<number>();
  /** The share that is done, whether or not there is anything to show. */
  readonly done = signal<number>();
  /** Whether the work in hand has taken long enough to notice. */
  readonly isSlow = signal(false);
  private running?: { controller: AbortController; since: number };
  private waiting?: Work<T>;
  private last?: Work<T>;

  request(work: Work<T>): void {
    unstall(this.repeat);
    this.last = this.waiting = work;
    const { running } = this;
    if (running)
      setTimeout(() => running.controller.abort(), running.since + PATIENCE_MS - performance.now());
    else void this.drain();
  }

  readonly repeat = (): void => {
    if (this.last) this.request(this.last);
  };

  cancel(): void {
    unstall(this.repeat);
    this.waiting = undefined;
    this.running?.controller.abort();
  }

  /** Cancels, and forgets the result. */
  reset(): void {
    this.cancel();
    this.running = undefined;
    batch(() => {
      this.value.value = this.error.value = undefined;
      this.status.value = "idle";
      this.isSlow.value = false;
    });
  }

  private async drain(): Promise<void> {
    for (let work = this.waiting; work; work = this.waiting) {
      const running = { controller: new AbortController(), since: performance.now() };
      [this.running, this.waiting] = [running, undefined];
      this.progress.value = this.done.value = undefined;
      this.status.value = "busy";
      const notice = setTimeout(() => {
        this.isSlow.value = this.running === running;
      }, NOTICE_MS);
      const outcome = await this.attempt(work, running.controller.signal);
      clearTimeout(notice);
      if (this.running !== running) return;
      this.running = undefined;
      batch(() => {
        if ("value" in outcome) [this.value.value, this.error.value] = [outcome.value, undefined];
        if (this.waiting) return;
        this.isSlow.value = false;
        if ("error" in outcome) this.error.value = outcome.error;
        this.status.value = "cancelled" in outcome ? "cancelled" : "done";
      });
    }
  }

  private async attempt(
    work: Work<T>,
    signal: AbortSignal,
  ): Promise<{ value: T } | { error: string } | { cancelled: true }> {
    let reported = 0;
    const report = (partial: T, done?: number): void => {
      if (signal.aborted || performance.now() - reported < REPORT_MS) return;
      reported = performance.now();
      batch(() => {
        [this.value.value, this.error.value, this.progress.value] = [partial, undefined, done];
        this.done.value = done;
      });
    };
    const advance = (done: number): void => {
      if (!signal.aborted) this.done.value = done;
    };
    underWay.value = new Map(underWay.peek()).set(signal, this);
    try {
      return { value: await work(signal, report, advance) };
    } catch (error) {
      if (error instanceof DownloadFailure && !signal.aborted && !this.waiting) stall(this.repeat, error);
      return signal.aborted ? { cancelled: true } : { error: messageOf(error) };
    } finally {
      underWay.value = new Map([...underWay.peek()].filter(([own]) => own !== signal));
    }
  }
}
