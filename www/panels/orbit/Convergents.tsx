// The fractions that the digits so far give, and the matrix that holds them.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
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
  const best = [...errors.keys()].reduce((least, index) => (size(index) < size(least) ? index : least));
  const error = errors[best];
  const fraction = useMemo(
    () => shorten(`(${cocycle[best]?.join(", ")}) / ${denominators[best]}`),
    [cocycle],
  );
  const [below, above, more] = cocycle[best] ?? [];
  if (denominators.every((denominator) => denominator === "1"))
    return <p class="aside">The first step gives the first fractions.</p>;
  return (
    <p>
      The best <Inline text="[[fractions|convergent]]" /> so far: <strong>{fraction}</strong>
      {error && (error === "0" ? ", the point itself" : `, off by about ${typeset(error)}`)}.
      {below && !more && below !== "0" && shorten(` So x₂/x₁ is about ${above}/${below}.`)}
    </p>
  );
}

/** The numbers may have 200,000 digits, so what shows them is made once for each result. */
function Exactly({ value, traced }: { value: Step; traced: Orbit }): JSX.Element {
  const { cocycle, denominators, errors, exact, start } = value;
  const [table, matrix, point] = useMemo(
    () => [
      <Table
        key="table"
        title={cocycle.length === 3 ? "The three convergents" : "The convergents"}
        head={["row", "convergent (exact)", "error (4 digits)"]}
        rows={cocycle.map((row, index) => {
          const error = errors[index];
          return [
            String(index + 1),
            `(${row.join(", ")}) / ${denominators[index]}`,
            error ? scientific(error) : "too small to resolve",
          ];
        })}
      />,
      <Matrix key="matrix" rows={cocycle} />,
      exact && shorten(exact.join(" : ")),
    ],
    [value],
  );
  const rounded = traced.point(step.value).map((x) => x.toPrecision(9));
  return (
    <>
      <Part name="convergents">{table}</Part>
      <p class="aside">They approach ({start.join(", ")}).</p>
      <dl class="facts">
        <dt>
          <Inline text="[[cocycle]]" />
        </dt>
        <dd>
          {matrix} <Kind is="exact" />
        </dd>
        <dt>step {count(step.value)}</dt>
        <dd>
          {point && (
            <div>
              ({point}) <Kind is="exact" />
            </div>
          )}
          ({rounded.join(", ")}) <Kind is="rounded" />
        </dd>
      </dl>
    </>
  );
}

export function Convergents({ traced, detail }: { traced: Orbit; detail: Job<Step> }): JSX.Element {
  return <Outcome job={detail}>{(value) => <Exactly value={value} traced={traced} />}</Outcome>;
}
