// The text of a lesson inside a link: compressed by zlib, in base 64 for URLs.
import { Unzlib, zlibSync } from "fflate";
import { PACKED } from "../../state/fields";
import { MAX_BYTES, TOO_LARGE } from "./lesson";

/** So many bytes unpack to a thousand times as many at most, so the limit is never passed by much. */
const PIECE = 256;

export function pack(text: string): string {
  const bytes = zlibSync(new TextEncoder().encode(text), { level: 9 });
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return PACKED + btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Of a link that is cut off or garbled, it gives what can still be read. Throws past the limit. */
export function unpack(packed: string): { text: string; isWhole: boolean } {
  // Mail breaks a long link into lines, and may put a full stop after it.
  const digits = packed.slice(PACKED.length).replace(/[^\w-]/g, "");
  const binary = atob(
    (digits.length % 4 === 1 ? digits.slice(0, -1) : digits).replaceAll("-", "+").replaceAll("_", "/"),
  );
  const [bytes, decoder] = [
    Uint8Array.from(binary, (character) => character.charCodeAt(0)),
    new TextDecoder(),
  ];
  let [text, size, low, high] = ["", 0, 1, 0];
  const stream = new Unzlib((piece) => {
    size += piece.length;
    text += decoder.decode(piece, { stream: true });
    // The library does not check zlib's sum, which is Adler-32.
    for (const byte of piece) [low, high] = [(low + byte) % 65521, (high + low + byte) % 65521];
  });
  try {
    for (let at = 0; at < bytes.length && size <= MAX_BYTES; at += PIECE)
      stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  } catch {
    return { text, isWhole: false };
  }
  if (size > MAX_BYTES) throw new Error(TOO_LARGE);
  const sum = bytes.subarray(-4).reduce((all, byte) => 256 * all + byte, 0);
  return { text, isWhole: sum === 65536 * high + low };
}
