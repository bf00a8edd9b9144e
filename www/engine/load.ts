// Loads the engine into the page and its workers.
import { signal } from "@preact/signals";
import init, { restart } from "../generated/engine.js";
import { persistently } from "./download";
import { CORE_URL, WHOLE_URL } from "./modules";
import { Pool } from "./pool";
import { EngineWorker } from "./threads";

/** A module with one function that has a local of type v128. */
const SIMD_PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 6, 1, 4, 1, 1, 123, 11];
const ADVICE = "Use a current Chrome, Edge, Firefox or Safari, and check that it is not turned off.";

export const pool = new Pool(() => new EngineWorker(), navigator.hardwareConcurrency);

/** Whether this thread has all of the engine, and not only its core. */
export const isWhole = signal(WHOLE_URL === CORE_URL);

export const isFetching = signal(false);

/** Not compileStreaming: that needs a content type which some static hosts do not send. */
const compile = (url: string): Promise<WebAssembly.Module> =>
  persistently("The engine", async (cause) => {
    const response = await fetch(url, { cache: cause ? "reload" : "default" });
    return WebAssembly.compile(await response.arrayBuffer());
  });

async function replaceCore(): Promise<WebAssembly.Module> {
  isFetching.value = true;
  const module = await compile(WHOLE_URL).finally(() => {
    isFetching.value = false;
  });
  await restart({ module_or_path: module });
  isWhole.value = true;
  return module;
}

/** Rejects with a sentence for the reader if the browser cannot run the engine. */
export async function startEngine(onDeath: (message: string) => void): Promise<void> {
  if (typeof WebAssembly !== "object") throw new Error(`This browser has no WebAssembly. ${ADVICE}`);
  if (!WebAssembly.validate(new Uint8Array(SIMD_PROBE))) {
    throw new Error(`This browser has no WebAssembly SIMD. ${ADVICE}`);
  }
  const module = await compile(CORE_URL);
  let whole = isWhole.peek() ? Promise.resolve(module) : undefined;
  const loadWhole = (): Promise<WebAssembly.Module> => {
    whole ??= replaceCore().catch((error) => {
      whole = undefined;
      throw error;
    });
    return whole;
  };
  pool.start({ module, loadWhole, onDeath });
  await init({ module_or_path: module });
}
