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

/** JSON starts with an ASCII character, so its first two bytes tell UTF-16 with or without a byte-order mark. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const isBig = first === 0xfe || first === 0;
  const encoding = isBig ? "utf-16be" : first === 0xff || second === 0 ? "utf-16le" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error("The file is not UTF-8 or UTF-16 text. Save it as UTF-8 and try again.");
  }
}

/** The content of a file of this kind. Throws an `Error` that names what is wrong with any other. */
export async function readJson(kind: Kind, file: File): Promise<unknown> {
  const limit = MAX_MEGABYTES[kind];
  if (file.size > limit << 20) throw new Error(`The file is larger than ${limit} MB, the limit.`);
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  let parsed: Record<string, unknown> | null;
  try {
    parsed = JSON.parse(text.trim());
  } catch (error) {
    throw new Error(`The file is damaged: it is not valid JSON (${(error as Error).message}).`);
  }
  if (parsed?.format !== `reverse-explorer-${kind}`)
    throw new Error(`The file is not a saved ${kind} of Reverse Explorer.`);
  if (parsed.version !== VERSION)
    throw new Error(`The file's format version is not ${VERSION}: it is damaged, or from a later release.`);
  return parsed[kind];
}
