// The layers of a figure that an export can leave out.
import type { Figure, Layer, Series } from "../generated/engine.js";

export const KEY = "key of the colours";
const STEP = "current step";

/** A layer that is not named here, such as the note on a straightened view, always stays. */
const SWITCHES: Record<string, string> = {
  partition: "cylinders",
  names: "words",
  trail: "orbit",
  picked: "marked cylinders",
  fold: "step in motion",
  marker: "point",
  nest: "outlines",
  vertices: "vertices",
  cylinder: "outlines",
  dots: "dots",
  border: "border",
  corners: "names of the corners",
};

const ofLayer = (layer: Layer): string | undefined =>
  SWITCHES[typeof layer === "string" ? layer : (Object.keys(layer)[0] ?? "")];
const ofSeries = (series: Series): string | undefined => series.label;

export function switchesOf(figure: Figure): string[] {
  const isKeyed = !["bars", "word", "ranking", "numberLines"].some((kind) => kind in figure);
  const names =
    "simplex" in figure
      ? figure.simplex.layers.map(ofLayer)
      : "chart" in figure
        ? [...figure.chart.series.map(ofSeries), figure.chart.step === undefined ? undefined : STEP]
        : [];
  return [...new Set([...names.flatMap((name) => name ?? []), ...(isKeyed ? [KEY] : [])])];
}

export function without(figure: Figure, hidden: readonly string[]): Figure {
  const isKept = (name: string | undefined): boolean => name === undefined || !hidden.includes(name);
  if ("simplex" in figure)
    return {
      simplex: { ...figure.simplex, layers: figure.simplex.layers.filter((layer) => isKept(ofLayer(layer))) },
    };
  if (!("chart" in figure)) return figure;
  const series = figure.chart.series.filter((own) => isKept(ofSeries(own)));
  return { chart: { ...figure.chart, series, step: isKept(STEP) ? figure.chart.step : undefined } };
}
