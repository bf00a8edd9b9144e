// What the panels that show orbits share.
import type { JSX } from "preact";
import type { Chart } from "../generated/engine.js";
import { facts } from "../state/algorithm";
import type { Orbit } from "../state/orbit";
import { Choice } from "../ui/fields";
import { count } from "../ui/format";

export const ERROR_AXES: Pick<Chart, "x" | "y"> = {
  x: { label: "denominator", spacing: "exponents" },
  y: { label: "error", spacing: "exponents" },
};

/** How the orbit ends or repeats, as a sentence; empty if it just goes on. */
export function fateOf({ end, period, digits }: Orbit): string {
  const after = `after ${count(digits.length)} ${digits.length === 1 ? "step" : "steps"}`;
  if (end === "boundary") return `The orbit reaches the boundary ${after}: a coordinate is 0.`;
  if (end === "undefined") return `The algorithm is undefined ${after}: the point has no branch.`;
  if (end === "undecided")
    return `Undecided ${after}: the point is on a tie, or nearer to one than this precision can tell.`;
  if (!period) return "";
  const repeat = `period ${count(period.length)} from step ${count(period.start)}`;
  return period.proved
    ? `The orbit is periodic, with ${repeat}.`
    : `The digits so far repeat with ${repeat}; intervals cannot prove that they always will.`;
}

export function MapChoice(): JSX.Element | null {
  if (!facts.value.hasGasket) return null;
  return (
    <Choice
      label="move by"
      name="map"
      options={[
        ["step", "single steps"],
        ["jump", "the jump map"],
      ]}
    />
  );
}
