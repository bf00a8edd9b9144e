// The entry of the npm package: the scripting interface, run on the calling thread.
import * as wasm from "../generated/engine.js";
import url from "../generated/engine_bg.wasm?url";
import { type Executor, invoke, type Result } from "./calls";
import { createExplorer, type Explorer } from "./explorer";

export type { Definition } from "../generated/engine.js";
export type { Explorer } from "./explorer";

const here: Executor = {
  cores: 1,
  async call(name, args, signal) {
    // Gives way first, so that timers and cancellation get their turn between shards.
    await new Promise((resume) => setTimeout(resume));
    signal?.throwIfAborted();
    return invoke(wasm, name, args) as Result<typeof name>;
  },
};

// The build turns `url` into a data URL, so the package is one module.
const ready = fetch(url).then(async (response) =>
  wasm.default({ module_or_path: await response.arrayBuffer() }),
);

export const explorer: Explorer = createExplorer(here, ready);
