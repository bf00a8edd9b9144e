// Versioned JSON files: certificates and algorithms.
import { download } from "./download";
import { provenance } from "./provenance";

type Kind = "certificate" | "algorithm";

const VERSION = 1;
/** The narrowest enclosure's corrector takes 62 MB as text. */
const MAX_MEGABYTES: Record<Kind, number> = { certificate: 128, algorithm: 1 };

export function saveJson(kind: Kind, title: string, content: unknown): void {
  const file = {
    format: `reverse-explorer-${kind}`,
    version: VERSION,
    origin: provenance(),
    [kind]: content,
  };
  download(title, "json", "application/json", `${JSON.stringify(file, null, 2)}\n`);
}

/** Our files start with an ASCII character, so the first two bytes tell UTF-16 with or without a byte-order mark. */
export function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const isBig = first === 0xfe || first === 0;
  const encoding = isBig ? "utf-16be" : first === 0xff || second === 0 ? "utf-16le" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error("The file is not UTF-8 or UTF-16 text. Save it as UTF-8 and try again.");
  }
}

/** The text of a file of this kind, for the engine to read. */
export async function readText(kind: Kind, file: File): Promise<string> {
  const limit = MAX_MEGABYTES[kind];
  if (file.size > limit << 20) throw new Error(`The file is larger than ${limit} MB, the limit.`);
  return decode(new Uint8Array(await file.arrayBuffer()));
}
