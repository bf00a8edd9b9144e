// Whole numbers as people type them.
import { readWhole } from "../generated/engine.js";

/** `1000000` as `1,000,000`, and a large round number as `5e8`. */
export function formatWhole(value: number): string {
  const short = value.toExponential().replace("+", "");
  return value >= 1e6 && short.length <= 6 ? short : value.toLocaleString("en-US");
}

/** Reads `1000`, `1,000`, `1 000`, `1e3`, `10^3`, `2.5·10³` and the like. */
export function parseWhole(text: string, least: number, most: number): number {
  const value = readWhole(text) ?? Number.NaN;
  if (!(value >= least && value <= most)) {
    throw new Error(`It must be a whole number from ${formatWhole(least)} to ${formatWhole(most)}.`);
  }
  return value;
}
