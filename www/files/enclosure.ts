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

function fromBase64(text: unknown): Uint8Array {
  try {
    const binary = atob(text as string);
    const bytes = new Uint8Array(binary.length);
    for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
    return bytes;
  } catch {
    throw new Error("Its corrector's coefficients are not base 64.");
  }
}

export function writeEnclosure({ algorithm, tolerance, corrector }: Check, enclosure: Enclosure): unknown {
  return {
    job: { algorithm, method: "corrector", tolerance },
    ...enclosure,
    corrector: { cells: corrector.cells, coefficients: toBase64(corrector.coefficients) },
  };
}

interface Saved {
  job?: Partial<Check> & { method?: unknown };
  corrector?: { cells?: unknown; coefficients?: unknown };
}

export const isEnclosure = (content: unknown): boolean => (content as Saved)?.job?.method === "corrector";

/** The bounds that a file states, and their proof. The engine has yet to see whether they are well formed. */
export function openEnclosure(content: unknown): { stated: unknown; check: Check } {
  const { job, corrector } = content as Saved;
  const coefficients = fromBase64(corrector?.coefficients);
  const check = { ...job, corrector: { cells: corrector?.cells, coefficients } } as Check;
  return { stated: { ...(content as Saved), corrector: undefined }, check };
}
