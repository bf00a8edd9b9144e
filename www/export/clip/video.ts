// A clip as MP4 where the browser can encode H.264, and else as WebM.
import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  WebMOutputFormat,
} from "mediabunny";
import type { Start } from "./encoder";

const RATE = 30;
/** Thin lines and small type need more than a camera's pictures do. */
const BITS_PER_PIXEL = 0.25;

export const startVideo: Start = async (canvas, link) => {
  const { width, height } = canvas;
  const bitrate = Math.round(BITS_PER_PIXEL * width * height * RATE);
  const codec = await getFirstEncodableVideoCodec(["avc", "vp9", "vp8"], { width, height, bitrate });
  if (!codec)
    throw new Error(
      "This browser cannot encode video here. Save a GIF, or use a current browser over HTTPS.",
    );
  const format = codec === "avc" ? new Mp4OutputFormat({ fastStart: "in-memory" }) : new WebMOutputFormat();
  const [target, source] = [new BufferTarget(), new CanvasSource(canvas, { codec, bitrate })];
  const output = new Output({ format, target });
  output.addVideoTrack(source, { frameRate: RATE });
  output.setMetadataTags({ comment: link });
  await output.start();
  return {
    extension: format.fileExtension.slice(1),
    type: format.mimeType,
    rate: RATE,
    add: (index) => source.add(index / RATE, 1 / RATE),
    async finish() {
      await output.finalize();
      return [target.buffer ?? ""];
    },
    abandon: () => output.cancel(),
  };
};
