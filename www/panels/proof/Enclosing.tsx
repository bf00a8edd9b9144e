// λ2 between two certified bounds, which close in while the reader watches.
import type { JSX } from "preact";
import { type Closing, type Enclosed, enclose, forecastEnclosure } from "../../engine/enclosure";
import type { Work } from "../../engine/job";
import { pool } from "../../engine/load";
import { writeEnclosure } from "../../files/enclosure";
import { saveJson } from "../../files/saved";
import type { Enclosure } from "../../generated/engine.js";
import { facts, spec, workerCount } from "../../state/algorithm";
import { state } from "../../state/store";
import { Figure } from "../../ui/Figure";
import { PrecisionField } from "../../ui/fields";
import { bound, duration, signed } from "../../ui/format";
import { Outcome, Value } from "../../ui/Outcome";
import { Part } from "../../ui/Part";
import { Prose } from "../../ui/Prose";
import { Kind } from "../../ui/symbols";
import { Table } from "../../ui/Table";
import { useTask } from "../../ui/tasks";
import { View } from "../../view/View";
import { useRun, WAITING, Workers } from "../Sampling";
import { MethodChoice } from "./MethodChoice";
import { Growth, usePortrait } from "./portrait";
import { UNSORTED } from "./published";
import { Verify } from "./Verify";

const SHORT_SECONDS = 4;

type Proving = Closing & { finished?: Enclosed };

function close(width: number): Work<Proving> {
  return async (signal, report) => {
    let latest: Closing | undefined;
    const control = { workers: workerCount(), signal };
    const finished = await enclose(pool, spec.peek(), width, control, (closing, done) => {
      latest = closing;
      report(closing, done);
    });
    return { ...(latest as Closing), finished };
  };
}

/** The ends, rounded outwards to two digits of their distance. */
function ends([low, high]: [number, number]): [string, string] {
  const places = Math.min(11, 2 - Math.floor(Math.log10(high - low)));
  return [bound(low, "below", places), bound(high, "above", places)];
}

const between = ({ lower, upper }: Enclosure): string => ends([lower, upper]).map(signed).join(" < λ₂ < ");

function Lines({ enclosures, planned }: Closing): JSX.Element {
  const intervals = enclosures.map((own): [[number, number], string] => [
    [own.lower, own.upper],
    between(own),
  ]);
  const marks: [number, string][] = facts.value.isReverse ? [[UNSORTED.upper, "the paper's bound"]] : [];
  return (
    <Figure
      name="enclosures"
      title="Certified bounds of λ₂, each line a magnification"
      description={`${intervals.map(([, text]) => text).join("; ")}.`}
      aspect={1.4}
      figure={{ numberLines: { intervals, planned, marks: [...marks, [0, ""]] } }}
    />
  );
}

function Result({ enclosures, finished }: Proving): JSX.Element | null {
  const latest = enclosures.at(-1);
  if (!latest) return null;
  const { lower, upper, lambda1, lambda3, eta, ordered } = latest;
  const rows: [string, [number, number]][] = [
    ["λ₁", lambda1],
    ["λ₂", [lower, upper]],
    ["λ₃", lambda3],
    ["η*", eta],
  ];
  const save = ({ check, enclosure }: Enclosed): void =>
    saveJson("certificate", `certificate corrector ${check.algorithm}`, writeEnclosure(check, enclosure));
  return (
    <>
      <Part name="bound">
        <p class="headline" role="status" data-bound>
          <strong>{between(latest)}</strong> <Kind is="certified" />
        </p>
        <p class="aside">
          {ordered ? "This proves" : "This is too wide to prove"}{" "}
          λ₁&nbsp;&gt;&nbsp;0&nbsp;&gt;&nbsp;λ₂&nbsp;&gt;&nbsp;λ₃.
          {finished && ` It took ${duration(finished.seconds)}.`}
        </p>
      </Part>
      <Part name="enclosures-table">
        <Table
          title="Certified enclosures"
          head={["quantity", "lower bound", "upper bound"]}
          rows={rows.map(([name, own]) => [name, ...ends(own)])}
        />
      </Part>
      {finished && (
        <Part name="certificate">
          <button type="button" onClick={() => save(finished)}>
            Download the certificate
          </button>
        </Part>
      )}
    </>
  );
}

export function Enclosing(): JSX.Element {
  const [width, workers] = [state.width.value, workerCount()];
  const expected = useTask(
    async (signal) => ({
      width,
      seconds: await forecastEnclosure(pool, spec.value, width, { workers, signal }),
    }),
    [width, workers],
  );
  const forecast = expected.value.value?.width === width ? expected.value.value.seconds : undefined;
  const isShort = forecast !== undefined && forecast < SHORT_SECONDS;
  const [proving, run] = useRun(close(width), isShort, [width]);
  const [portrait, overlay] = usePortrait(proving.value.value?.search);
  return (
    <View
      figure={
        <Outcome job={proving} waiting={forecast === undefined ? undefined : WAITING}>
          {(closing) => <Lines {...closing} />}
        </Outcome>
      }
      simplex={overlay}
      text={
        <Prose text="Sampling suggests a value of $\lambda_2$; this proves it to the width that you ask for. A [[corrector]] is found, and a separate checker turns it into a bound from each side." />
      }
      controls={
        <Part name="proof">
          <div class="row">
            <MethodChoice method="corrector" />
            <PrecisionField label="width" name="width" />
            {run}
          </div>
          <Outcome job={expected}>
            {({ seconds }) => (
              <p class="aside" data-forecast>
                Expect {seconds < 1 ? "under a second" : `about ${duration(seconds)}`}.
              </p>
            )}
          </Outcome>
        </Part>
      }
      result={
        <Value job={proving}>
          {(value) => (
            <>
              <Result {...value} />
              {portrait && <Growth {...portrait} />}
            </>
          )}
        </Value>
      }
      details={
        <>
          <Prose text="Let $R(y, v)$ be the mean growth, in one step back from the point $y$, of the corrected size of a vector $v$. For any corrector, $$\int \min_v R \, d\mu \le \lambda_2 \le \int \max_v R \, d\mu.$$ The checker bounds $R$ on small boxes, with every rounding pushed the safe way. A certificate carries its corrector, so it can be checked without the search." />
          <Verify />
          <Workers />
        </>
      }
    />
  );
}
