// Lyapunov exponents by sampling, as they converge.
import type { JSX } from "preact";
import type { Work } from "../engine/job";
import { pool } from "../engine/load";
import { type Exponents as Sampled, sampleExponents } from "../engine/lyapunov";
import { quadrature } from "../generated/engine.js";
import { facts, spec, workerCount } from "../state/algorithm";
import { state } from "../state/store";
import { Chart } from "../ui/Chart";
import { WholeField } from "../ui/fields";
import { count, duration, estimated } from "../ui/format";
import { Outcome, Value } from "../ui/Outcome";
import { Part } from "../ui/Part";
import { Prose } from "../ui/Prose";
import { Table } from "../ui/Table";
import { View } from "../view/View";
import { useRun, WAITING, Workers } from "./Sampling";

const SHORT = 2e9;
/** The history keeps an estimate only when the steps have grown by this factor, so it stays short. */
const GROWTH = 1.04;
const NAMES = ["λ₁", "λ₂", "λ₃"];

/** Estimates after ever more steps; the last is the present one. */
type History = Sampled[];

export function sampleHistory(steps: number, seed: number): Work<History> {
  return async (signal, report) => {
    const kept: History = [];
    const onProgress = (estimate: Sampled, done: number): void => {
      report([...kept, estimate], done);
      if (estimate.steps > GROWTH * (kept.at(-1)?.steps ?? 0)) kept.push(estimate);
    };
    const last = await sampleExponents(pool, spec.peek(), {
      steps,
      seed,
      workers: workerCount(),
      signal,
      onProgress,
    });
    return [...kept, last];
  };
}

const pair = (estimate: Sampled, k: number): [number, number] => [
  estimate.lambda[k] ?? 0,
  estimate.stderr[k] ?? 0,
];

export function Unsettled(): JSX.Element {
  return (
    <p class="note warning" role="status">
      <strong>These estimates have not settled.</strong> The averages still drift along the orbits, as they do
      for ever if the invariant measure is infinite. The standard errors do not tell how far the limits are.
    </p>
  );
}

export function Estimates({ estimate }: { estimate: Sampled }): JSX.Element {
  const known = facts.value.hasDensity ? quadrature() : undefined;
  const rows = [
    ...NAMES.map((name, k) => [
      name,
      estimated(pair(estimate, k)),
      (k === 0 && known?.lambda1[0].toFixed(12)) || "",
    ]),
    ["λ₁ + λ₂ + λ₃", estimated(estimate.sum), known?.sum[0].toFixed(12) ?? ""],
    ["η* = 1 − λ₂/λ₁", estimated(estimate.eta), ""],
    ...(estimate.refined ? [["λ₂, using the quadrature", estimated(estimate.refined), ""]] : []),
  ];
  const head = ["exponent", "estimate ± standard error", "quadrature (certified)"];
  const width = known ? 3 : 2;
  return (
    <Table
      title="Lyapunov exponents"
      head={head.slice(0, width)}
      rows={rows.map((row) => row.slice(0, width))}
    />
  );
}

function Convergence({ history, k }: { history: History; k: number }): JSX.Element {
  const known = k === 0 && facts.value.hasDensity ? [quadrature().lambda1[0]] : undefined;
  const points = history.map((estimate) => [estimate.steps, ...pair(estimate, k)] as const);
  return (
    <Chart
      name={`lambda${k + 1}`}
      title={`${NAMES[k]} as the steps add up`}
      description="The estimate is drawn inside a band of two standard errors. Its last value is in the table."
      x={{ label: "steps", spacing: "log" }}
      y={{ label: NAMES[k] ?? "" }}
      series={[
        {
          label: "± 2 standard errors",
          ink: { series: 4 },
          kind: "band",
          points: points.map(([n, x, e]) => [n, x - 2 * e, x + 2 * e]),
        },
        { label: "estimate", ink: "text", kind: "line", points: points.map(([n, x]) => [n, x]) },
        ...(known
          ? [{ label: "quadrature", ink: "muted" as const, kind: "level" as const, points: [known] }]
          : []),
      ]}
    />
  );
}

function Result({ history }: { history: History }): JSX.Element | null {
  const last = history.at(-1);
  if (!last) return null;
  return (
    <>
      {!last.settled && <Unsettled />}
      <Part name="estimates">
        <Estimates estimate={last} />
      </Part>
      <p class="aside" data-steps>
        {count(last.steps)} steps in {duration(last.seconds)},{" "}
        {count(Math.round(last.steps / last.seconds / 1e6))} million a second. The errors come from the spread
        between independent orbits.
      </p>
    </>
  );
}

export default function Exponents(): JSX.Element {
  const [steps, seed] = [state.samples.value, state.seed.value];
  const [job, run] = useRun(sampleHistory(steps, seed), steps <= SHORT, [steps, seed]);
  return (
    <View
      figure={
        <Outcome job={job} waiting={WAITING}>
          {(history) => <Convergence history={history} k={1} />}
        </Outcome>
      }
      text={
        <Prose text="The [[Lyapunov exponents]] are the growth rates of the [[cocycle]] along a typical orbit. Denominators grow like $e^{\lambda_1 n}$, and $\lambda_2 < 0$ means that the convergents close in faster than they grow." />
      }
      controls={
        <Part name="sampling">
          <div class="row">
            <WholeField label="steps" name="samples" />
            <WholeField label="seed" name="seed" />
            {run}
          </div>
        </Part>
      }
      result={<Value job={job}>{(history) => <Result history={history} />}</Value>}
      details={
        <>
          <Value job={job}>{(history) => <Convergence history={history} k={0} />}</Value>
          <Workers />
        </>
      }
    />
  );
}
