// The figure of a page, as the view itself gives it.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { aspectOf, compose } from "../export/compose";
import type { Style } from "../generated/engine.js";

import type { Exhibit } from "../ui/exhibit";

/** Of its width over its height. */
const [TALLEST, WIDEST] = [1, 1.9];

/** A new canvas with the figures on it, so many pixels high. */
export async function stillOf(exhibits: Exhibit[], height: number, style: Style): Promise<HTMLCanvasElement> {
  const width = Math.round(height * Math.max(TALLEST, Math.min(WIDEST, aspectOf(exhibits))));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  await compose(canvas, exhibits, style);
  return canvas;
}

export function Still({
  canvas,
  label,
}: {
  canvas: HTMLCanvasElement | undefined;
  label: string;
}): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => box.current?.replaceChildren(canvas ?? ""), [canvas]);
  return <div ref={box} class="still" role="img" aria-label={label} />;
}
