// A clip as a GIF that loops. A frame holds only the pixels that have changed, in a palette of their own.
import { applyPalette, GIFEncoder, quantize } from "gifenc/dist/gifenc.esm.js";
import type { Start } from "./encoder";

/** A GIF counts in hundredths of a second, so the rate divides 100. */
const RATE = 20;
/** A frame stays under the next. */
const KEEP = 1;
const [EXTENSION, COMMENT, BLOCK_BYTES] = [0x21, 0xfe, 255];

/** The index after the palette's last colour is the transparent one. */
function difference(now: Uint32Array, before: Uint32Array | undefined): [Uint8Array, number[][]] {
  const changed = new Uint32Array(now.length);
  let count = 0;
  for (let at = 0; at < now.length; at++) if (now[at] !== before?.[at]) changed[count++] = now[at] ?? 0;
  const colours = new Uint8Array(changed.slice(0, Math.max(count, 1)).buffer);
  const palette = quantize(colours, 255);
  const [nearest, indices] = [
    applyPalette(colours, palette),
    new Uint8Array(now.length).fill(palette.length),
  ];
  for (let at = 0, next = 0; next < count; at++)
    if (now[at] !== before?.[at]) indices[at] = nearest[next++] ?? 0;
  return [indices, [...palette, [0, 0, 0]]];
}

export const startGif: Start = (canvas, link) => {
  const [{ width, height }, gif] = [canvas, GIFEncoder()];
  let before: Uint32Array | undefined;
  // A frame is written once it is known how long it stays.
  let held: { indices: Uint8Array; palette: number[][]; frames: number } | undefined;
  const write = (): void => {
    if (!held) return;
    const { indices, palette, frames } = held;
    const [delay, transparentIndex] = [(1000 * frames) / RATE, palette.length - 1];
    gif.writeFrame(indices, width, height, {
      palette,
      delay,
      transparent: true,
      transparentIndex,
      dispose: KEEP,
    });
  };
  return {
    extension: "gif",
    type: "image/gif",
    rate: RATE,
    add(_index, isChanged) {
      if (held && !isChanged) return void held.frames++;
      write();
      const now = new Uint32Array(
        canvas.getContext("2d")?.getImageData(0, 0, width, height).data.buffer ?? [],
      );
      const [indices, palette] = difference(now, before);
      [before, held] = [now, { indices, palette, frames: 1 }];
    },
    finish() {
      write();
      const text = new TextEncoder().encode(link);
      gif.stream.writeBytes([EXTENSION, COMMENT]);
      for (let at = 0; at < text.length; at += BLOCK_BYTES) {
        const block = text.subarray(at, at + BLOCK_BYTES);
        gif.stream.writeBytes([block.length, ...block]);
      }
      gif.stream.writeBytes([0]);
      gif.finish();
      return [gif.bytes()];
    },
  };
};
