// Takes a film's frames to an encoder, and the result to a file.
import { download } from "../../files/download";
import { provenance } from "../../files/provenance";
import { fetched } from "../../ui/lazy";
import { nextTask } from "../../view/rehearsal";
import type { Start } from "./encoder";
import type { Film } from "./film";
import { startFrames } from "./frames";

export const MAX_SECONDS = 60;

let loaded: typeof import("./encoders") | undefined;

async function encoders(): Promise<NonNullable<typeof loaded>> {
  loaded ??= await fetched("The encoder of clips", () => import("./encoders"));
  return loaded;
}

export const FORMATS = {
  GIF: async (...args) => (await encoders()).startGif(...args),
  Video: async (...args) => (await encoders()).startVideo(...args),
  Frames: startFrames,
} satisfies Record<string, Start>;

export type Format = keyof typeof FORMATS;

/** Gives a sentence on what was saved. */
export async function saveClip(
  film: Film,
  format: Format,
  title: string,
  signal: AbortSignal,
  advance: (done: number) => void,
): Promise<string> {
  const encoder = await FORMATS[format](film.canvas, provenance());
  try {
    const frames = Math.round(film.seconds * encoder.rate);
    for (let index = 0; index < frames; index++) {
      await encoder.add(index, await film.draw(index / encoder.rate));
      advance(index / frames);
      await nextTask();
      signal.throwIfAborted();
    }
    const file = new Blob(await encoder.finish());
    signal.throwIfAborted();
    download(title, encoder.extension, encoder.type, file);
    return `Saved as ${encoder.extension.toUpperCase()}: ${frames} frames, ${(file.size / 1e6).toFixed(2)} MB.`;
  } catch (error) {
    await encoder.abandon?.().catch(() => {});
    throw error;
  }
}
