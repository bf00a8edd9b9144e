// The natural extension: the orbit and its dual, side by side.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Layer } from "../../generated/engine.js";
import { around, pathLayer } from "../../stage/layers";
import { facts, spec } from "../../state/algorithm";
import { orbit, type Position, step, stop, stops } from "../../state/orbit";
import { Simplex } from "../../ui/Figure";
import { Outcome } from "../../ui/Outcome";
import { Prose } from "../../ui/Prose";
import { useCall } from "../../ui/tasks";

const rounded = (position: Position | undefined): string =>
  `(${position?.map((x) => x.toFixed(5)).join(", ")})`;

export default function Extension(): JSX.Element {
  const [traced, near] = [orbit.value, around(stops.value, stop.value)];
  const [from, to] = [near.steps[0] ?? 0, near.steps.at(-1) ?? 0];
  const samples = useCall("naturalExtension", [spec.value]);
  const digits = useMemo(() => traced?.digits.slice(0, to), [traced, to]);
  const duals = useCall("dualOrbit", digits && [spec.value, digits, from]).value.value?.duals;
  const dual = (at: number): Position => duals?.[Math.min(at - from, duals.length - 1)] ?? [0, 0, 0];
  const path = (position?: typeof dual): Layer[] =>
    traced && duals ? [pathLayer(traced, near, position)] : [];
  const cone = facts.value.hasDensity
    ? " It never leaves the middle triangle, where the triangle inequality holds."
    : "";
  return (
    <>
      <Prose
        text={`The map forgets each digit that it reads. The [[natural extension]] keeps them in a dual vector, $a \\mapsto M^{\\mathsf T} a$, so the pair can be run backwards.${cone} Step through the orbit to move both.`}
      />
      <Outcome job={samples}>
        {({ points, duals: dots, digits }) => (
          <>
            <div class="pair">
              <Simplex
                title="The point: its future"
                description={`It is at ${rounded(traced?.position(step.value))}.`}
                layers={[{ dots: { points, digits } }, ...path()]}
              />
              <Simplex
                title="The dual vector: its past"
                description={`It is at ${rounded(dual(step.value))}.`}
                algorithm="reverse"
                layers={[{ dots: { points: dots, digits } }, ...path(dual)]}
              />
            </div>
            <p>
              At step {step.value} the point is {rounded(traced?.position(step.value))} and the dual vector is{" "}
              {rounded(dual(step.value))}, both rounded.
            </p>
            <p class="aside">
              The small dots are typical pairs, coloured by the digit just read. Among the points the colours
              are mixed; among the dual vectors they part, because the dual vector remembers that digit.
            </p>
          </>
        )}
      </Outcome>
    </>
  );
}
