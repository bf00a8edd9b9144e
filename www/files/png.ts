// A PNG file with a comment and a size on paper.

/** The signature and the header chunk, which must come first. */
const HEADER_BYTES = 33;

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
  }
  return ~crc >>> 0;
}

const METRES_PER_POINT = 0.0254 / 72;

const word = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

function chunk(type: string, data: Iterable<number>): BlobPart {
  const body = Uint8Array.from([...new TextEncoder().encode(type), ...data]);
  return Uint8Array.from([...word(body.length - 4), ...body, ...word(crc32(body))]);
}

/** `points` is the width on paper. It replaces any that the browser has written. */
function annotated(png: ArrayBuffer, comment: string, points: number): BlobPart[] {
  const view = new DataView(png);
  const perMetre = word(Math.round(view.getUint32(16) / (points * METRES_PER_POINT)));
  const parts = [
    png.slice(0, HEADER_BYTES),
    chunk("pHYs", [...perMetre, ...perMetre, 1]),
    chunk("tEXt", new TextEncoder().encode(`Comment\0${comment}`)),
  ];
  for (let at = HEADER_BYTES; at < png.byteLength; ) {
    const own = png.slice(at, at + view.getUint32(at) + 12);
    if (new TextDecoder().decode(own.slice(4, 8)) !== "pHYs") parts.push(own);
    at += own.byteLength;
  }
  return parts;
}

export async function pngOf(canvas: HTMLCanvasElement, comment: string, points: number): Promise<Blob> {
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("The browser could not encode the picture.");
  return new Blob(annotated(await blob.arrayBuffer(), comment, points));
}
