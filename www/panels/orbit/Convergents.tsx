// The three fractions that the digits so far give, and the matrix that holds them.
import type { JSX } from "preact";
import type { Job } from "../../engine/job";
import type { Step } from "../../generated/engine.js";
import { type Orbit, step } from "../../state/orbit";
import { count, scientific, shorten, typeset } from "../../ui/format";
import { Outcome } from "../../ui/Outcome";
import { Part } from "../../ui/Part";
import { Inline } from "../../ui/Prose";
import { Kind, Matrix } from "../../ui/symbols";
import { Table } from "../../ui/Table";

/** The convergent with the least error. One too near to measure is the nearest. */
export function BestFraction({ cocycle, denominators, errors }: Step): JSX.Element | null {
  const size = (index: number): number => {
    const [mantissa = 0, exponent = 0] = (errors[index] ?? "0").split("e").map(Number);
    return Math.log10(mantissa) + exponent;
  };
  const best = [0, 1, 2].reduce((least, index) => (size(index) < size(least) ? index : least));
  const error = errors[best];
  if (denominators.every((denominator) => denominator === "1"))
    return <p class="aside">The first step gives the first fractions.</p>;
  return (
    <p>
      The best <Inline text="[[fractions|convergent]]" /> so far:{" "}
      <strong>{shorten(`(${cocycle[best]?.join(", ")}) / ${denominators[best]}`)}</strong>
      {error && (error === "0" ? ", the point itself" : `, off by about ${typeset(error)}`)}.
    </p>
  );
}

export function Convergents({ traced, detail }: { traced: Orbit; detail: Job<Step> }): JSX.Element {
  const rounded = traced.position(step.value).map((x) => x.toPrecision(9));
  return (
    <Outcome job={detail}>
      {({ cocycle, denominators, errors, exact, start }) => (
        <>
          <Part name="convergents">
            <Table
              title="The three convergents"
              head={["row", "convergent (exact)", "error (4 digits)"]}
              rows={cocycle.map((row, index) => {
                const error = errors[index];
                return [
                  String(index + 1),
                  `(${row.join(", ")}) / ${denominators[index]}`,
                  error ? scientific(error) : "too small to resolve",
                ];
              })}
            />
          </Part>
          <p class="aside">They approach ({start.join(", ")}).</p>
          <dl class="facts">
            <dt>
              <Inline text="[[cocycle]]" />
            </dt>
            <dd>
              <Matrix rows={cocycle} /> <Kind is="exact" />
            </dd>
            <dt>step {count(step.value)}</dt>
            <dd>
              {exact && (
                <div>
                  ({shorten(exact.join(" : "))}) <Kind is="exact" />
                </div>
              )}
              ({rounded.join(", ")}) <Kind is="rounded" />
            </dd>
          </dl>
        </>
      )}
    </Outcome>
  );
}
