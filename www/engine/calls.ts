// The engine's functions as calls that may run elsewhere.
import type * as wasm from "../generated/engine.js";

type Exports = typeof wasm;
export type Name = Exclude<keyof Exports, "default" | "initSync" | "restart" | "Driver">;
export type Arguments<N extends Name> = Parameters<Exports[N]>;
export type Result<N extends Name> = ReturnType<Exports[N]>;

export interface Executor {
  /** How many calls can usefully run at once. */
  readonly cores: number;
  /** Settles once all of the engine, and not only its core, is on this thread. */
  whole(): Promise<unknown>;
  /** Rejects with the signal's reason as soon as it is aborted. */
  call<N extends Name>(name: N, args: Arguments<N>, signal?: AbortSignal): Promise<Result<N>>;
}

export type Request = { module: WebAssembly.Module; lock: string } | { name: Name; args: unknown[] };

export type Reply =
  | { kind: "started" }
  | { kind: "locked" }
  | { kind: "progress"; done: number }
  | { kind: "result"; value: unknown; bytes: number }
  | { kind: "refused"; message: string; bytes: number }
  | { kind: "crashed" };

/** A call that got no answer. It says nothing of the input. */
export class WorkerFailure extends Error {}

export function invoke(exports: Exports, name: Name, args: unknown[]): unknown {
  return (exports[name] as (...args: unknown[]) => unknown)(...args);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
