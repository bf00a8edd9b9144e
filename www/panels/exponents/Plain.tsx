// Lyapunov exponents by plain sampling, as they converge.
import type { JSX } from "preact";
import { quadrature } from "../../generated/engine.js";
import { chooseAlgorithm, spec } from "../../state/algorithm";
import { sizedFacts, sizedSpec } from "../../state/orbit";
import { state, update } from "../../state/store";
import { Chart } from "../../ui/Chart";
import { WholeField } from "../../ui/fields";
import { count, duration } from "../../ui/format";
import { Outcome, Value } from "../../ui/Outcome";
import { Part } from "../../ui/Part";
import { useCall } from "../../ui/tasks";
import { View } from "../../view/View";
import { Weakness } from "../orbits";
import { useRun, WAITING, Workers } from "../Sampling";
import { Estimates, NAMES, pair, Unsettled } from "./Estimates";
import { type History, sampleHistory } from "./history";

const SHORT = 2e9;

function Convergence({ history, k }: { history: History; k: number }): JSX.Element {
  const known = k === 0 && sizedFacts.value.hasDensity ? [quadrature(spec.value).lambda1] : undefined;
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
      <Weakness of="convergents" />
      <p class="aside" data-steps>
        {count(last.steps)} steps in {duration(last.seconds)},{" "}
        {count(Math.round(last.steps / last.seconds / 1e6))} million a second. The errors come from the spread
        between independent orbits.
      </p>
    </>
  );
}

export function Plain({ text, choice }: { text: JSX.Element; choice: JSX.Element }): JSX.Element {
  const [steps, seed] = [state.samples.value, state.seed.value];
  const [job, run] = useRun(sampleHistory(steps, seed), steps <= SHORT, [steps, seed]);
  const isRefused = useCall("obstacle", job.error.value ? [sizedSpec.value] : undefined).value.value;
  return (
    <View
      figure={
        <Outcome job={job} waiting={WAITING}>
          {(history) => <Convergence history={history} k={1} />}
        </Outcome>
      }
      text={text}
      controls={
        isRefused ? (
          <div class="row">
            <button type="button" onClick={() => chooseAlgorithm("jacobi-perron")}>
              Use Jacobi-Perron
            </button>
            <button type="button" onClick={() => update({ panel: "family", figure: "" })}>
              Rank the algorithms that have exponents
            </button>
          </div>
        ) : (
          <Part name="sampling">
            <div class="row">
              {choice}
              <WholeField label="steps" name="samples" />
              <WholeField label="seed" name="seed" />
              {run}
            </div>
          </Part>
        )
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
