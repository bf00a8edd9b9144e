// What the panels that show orbits share.
import type { JSX } from "preact";
import type { Chart, Series } from "../generated/engine.js";
import { facts, spec } from "../state/algorithm";
import type { Orbit } from "../state/orbit";
import { Choice } from "../ui/fields";
import { count } from "../ui/format";
import { useCall } from "../ui/tasks";

export const ERROR_AXES: Pick<Chart, "x" | "y"> = {
  x: { label: "denominator q", spacing: "exponents" },
  y: { label: "error", spacing: "exponents" },
};

/** What rounding gives and what Dirichlet's theorem allows, up to a denominator of `10^reach`. */
export function errorGuides(reach: number): Series[] {
  const guide = (label: string, slope: number): Series => ({
    label,
    ink: "muted",
    kind: "dashes",
    points: [
      [0, 0],
      [reach, -slope * reach],
    ],
  });
  return [guide("q⁻¹", 1), guide("q⁻³⁄²", 1.5)];
}

/** How the orbit ends or repeats, as a sentence; empty if it just goes on. */
export function fateOf({ end, period, digits, parting }: Orbit): string {
  const after = `after ${count(digits.length)} ${digits.length === 1 ? "step" : "steps"}`;
  if (end === "boundary") return `The orbit reaches the boundary ${after}: a coordinate is 0.`;
  if (end === "undefined")
    return `The algorithm stops ${after}: the point is in a gap, where it is not defined. Try another point.`;
  if (end === "undecided")
    return `Undecided ${after}: the point is on a tie, or nearer to one than this precision can tell.`;
  if (!period) return "";
  const repeat = `period ${count(period.length)} from step ${count(period.start)}`;
  if (parting) return `${parting.note} The typed digits have ${repeat}.`;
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

/** False once it is known that the cylinders of typical points do not shrink. A partial algorithm has no typical points. */
export function useConvergence(): boolean {
  return !useCall("obstacle", facts.value.hasGap ? undefined : [spec.value]).value.value;
}
