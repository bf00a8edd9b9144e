// Lyapunov exponents by way of a corrector, digit after digit.
import type { JSX } from "preact";
import type { Work } from "../../engine/job";
import { pool } from "../../engine/load";
import { type Exponents, refineExponents } from "../../engine/lyapunov";
import { spec, workerCount } from "../../state/algorithm";
import { state, update } from "../../state/store";
import { Figure } from "../../ui/Figure";
import { PrecisionField, WholeField } from "../../ui/fields";
import { type Cell, count, duration, estimated, signed, typeset } from "../../ui/format";
import { Outcome, Value } from "../../ui/Outcome";
import { Part } from "../../ui/Part";
import { Prose } from "../../ui/Prose";
import { Table } from "../../ui/Table";
import { View } from "../../view/View";
import { NARROWING, useRun, WAITING, Workers } from "../Sampling";
import { pair } from "./Estimates";

/** This error takes a few seconds. */
const SHORT = 1e-7;

/** The latest estimate of each run so far, and how many runs are planned. */
interface Runs {
  estimates: Exponents[];
  planned: number;
}

function refine(error: number, seed: number): Work<Runs> {
  return async (signal, report) => {
    let runs: Runs = { estimates: [], planned: 0 };
    const request = { error, seed, workers: workerCount(), signal };
    await refineExponents(pool, spec.peek(), request, (estimate, index, planned, done) => {
      runs = { estimates: [...runs.estimates.slice(0, index), estimate], planned };
      report(runs, done);
    });
    return runs;
  };
}

function Narrowing({ estimates, planned }: Runs): JSX.Element {
  // A run that happened to be nearly as sharp as the next is left out.
  const errors = estimates.map((estimate) => pair(estimate, 1)[1]);
  const shown = estimates.filter((_, k) => (errors[k] ?? 0) > 3 * (errors[k + 1] ?? 0));
  const intervals = shown.map((estimate): [[number, number], string] => {
    const [value, error] = pair(estimate, 1);
    const text = signed(estimated([value, error])).replace("±", "± 2 ×");
    return [[value - 2 * error, value + 2 * error], `λ₂ ≈ ${text}`];
  });
  return (
    <Figure
      name="narrowing"
      title="λ₂ within two standard errors"
      description={`Ever sharper estimates: ${intervals.map(([, text]) => text).join("; ")}.`}
      aspect={1.4}
      figure={{ numberLines: { intervals, planned: planned - estimates.length + shown.length, marks: [] } }}
    />
  );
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

export function Corrected({ text, choice }: { text: JSX.Element; choice: JSX.Element }): JSX.Element {
  const [error, seed] = [state.error.value, state.seed.value];
  const [job, run] = useRun(refine(error, seed), error >= SHORT, [error, seed]);
  return (
    <View
      figure={
        <Outcome job={job} waiting={WAITING}>
          {(runs) => <Narrowing {...runs} />}
        </Outcome>
      }
      text={text}
      controls={
        <Part name="sampling">
          <div class="row">
            {choice}
            <PrecisionField label="standard error" name="error" />
            {run}
          </div>
        </Part>
      }
      result={
        <Value job={job}>
          {({ estimates }) => estimates.slice(-1).map((last) => <Result key="last" estimate={last} />)}
        </Value>
      }
      details={
        <>
          <Prose text="Whatever the [[corrector]] is, $\lambda_2$ is the mean of the growth $R$ along an orbit. A good one makes $R$ nearly a function of the point. Quadrature takes that function, and only the small rest is sampled." />
          <p>{NARROWING}</p>
          <div class="row">
            <WholeField label="seed" name="seed" />
            <button type="button" onClick={() => update({ panel: "corrector", figure: "" })}>
              See the corrector
            </button>
          </div>
          <Workers />
        </>
      }
    />
  );
}
