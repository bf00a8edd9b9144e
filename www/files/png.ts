// Adds a comment to a PNG file.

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

function word(value: number): ArrayBuffer {
  const view = new DataView(new ArrayBuffer(4));
  view.setUint32(0, value);
  return view.buffer;
}

export function withComment(png: ArrayBuffer, comment: string): BlobPart[] {
  const chunk = new TextEncoder().encode(`tEXtComment\0${comment}`);
  return [
    png.slice(0, HEADER_BYTES),
    word(chunk.length - 4),
    chunk,
    word(crc32(chunk)),
    png.slice(HEADER_BYTES),
  ];
}
