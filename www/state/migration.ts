// Links of format 1, turned into the state that shows what they showed.
import { FIELDS, type Field, INITIAL, KEYS, type Key, type State } from "./fields";
import { parseWhole } from "./whole";

/** Views that have since become part of another. */
const MERGED = ["integers", "ordering", "mixing", "coordinates", "proof", "periods", "family"] as const;

/** Its `panel` may be one of those, and its pages of the first tour count from 0. */
export type OldState = Omit<State, "panel"> & { panel: State["panel"] | (typeof MERGED)[number] };

export const OLD_INITIAL: State = {
  ...INITIAL,
  step: 4,
  depth: 2,
  colour: "digit",
  estimator: "plain",
  method: "oscillation",
  details: "open",
};

export const OLD_PARSERS: Partial<Record<Key, Field<unknown>["parse"]>> = {
  panel: (text) => MERGED.find((name) => name === text.trim().toLowerCase()) ?? FIELDS.panel.parse(text),
  page: (text) => parseWhole(text, 0, 100),
};

/** What a link to a page of a tour may hold and still stand for that page's own state. */
const BESIDE_PAGE: Key[] = ["tour", "page", "theme", "show", "workers", "definition", "draft"];

/** The view that has taken an old one's place, with the old main figure on its stage. */
function viewOf(old: OldState, has: { density: boolean; sums: boolean }): Partial<State> {
  const staged = (figure: string): { figure: string } => ({ figure: old.figure || figure });
  const isSimplex = old.figure === "simplex" || old.show === "simplex";
  switch (old.panel) {
    case "cylinders":
      // The selection followed the step. At step 0 that left nothing selected, whatever the depth.
      return { follows: old.cylinder || old.step === 0 ? "depth" : "step" };
    case "fractal":
      return { grain: "points", ...(!old.rules && { source: "point" }) };
    case "balance":
      return { scope: "prefix" };
    case "integers":
      return { panel: "words", source: "counts" };
    case "ordering":
      return {
        panel: "balance",
        order: "changed",
        scope: "prefix",
        figure: old.figure === "simplex" ? "simplex" : "fractals",
      };
    case "mixing":
      return { panel: "measure", figure: "cloud" };
    case "exponents":
      return {
        method: INITIAL.method,
        ...(old.estimator === "plain" || !has.density ? staged("lambda2") : {}),
      };
    case "proof": {
      const isSum = has.sums && old.method !== "corrector";
      const figure = isSimplex ? { figure: isSum ? "parts" : "balls" } : isSum ? staged("parts") : {};
      return { panel: "exponents", estimator: INITIAL.estimator, ...figure };
    }
    case "coordinates":
      return { panel: "ranking", among: "coordinates" };
    case "family":
      return { panel: "ranking" };
    case "compare":
      return staged("errors");
    case "periods":
      return { panel: "compare" };
    default:
      return {};
  }
}

/** Where each page of the tour of words now is. */
const WORDS_PAGES = [1, 2, 4, 5, 6, 7, 8, 9, 11];

function pageOf({ tour, page }: OldState): number {
  if (tour === "hole") return page + 1;
  return (tour === "words" && WORDS_PAGES[page - 1]) || Math.max(page, 1);
}

/** `has` says whether the link's algorithm has a known density, and the sums over cylinders. */
export function migrate(old: OldState, has: { density: boolean; sums: boolean }): State {
  const page = pageOf(old);
  const isShort =
    old.tour !== "" && KEYS.every((key) => BESIDE_PAGE.includes(key) || old[key] === OLD_INITIAL[key]);
  if (isShort) return { ...INITIAL, ...Object.fromEntries(BESIDE_PAGE.map((key) => [key, old[key]])), page };
  return { ...(old as State), page, ...viewOf(old, has) };
}
