// The part of gifenc that is used. It comes without types. Its main file is CommonJS, whose helpers the
// bundler would put in one more file, which a part that is loaded on demand may not import.
declare module "gifenc/dist/gifenc.esm.js" {
  type Palette = number[][];

  interface FrameOptions {
    palette: Palette;
    /** In milliseconds. */
    delay: number;
    transparent: boolean;
    transparentIndex: number;
    dispose: number;
  }

  export function quantize(rgba: Uint8Array, colours: number): Palette;
  export function applyPalette(rgba: Uint8Array, palette: Palette): Uint8Array;
  export function GIFEncoder(): {
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
    stream: { writeBytes(bytes: ArrayLike<number>): void };
  };
}
