// The parts of the views that a page of a lesson can show. Lessons hold these names, so they do not change.

import { offered, stepping } from "../state/motion";
import { coordinates } from "../state/orbit";
import { mountedParts } from "../ui/Part";

/** In the order in which they are offered. */
const LABELS: Record<string, string> = {
  point: "the point's field",
  examples: "the menu of examples",
  inset: "the small simplex",
  next: "Next step",
  play: "Play",
  scrubber: "the slider of the steps",
  digits: "the digits",
  dive: "Dive",
  zoom: "the zoom buttons",
  stage: "a click on the figure",
  trail: "the word of a zoomed view",
  length: "the trail's length",
  depth: "the depth",
  colour: "the colouring",
  word: "the word",
  relatives: "parent and children",
  size: "the cylinder's size",
  matrix: "the cylinder's matrix",
  census: "the whole depth",
  digit: "the step in words",
  fractions: "the fractions",
  quotients: "the quotients",
  fate: "how the orbit ends",
  period: "the period",
  convergents: "the convergents",
  exponent: "the observed exponent",
  reading: "what a step moves",
  stride: "steps, jumps or runs",
  rules: "the substitution's field",
  profile: "facts on the substitution",
  letters: "the number of letters",
  balance: "the balance",
  reach: "the balance's depth",
  windows: "the two windows",
  images: "the images to reorder",
  rank: "the factors' length",
  count: "the number of factors",
  pieces: "staircase, fractal or tiling",
  along: "Look along the line",
  exchange: "Exchange the pieces",
  plunge: "Dive along the boundary",
  tier: "which pieces are coloured",
  spectrum: "whether it tiles",
  faces: "plane or patch",
  shrink: "Shrink it",
  halt: "why the patch stops",
  block: "the theorem's block",
  cloud: "Release the cloud",
  frequencies: "the frequencies",
  returns: "the return times",
  sampling: "the sampling's settings",
  estimates: "the estimates",
  proof: "the proof's settings",
  bound: "the bound",
  sixteen: "the sixteen cylinders",
  certificate: "the certificate",
  "enclosures-table": "the table of enclosures",
  sweeps: "Run the solver",
  gap: "how flat the growth is",
  verdict: "the verdict",
};

/** These go by their own titles. */
const FIGURES =
  `atlas balls bars cocycle complexity density difference differences discrepancy distortion enclosures errors eta
  fractal future given graph growth imbalance ladder lambda1 lambda2 lambda3 norms orbit1 orbit2 overlaps parts past patch plane
  ranking reordered return-times ribbons rises second segment settling singular sizes staircase strip tetrahedron visits`.split(
    /\s+/,
  );

export const isPart = (name: string): boolean => Object.hasOwn(LABELS, name) || FIGURES.includes(name);

export const labelOf = (name: string): string => mountedParts.get(name) ?? LABELS[name] ?? name;

/** Those that the open view has. */
export function partsOfView(): string[] {
  const hasSimplex = offered.peek().includes("dive") && coordinates.peek() === 3;
  const marked = [
    "stage",
    ...(stepping.peek() ? ["next", "play", "scrubber", "digits"] : []),
    ...(hasSimplex ? ["dive", "zoom"] : []),
  ];
  return [...Object.keys(LABELS), ...FIGURES].filter(
    (name) => marked.includes(name) || mountedParts.has(name),
  );
}
