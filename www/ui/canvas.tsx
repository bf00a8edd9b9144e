// Canvases that follow their box and stay sharp at any pixel ratio.
import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { isWhole, pool } from "../engine/load";
import {
  type Definition,
  type Figure,
  type OpeningFigure,
  paint,
  paintOpening,
  type Style,
  type Viewport,
} from "../generated/engine.js";
import { notePicture, pixelRatio, style } from "../state/appearance";
import { isLent } from "../state/store";
import { useTask } from "./tasks";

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

const isOpening = (figure: Figure): figure is OpeningFigure =>
  "simplex" in figure || "bars" in figure || "segment" in figure;

/** Gives four numbers for each dot that stands for a step: its place, its reach and that step. */
export function draw(
  canvas: HTMLCanvasElement,
  { figure, algorithm, viewport }: Picture,
  style: Style,
  ratio: number,
): Float64Array {
  const [width, height] = [Math.round(viewport.width * ratio), Math.round(viewport.height * ratio)];
  if (canvas.width !== width || canvas.height !== height || !canvas.style.width) {
    Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${width / ratio}px`, height: `${height / ratio}px` });
  }
  canvas.getContext("2d")?.clearRect(0, 0, width, height);
  return isOpening(figure)
    ? paintOpening(canvas, figure, algorithm, viewport, style)
    : paint(canvas, figure, algorithm, viewport, style);
}

interface Props {
  /** It is drawn again whenever this is another object. */
  picture: Picture | undefined;
  /** What it shows. Without a label, something around it must say so. */
  label?: string;
  look?: Style;
  ratio?: number;
  /** Whether to draw in a task of its own, so that a view full of figures never holds up the page. */
  isDeferred?: boolean;
  /** Hears of the dots of each drawing, as `draw` gives them. */
  onDots?(dots: Float64Array): void;
}

export function Canvas({ picture, label, isDeferred, ...rest }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [look, ratio] = [rest.look ?? style.value, rest.ratio ?? pixelRatio.value];
  // The engine's core draws only the figures of the opening page.
  const waits = picture !== undefined && !isOpening(picture.figure) && !isWhole.value;
  const loading = useTask(waits ? () => pool.whole() : undefined, []);
  // The page is hidden while it is lent. A canvas with a look of its own is in a dialog.
  const rests = waits || (isLent.value && !rest.look);
  useLayoutEffect(() => {
    const paint = (): void => {
      if (!picture || rests || !canvas.current) return;
      const dots = draw(canvas.current, picture, look, ratio);
      rest.onDots?.(dots);
      notePicture();
    };
    if (!isDeferred) return paint();
    const timer = setTimeout(paint);
    return () => clearTimeout(timer);
  }, [picture, look, ratio, rests]);
  return (
    <canvas
      ref={canvas}
      aria-busy={(waits && !loading.error.value) || undefined}
      {...(label ? { role: "img", "aria-label": label } : {})}
    />
  );
}
