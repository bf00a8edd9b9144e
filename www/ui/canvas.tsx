// Canvases that follow their box and stay sharp at any pixel ratio.
import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { type Definition, type Figure, paint, type Style, type Viewport } from "../generated/engine.js";

/** The size of an element in whole CSS pixels; nothing while it has none. */
export function useViewport(element: RefObject<HTMLElement | null>): Viewport | undefined {
  const [viewport, setViewport] = useState<Viewport>();
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      const [width, height] = [
        Math.floor(entry?.contentRect.width ?? 0),
        Math.floor(entry?.contentRect.height ?? 0),
      ];
      const next = width >= 40 && height >= 40 ? { width, height } : undefined;
      setViewport((old) => (old?.width === width && old.height === height ? old : next));
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return viewport;
}

export interface Picture {
  figure: Figure;
  algorithm: string | Definition;
  viewport: Viewport;
}

export function draw(
  canvas: HTMLCanvasElement,
  { figure, algorithm, viewport }: Picture,
  style: Style,
  ratio: number,
): void {
  const [width, height] = [Math.round(viewport.width * ratio), Math.round(viewport.height * ratio)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  Object.assign(canvas.style, { width: `${width / ratio}px`, height: `${height / ratio}px` });
  canvas.getContext("2d")?.clearRect(0, 0, width, height);
  paint(canvas, figure, algorithm, viewport, style);
}
