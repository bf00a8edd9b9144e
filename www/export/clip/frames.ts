// A clip as numbered PNGs in a zip file, with a Beamer slide that plays them.
import { Zip, ZipPassThrough } from "fflate";
import { pngOf } from "../../files/png";
import type { Encoder } from "./encoder";

const RATE = 20;
/** On paper: the width of a Beamer slide's text. */
const POINTS = 307;

const slide = (last: number, link: string): string => `% ${link}
\\documentclass{beamer}
\\usepackage{animate}
\\begin{document}
\\begin{frame}
  \\centering
  \\animategraphics[autoplay,loop,width=\\linewidth,height=0.9\\textheight,keepaspectratio]{${RATE}}{frame-}{0000}{${numbered(last)}}
\\end{frame}
\\end{document}
`;

const numbered = (index: number): string => String(index).padStart(4, "0");

export function startFrames(canvas: HTMLCanvasElement, link: string): Encoder {
  const parts: Blob[] = [];
  // A browser may keep blobs on disk.
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    parts.push(new Blob([bytes as BlobPart]));
  });
  const put = (name: string, bytes: Uint8Array): void => {
    const file = new ZipPassThrough(name);
    zip.add(file);
    file.push(bytes, true);
  };
  let [last, png] = [0, new Uint8Array()];
  return {
    extension: "zip",
    type: "application/zip",
    rate: RATE,
    async add(index, isChanged) {
      if (isChanged) png = new Uint8Array(await (await pngOf(canvas, link, POINTS)).arrayBuffer());
      put(`frame-${numbered(index)}.png`, png);
      last = index;
    },
    finish() {
      put("slide.tex", new TextEncoder().encode(slide(last, link)));
      zip.end();
      return parts;
    },
  };
}
