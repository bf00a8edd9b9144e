// An enclosure's certificate as the content of a file. `docs/formats.md` describes it.
import type { Check, Enclosure } from "../generated/engine.js";

/** A multiple of 3 bytes, so that the pieces of base 64 join, and few enough to be arguments. */
const PIECE = 3 * 8192;

function toBase64(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length; start += PIECE)
    pieces.push(btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + PIECE))));
  return pieces.join("");
}

export function writeEnclosure({ algorithm, tolerance, corrector }: Check, enclosure: Enclosure): unknown {
  return {
    job: { algorithm, method: "corrector", tolerance },
    ...enclosure,
    corrector: { cells: corrector.cells, coefficients: toBase64(corrector.coefficients) },
  };
}
