// λ2 between two certified bounds, which close in while the reader watches.
import type { JSX } from "preact";
import { enclose, forecastEnclosure } from "../../engine/enclosure";
import type { Work } from "../../engine/job";
import { pool } from "../../engine/load";
import { spec, workerCount } from "../../state/algorithm";
import { state } from "../../state/store";
import { PrecisionField } from "../../ui/fields";
import { duration } from "../../ui/format";
import { Outcome, Value } from "../../ui/Outcome";
import { Part } from "../../ui/Part";
import { Prose } from "../../ui/Prose";
import { useTask } from "../../ui/tasks";
import { View } from "../../view/View";
import { NARROWING, useRun, WAITING, Workers } from "../Sampling";
import { Lines, type Proving, Result } from "./enclosures";
import { MethodChoice } from "./MethodChoice";
import { Growth, usePortrait } from "./portrait";
import { Verify } from "./Verify";

const SHORT_SECONDS = 4;

function close(width: number): Work<Proving> {
  return async (signal, report) => {
    let last: Proving | undefined;
    await enclose(pool, spec.peek(), width, { workers: workerCount(), signal }, (closing, done) => {
      last = { ...closing, width };
      report(last, done);
    });
    return last as Proving;
  };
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
        <Outcome job={proving} waiting={forecast === undefined ? "Timing a short run…" : WAITING}>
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
          {proving.status.value !== "done" && (
            <Outcome job={expected}>
              {({ seconds }) => (
                <p class="aside" data-forecast>
                  Expect {seconds < 1 ? "under a second" : `about ${duration(seconds)}`}.
                </p>
              )}
            </Outcome>
          )}
        </Part>
      }
      result={
        <>
          <Value job={proving}>{(value) => <Result {...value} />}</Value>
          <Verify />
          {portrait && <Growth {...portrait} />}
        </>
      }
      details={
        <>
          <Prose text="Let $R(y, v)$ be the mean growth, in one step back from the point $y$, of the corrected size of a vector $v$. For any corrector, $$\int \min_v R \, d\mu \le \lambda_2 \le \int \max_v R \, d\mu.$$ The checker bounds $R$ on small boxes, with every rounding pushed the safe way. A certificate carries its corrector, so it can be checked without the search." />
          <p>{NARROWING}</p>
          <Workers />
        </>
      }
    />
  );
}
