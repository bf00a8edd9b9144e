// The npm package's workers, in Node or in a browser. Their script is text within the package.
import type { Reply, Request } from "./calls";

/** The build puts `worker.ts` here, with all that it imports. */
declare const WORKER_SCRIPT: string;

/** Not an import, which a bundler for the browser would try to follow. */
const builtIn = globalThis.process?.getBuiltinModule?.bind(globalThis.process);

export const CORES =
  builtIn?.("node:os").availableParallelism() ?? globalThis.navigator?.hardwareConcurrency ?? 1;

const NODE_SCOPE = `
  const { parentPort } = require("node:worker_threads");
  const self = { postMessage: (data, { transfer }) => parentPort.postMessage(data, transfer) };
  parentPort.on("message", (data) => self.onmessage({ data }));
  const navigator = {};`;

export function createWorker(): Worker {
  const script = WORKER_SCRIPT;
  if (!builtIn) return new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
  const thread = new (builtIn("node:worker_threads").Worker)(`{${NODE_SCOPE}\n${script}\n}`, {
    eval: true,
    execArgv: [],
  });
  const worker = {
    // Only a worker with a call in hand keeps the program alive.
    postMessage(request: Request): void {
      thread.postMessage(request);
      if ("name" in request) thread.ref();
    },
    terminate: () => void thread.terminate(),
  } as unknown as Worker;
  thread.on("message", (data: Reply) => {
    if ("bytes" in data) thread.unref();
    worker.onmessage?.({ data } as MessageEvent);
  });
  thread.on("error", () => worker.onerror?.(new Event("error") as ErrorEvent));
  thread.unref();
  return worker;
}
