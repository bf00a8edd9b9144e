// Web Workers that run engine calls. A call never waits behind long work: it gets a worker of its own.
import {
  type Arguments,
  type Executor,
  type Name,
  type Reply,
  type Request,
  type Result,
  WorkerFailure,
} from "./calls";
import { DownloadFailure, PAUSES_MS } from "./download";

export const MAX_WORKERS = 16;
/** Room for the page's own calls beside the largest run. */
const MAX_THREADS = MAX_WORKERS + 8;
/** A cancelled call may finish within this time; after it, its worker is stopped. */
const GRACE_MS = 150;
/** WebAssembly memory never shrinks, so a worker that has grown past this is replaced. */
const MAX_BYTES = 64 << 20;

const NO_WORKERS = "The page's Web Workers do not start. Check that the host and the browser allow them.";

interface Task {
  request: Request;
  resolve(value: unknown): void;
  reject(reason: unknown): void;
  /** Whether the task may be given to another worker if this one dies. */
  retry: boolean;
  /** How many of its workers never got their script. */
  falseStarts: number;
  isCancelled?: boolean;
  onProgress?(done: number): void;
}

interface Thread {
  worker: Worker;
  module: WebAssembly.Module;
  isStarted?: boolean;
  task?: Task;
}

interface Setup {
  module: WebAssembly.Module;
  /** Gives the engine with all of its functions, and puts it on this thread too. */
  loadWhole(): Promise<WebAssembly.Module>;
  onDeath(message: string): void;
}

export class Pool implements Executor {
  readonly cores: number;
  private readonly threads = new Set<Thread>();
  private readonly queue: Task[] = [];
  /** Whether any worker has ever answered. */
  private hasWorked = false;
  private setup?: Setup;
  private names = new Set<string>();

  constructor(
    private readonly createWorker: () => Worker,
    cores: number,
  ) {
    this.cores = Math.min(cores || 2, MAX_WORKERS);
  }

  /** Workers that run another module are replaced once they are idle. */
  start(setup: Setup): void {
    if (setup.module === this.setup?.module) return;
    this.setup = setup;
    this.names = new Set(WebAssembly.Module.exports(setup.module).map(({ name }) => name));
    for (const thread of this.idle()) this.retire(thread);
    this.spawn();
    this.dispatch();
  }

  async whole(): Promise<void> {
    const { setup } = this;
    if (setup) this.start({ ...setup, module: await setup.loadWhole() });
  }

  call<N extends Name>(
    name: N,
    args: Arguments<N>,
    signal?: AbortSignal,
    onProgress?: Task["onProgress"],
  ): Promise<Result<N>> {
    let cancel = (): void => {};
    const result = new Promise<unknown>((resolve, reject) => {
      signal?.throwIfAborted();
      const task: Task = {
        request: { name, args },
        resolve,
        reject,
        retry: true,
        falseStarts: 0,
        onProgress,
      };
      cancel = () => this.cancel(task, signal?.reason);
      signal?.addEventListener("abort", cancel);
      const enqueue = (): void => {
        if (signal?.aborted) return;
        this.queue.push(task);
        this.dispatch();
      };
      if (!this.setup || this.names.has(name)) enqueue();
      else this.whole().then(enqueue, reject);
    });
    return result.finally(() => signal?.removeEventListener("abort", cancel)) as Promise<Result<N>>;
  }

  private cancel(task: Task, reason: unknown): void {
    task.reject(reason);
    [task.retry, task.isCancelled] = [false, true];
    if (this.queue.includes(task)) this.queue.splice(this.queue.indexOf(task), 1);
    setTimeout(() => {
      for (const thread of this.threads) if (thread.task === task) this.retire(thread);
      this.dispatch();
    }, GRACE_MS);
  }

  private idle(): Thread[] {
    return [...this.threads].filter((thread) => !thread.task);
  }

  private dispatch(): void {
    for (let task = this.queue[0]; task; task = this.queue[0]) {
      const thread = this.idle()[0] ?? this.spawn();
      if (!thread && (!this.setup || this.threads.size > 0)) return;
      this.queue.shift();
      if (!thread) {
        task.reject(new WorkerFailure(NO_WORKERS));
        continue;
      }
      try {
        thread.worker.postMessage(task.request);
        thread.task = task;
      } catch {
        task.reject(new Error("The arguments must be plain data: text, numbers, arrays and objects."));
      }
      // A spare worker is kept ready, so that a click need not wait for one to start.
      if (this.idle().length === 0) this.spawn();
    }
  }

  private spawn(): Thread | undefined {
    if (!this.setup || this.threads.size >= MAX_THREADS) return undefined;
    let thread: Thread;
    try {
      thread = { worker: this.createWorker(), module: this.setup.module };
    } catch {
      return undefined;
    }
    const lock = `reverse-explorer-${Math.random()}`;
    thread.worker.onerror = (event) => {
      event.preventDefault();
      if (thread.isStarted) this.bury(thread);
      else this.postpone(thread);
    };
    thread.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.kind === "started") thread.isStarted = true;
      else if (data.kind === "locked") navigator.locks.request(lock, () => this.bury(thread)).catch(() => {});
      else if (data.kind === "progress") thread.task?.onProgress?.(data.done);
      else if (data.kind === "crashed") this.bury(thread);
      else this.finish(thread, data);
    };
    thread.worker.postMessage({ module: this.setup.module, lock } satisfies Request);
    this.threads.add(thread);
    return thread;
  }

  private finish(thread: Thread, reply: Extract<Reply, { bytes: number }>): void {
    this.hasWorked = true;
    if (reply.kind === "result") thread.task?.resolve(reply.value);
    else thread.task?.reject(new Error(reply.message));
    thread.task = undefined;
    const isOutdated = thread.module !== this.setup?.module;
    if (isOutdated || reply.bytes > MAX_BYTES || this.idle().length > this.cores + 4) this.retire(thread);
    this.dispatch();
  }

  private retire(thread: Thread): void {
    this.threads.delete(thread);
    thread.worker.terminate();
  }

  /** The worker's script did not arrive, so its call waits a moment for another worker. */
  private postpone(thread: Thread): void {
    if (!this.threads.has(thread)) return;
    this.retire(thread);
    const { task } = thread;
    if (!task) return;
    const pause = PAUSES_MS[task.falseStarts++];
    if (pause === undefined) task.reject(new DownloadFailure("The script of the page's Web Workers"));
    else
      setTimeout(() => {
        if (!task.isCancelled) this.queue.unshift(task);
        this.dispatch();
      }, pause);
  }

  /** Calls are pure, so the one that a dead worker had is safely tried once more. */
  private bury(thread: Thread): void {
    if (!this.threads.has(thread)) return;
    this.retire(thread);
    this.setup?.onDeath(this.hasWorked ? "A worker stopped unexpectedly and was replaced." : NO_WORKERS);
    const { task } = thread;
    if (task?.retry) {
      task.retry = false;
      this.queue.unshift(task);
    } else {
      task?.reject(
        new WorkerFailure(
          this.hasWorked
            ? "The computation stopped two workers in a row. It may need too much memory."
            : NO_WORKERS,
        ),
      );
    }
    this.dispatch();
  }
}
