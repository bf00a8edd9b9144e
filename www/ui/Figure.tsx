// A figure in a panel: a canvas, its text equivalent, and its exports.
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type {
  Chart as ChartData,
  Definition,
  Figure as Drawing,
  Layer,
  Viewport,
} from "../generated/engine.js";
import { spec } from "../state/algorithm";
import { pixelRatio, style } from "../state/appearance";
import { draw, type Picture, useViewport } from "./canvas";
import { type Action, SaveMenu } from "./Menu";

interface Common {
  /** A short name, which also names the exported files. */
  title: string;
  /** What the figure shows, for a reader who cannot see it. */
  description: string;
  algorithm?: string | Definition;
}

interface Props extends Common {
  figure: Drawing | undefined;
  /** Width over height. */
  aspect: number;
  onViewport?(viewport: Viewport): void;
  /** The figure at a higher resolution, if it is made of pixels. */
  enlarged?(): Promise<Drawing>;
  /** Laid over the canvas. */
  children?: ComponentChildren;
}

/** The exports that suit a figure. */
export function pictureActions(title: string, picture: Picture, enlarged?: Props["enlarged"]): Action[] {
  const exporter = () => import("../export/figure");
  const large = async (): Promise<Picture> => ({
    ...picture,
    figure: (await enlarged?.()) ?? picture.figure,
  });
  const { figure } = picture;
  const actions: Action[] = [
    ["SVG", async () => (await exporter()).saveSvg(title, picture)],
    ["PNG", async () => (await exporter()).savePng(title, await large())],
  ];
  if ("simplex" in figure) actions.push(["TikZ", async () => (await exporter()).saveTikz(title, picture)]);
  if ("chart" in figure)
    actions.push(["CSV", async () => (await exporter()).saveSeries(title, figure.chart)]);
  return actions;
}

export function Figure({
  title,
  description,
  figure,
  aspect,
  onViewport,
  enlarged,
  children,
  ...rest
}: Props): JSX.Element {
  const [box, canvas] = [useRef<HTMLDivElement>(null), useRef<HTMLCanvasElement>(null)];
  const viewport = useViewport(box);
  const algorithm = rest.algorithm ?? spec.value;
  const picture = figure && viewport && { figure, algorithm, viewport };
  const [look, ratio] = [style.value, pixelRatio.value];
  // Panels make their figures anew each time they are shown, and drawing costs far more than comparing.
  const content = figure && "fractal" in figure ? figure : JSON.stringify(figure);
  useLayoutEffect(() => {
    // Each figure is drawn in a task of its own, so that a panel full of them never holds up the page.
    const timer = setTimeout(() => picture && canvas.current && draw(canvas.current, picture, look, ratio));
    return () => clearTimeout(timer);
  }, [content, algorithm, viewport, look, ratio]);
  useLayoutEffect(() => viewport && onViewport?.(viewport), [viewport]);

  return (
    <figure class={aspect <= 1.2 ? "square" : figure && "chart" in figure ? "chart" : "wide"}>
      <figcaption>
        <span>{title}</span>
        {picture && <SaveMenu what={`figure: ${title}`} actions={pictureActions(title, picture, enlarged)} />}
      </figcaption>
      <div ref={box} class="picture" style={{ aspectRatio: String(aspect) }}>
        <canvas ref={canvas} role="img" aria-label={`${title}. ${description}`} />
        {children}
      </div>
    </figure>
  );
}

export function Chart({
  x,
  y,
  series,
  aspect = 2.3,
  ...rest
}: Common & ChartData & { aspect?: number }): JSX.Element {
  return <Figure {...rest} aspect={aspect} figure={{ chart: { x, y, series } }} />;
}

/** The whole domain, with `layers` on it. */
export function Simplex({ layers, ...rest }: Common & { layers: Layer[] }): JSX.Element {
  return <Figure {...rest} aspect={1.1} figure={{ simplex: { view: "", layers: [...layers, "frame"] } }} />;
}
