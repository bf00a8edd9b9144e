// The width of an exported figure, as people type it.
import { readNumber, readWhole } from "../generated/engine.js";

/** Points to each unit. */
const UNITS: Record<string, number> = { cm: 72 / 2.54, mm: 72 / 25.4, in: 72, pt: 1 };
const NAMES: Record<string, string> = {
  '"': "in",
  "″": "in",
  inch: "in",
  inches: "in",
  pixel: "px",
  pixels: "px",
};
const [LEAST_CM, MOST_CM] = [4, 40];
/** Older tablets refuse a larger canvas than this, squared. */
export const MAX_PIXELS = 4096;
const LEAST_PIXELS = 200;
const DOTS_PER_POINT = 600 / 72;
const USUAL_POINTS = 340;

export interface Width {
  /** On paper. */
  points: number;
  /** Of a PNG. */
  pixels: number;
}

/** Reads `12 cm`, `8,5cm`, `3.4 in`, `240pt` or `1,600 px`. Throws an `Error` that names the cause. */
export function parseWidth(text: string): Width {
  const [, digits = "", name = ""] = /^([\d.,\s]*\d)\s*(\D*?)\.?$/.exec(text.trim().toLowerCase()) ?? [];
  const unit = NAMES[name] ?? name;
  if (unit === "px") {
    const pixels = readWhole(digits) ?? 0;
    if (pixels >= LEAST_PIXELS && pixels <= MAX_PIXELS) return { points: USUAL_POINTS, pixels };
    throw new Error(`In pixels it must be a whole number from ${LEAST_PIXELS} to ${MAX_PIXELS}.`);
  }
  if (!Object.hasOwn(UNITS, unit)) throw new Error("Give a number and a unit: cm, mm, in, pt or px.");
  const points = readNumber(digits) * (UNITS[unit] ?? 0);
  const centimetres = Math.round((100 * points * 2.54) / 72) / 100;
  if (!(centimetres >= LEAST_CM && centimetres <= MOST_CM))
    throw new Error(`It must be from ${LEAST_CM} to ${MOST_CM} cm.`);
  return { points, pixels: Math.min(Math.round(points * DOTS_PER_POINT), MAX_PIXELS) };
}
