// Engine work that belongs to a component: redone when its inputs change, cancelled when it goes.
import { useEffect, useLayoutEffect, useMemo } from "preact/hooks";
import type { Arguments, Name, Result } from "../engine/calls";
import { Job, type Work } from "../engine/job";
import { pool } from "../engine/load";

export function useJob<T>(): Job<T> {
  const job = useMemo(() => new Job<T>(), []);
  useEffect(() => () => job.cancel(), []);
  return job;
}

/** Without `work`, there is no result. */
export function useTask<T>(work: Work<T> | undefined, inputs: unknown[]): Job<T> {
  const job = useJob<T>();
  useLayoutEffect(() => (work ? job.request(work) : job.reset()), [!work, ...inputs]);
  return job;
}

/** Typed arrays are compared by identity and everything else by content. */
export function useCall<N extends Name>(name: N, args: Arguments<N> | undefined): Job<Result<N>> {
  const arrays = args?.find((argument) => ArrayBuffer.isView(argument));
  const key = JSON.stringify(args?.filter((argument) => argument !== arrays));
  return useTask(args && ((signal) => pool.call(name, args, signal)), [key, arrays]);
}
