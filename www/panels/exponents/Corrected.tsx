// Lyapunov exponents by way of a corrector, digit after digit.
import type { JSX } from "preact";
import type { Work } from "../../engine/job";
import { pool } from "../../engine/load";
import { type Exponents, refineExponents } from "../../engine/lyapunov";
import { spec, workerCount } from "../../state/algorithm";
import { state } from "../../state/store";
import { PrecisionField } from "../../ui/fields";
import { type Cell, count, duration, estimated, signed, typeset } from "../../ui/format";
import { Outcome, Value } from "../../ui/Outcome";
import { Part } from "../../ui/Part";
import { Prose } from "../../ui/Prose";
import { Table } from "../../ui/Table";
import { useRun } from "../Sampling";
import { Headline, pair } from "./Estimates";
import { intervalOf, type Side } from "./side";

/** This error takes a few seconds. */
const SHORT = 1e-7;
const ROUGH = 1e-6;

/** Gives the latest estimate of each run so far. */
function refine(error: number, seed: number): Work<Exponents[]> {
  return async (signal, report) => {
    let runs: Exponents[] = [];
    const request = { error, seed, workers: workerCount(), signal };
    await refineExponents(pool, spec.peek(), request, (estimate, index, done) => {
      runs = [...runs.slice(0, index), estimate];
      report(runs, done);
    });
    return runs;
  };
}

/** An estimate, with the two digits that its error reaches in a fainter type. */
function Digits({ of }: { of: [number, number] }): JSX.Element {
  const [value = ""] = estimated(of).split(" ± ");
  return (
    <>
      <strong>{signed(value.slice(0, -2))}</strong>
      <span class="unsure">
        {value.slice(-2)} ± {typeset(of[1].toExponential(1))}
      </span>
    </>
  );
}

function Result({ estimate }: { estimate: Exponents }): JSX.Element {
  const sampled = (name: string, of: [number, number]): Cell[] => [
    name,
    { text: estimated(of), shown: <Digits of={of} /> },
  ];
  const integral = (name: string, value: number): Cell[] => [
    name,
    value === 0 ? "0 (exact)" : `${value.toFixed(11)} (certified)`,
  ];
  return (
    <>
      <Part name="estimates">
        <Table
          title="Lyapunov exponents"
          head={["exponent", "value ± standard error"]}
          rows={[
            integral("λ₁", pair(estimate, 0)[0]),
            sampled("λ₂", pair(estimate, 1)),
            sampled("λ₃", pair(estimate, 2)),
            integral("λ₁ + λ₂ + λ₃", estimate.sum[0]),
            sampled("η* = 1 − λ₂/λ₁", estimate.eta),
          ]}
        />
      </Part>
      <p class="aside" data-steps>
        {duration(estimate.seconds)} in all, with {count(estimate.steps)} steps in the last run. The errors
        come from the spread between independent orbits. They are of the size of the two faint digits, and so
        may change the one before.
      </p>
    </>
  );
}

export function useCorrected(): Side {
  const [error, seed] = [state.error.value, state.seed.value];
  const [job, run] = useRun(refine(error, seed), error >= SHORT, [error, seed], refine(ROUGH, seed));
  return {
    intervals: job.value.value?.map(intervalOf) ?? [],
    controls: (
      <Part name="sampling">
        <div class="row">
          <PrecisionField label="estimate to a standard error of" name="error" />
        </div>
        {run}
      </Part>
    ),
    headline: (
      <Outcome job={job}>
        {(runs) => runs.slice(-1).map((last) => <Headline key="last" estimate={last} />)}
      </Outcome>
    ),
    result: (
      <Value job={job}>{(runs) => runs.slice(-1).map((last) => <Result key="last" estimate={last} />)}</Value>
    ),
    details: (
      <Prose text="Whatever the [[corrector]] is, $\lambda_2$ is the mean of the growth $R$ along an orbit. A good one makes $R$ nearly a function of the point. Quadrature takes that function, and only the small rest is sampled. Selmer and Cassaigne are conjugate, and so are Reverse and Sorted Reverse: each pair shares one computation." />
    ),
  };
}
