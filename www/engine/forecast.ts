// About how many seconds a proof will take on this machine.
import type { Saved, Summation } from "../generated/engine.js";
import { pool } from "./load";
import { type Control, lanesOf } from "./shards";

/** For each method or algorithm, the time of a unit of its work once that has been measured. */
const paces = new Map<string, number>();

async function paceOf(kind: string, measure: () => Promise<number>): Promise<number> {
  const pace = paces.get(kind) ?? (await measure());
  paces.set(kind, pace);
  return pace;
}

export async function forecastSum(
  job: Summation,
  control: Control,
): Promise<{ cylinders: number; seconds: number }> {
  const cylinders = await pool.call("countCylinders", [job], control.signal);
  const pace = await paceOf(job.method, () => pool.call("sumPace", [job], control.signal));
  return { cylinders, seconds: (cylinders * pace) / lanesOf(pool, control) };
}

export async function forecastEnclosure(id: string, width: number, control: Control): Promise<number> {
  const effort = await pool.call("enclosureEffort", [width, lanesOf(pool, control)], control.signal);
  return effort * (await paceOf(id, () => pool.call("enclosurePace", [id], control.signal)));
}

export async function forecastSaved(saved: Saved, control: Control): Promise<number> {
  if ("sum" in saved) return (await forecastSum(saved.sum.job, control)).seconds;
  return (await pool.call("forecastCheck", [saved.enclosure.check], control.signal)) / lanesOf(pool, control);
}
