// One point under two algorithms.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { pool } from "../../engine/load";
import { type Approximation, describe, type Subject } from "../../generated/engine.js";
import { around, pathLayer } from "../../stage/layers";
import { choices } from "../../state/algorithm";
import { specOf } from "../../state/link";
import { type Orbit, orbit, step, traceOrbit } from "../../state/orbit";
import { state } from "../../state/store";
import { Chart, Simplex } from "../../ui/Figure";
import { Choice, WholeField } from "../../ui/fields";
import { Outcome } from "../../ui/Outcome";
import { Prose } from "../../ui/Prose";
import { Digits } from "../../ui/symbols";
import { useTask } from "../../ui/tasks";
import { ERROR_AXES, fateOf } from "../orbits";

/** The steps for which a directive's point, as 900-digit integers, surely has the point's own digits. */
const DIRECTED_STEPS = 500;
const INKS = ["text", { series: 5 }] as const;

interface Side {
  name: string;
  traced: Orbit;
  approximation: Approximation;
}

async function follow(subject: Subject, steps: number, signal: AbortSignal): Promise<Side> {
  const traced = await traceOrbit(subject, steps, signal);
  const approximation = await pool.call("approximation", [subject, steps], signal);
  return { name: describe(subject.algorithm).definition.name, traced, approximation };
}

function Picture({ name, traced, approximation }: Side): JSX.Element {
  const at = Math.min(step.value, traced.digits.length);
  const near = around(
    Array.from({ length: traced.digits.length + 1 }, (_, index) => index),
    at,
  );
  return (
    <div>
      <Simplex
        title={name}
        description="The orbit around the current step, over the branches. Its digits follow."
        algorithm={traced.subject.algorithm}
        layers={[{ partition: { depth: 1, colouring: "digit" } }, pathLayer(traced, near)]}
      />
      <p>
        <Digits digits={traced.digits} labels={traced.labels} limit={10} />
      </p>
      <p class="aside">
        Observed exponent: {approximation.exponent?.toFixed(3) ?? "none"}. {fateOf(traced)}
      </p>
    </div>
  );
}

export default function Pair(): JSX.Element {
  const [traced, id] = [orbit.value, state.other.value];
  const algorithm = useMemo(() => specOf(id, state.definition.value), [id]);
  const steps = Math.min(state.steps.value, traced?.directed ? DIRECTED_STEPS : Infinity);
  const sides = useTask(
    traced &&
      ((signal) => {
        // A directive is written in one algorithm's digits, so the other gets its coordinates.
        const point = traced.directed ? traced.anchor.join() : traced.subject.point;
        return Promise.all(
          [traced.subject, { algorithm, point }].map((subject) => follow(subject, steps, signal)),
        );
      }),
    [traced, algorithm],
  );
  return (
    <>
      <Prose text="The same point under two algorithms. Their digits have nothing in common, but their [[convergents|convergent]] can be compared: the steeper line gives more accuracy for a denominator." />
      <div class="row">
        <Choice label="beside" name="other" options={choices.value} />
        <WholeField label="steps" name="steps" />
      </div>
      {traced?.directed && (
        <p class="aside">
          The second algorithm starts from the directive's point rounded to 900 digits, for {DIRECTED_STEPS}{" "}
          steps at most.
        </p>
      )}
      <Outcome job={sides}>
        {(both) => (
          <>
            <div class="pair">
              {both.map((side, index) => (
                <Picture key={index} {...side} />
              ))}
            </div>
            <Chart
              title="Error of the worst convergent"
              description={both
                .map(
                  ({ name, approximation }) =>
                    `${name} has the exponent ${approximation.exponent?.toFixed(3) ?? "none"}.`,
                )
                .join(" ")}
              {...ERROR_AXES}
              series={both.map(({ name, approximation }, index) => ({
                label: name,
                ink: INKS[index] ?? "text",
                kind: "line",
                points: approximation.worst,
              }))}
            />
          </>
        )}
      </Outcome>
    </>
  );
}
