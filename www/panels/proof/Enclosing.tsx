// λ2 between two certified bounds, which close in while the reader watches.
import { forecastEnclosure } from "../../engine/forecast";
import type { Work } from "../../engine/job";
import { pool } from "../../engine/load";
import { enclose } from "../../engine/proof";
import { spec, workerCount } from "../../state/algorithm";
import { state } from "../../state/store";
import { PrecisionField } from "../../ui/fields";
import { duration } from "../../ui/format";
import { Outcome, Value } from "../../ui/Outcome";
import { Part } from "../../ui/Part";
import { Prose } from "../../ui/Prose";
import { useTask } from "../../ui/tasks";
import type { Side } from "../exponents/side";
import { useRun } from "../Sampling";
import { Bounds, Certified, intervalsOf, type Proving } from "./enclosures";
import { Picture } from "./Picture";
import { Growth, usePortrait } from "./portrait";

const SHORT_SECONDS = 4;
/** This width takes a second or two, so it needs no forecast. */
const ROUGH = 0.005;
const BALLS = "balls";

/** Closes in to the width `reached`, which may stand in for the one that is wanted. */
function close(width: number, reached = width): Work<Proving> {
  return async (signal, report) => {
    let last: Proving | undefined;
    await enclose(pool, spec.peek(), reached, { workers: workerCount(), signal }, (closing, done) => {
      last = { ...closing, width };
      report(last, done);
    });
    return last as Proving;
  };
}

export function useEnclosure(): Side {
  const [width, workers] = [state.width.value, workerCount()];
  const expected = useTask(
    width >= ROUGH
      ? undefined
      : async (signal) => ({
          width,
          seconds: await forecastEnclosure(state.algorithm.value, width, { workers, signal }),
        }),
    [width, workers],
  );
  const forecast = expected.value.value?.width === width ? expected.value.value.seconds : undefined;
  const isShort = width >= ROUGH || (forecast === undefined ? undefined : forecast < SHORT_SECONDS);
  const [proving, run] = useRun(close(width), isShort, [width], close(width, ROUGH));
  const closing = proving.value.value;
  const isSeen = state.details.value === "open" || state.figure.value !== "";
  const [portrait, overlay] = usePortrait(isSeen ? closing?.search : undefined);
  return {
    intervals: intervalsOf(closing?.enclosures ?? []),
    marks: closing?.enclosures
      .slice(0, 1)
      .map(({ lower, lambda3 }) => [(lower + lambda3[1]) / 2, "λ₂ = λ₃ would be here"]),
    simplex: state.figure.value === BALLS ? overlay : undefined,
    controls: (
      <Part name="proof">
        <div class="row">
          <PrecisionField label="prove to a width of" name="width" />
          {(run || proving.isBusy.value || expected.isBusy.value) && (
            <Outcome job={expected}>
              {({ seconds }) => (
                <span class="aside" data-forecast>
                  Expect {seconds < 1 ? "under a second" : `about ${duration(seconds)}`}.
                </span>
              )}
            </Outcome>
          )}
        </div>
        {run}
      </Part>
    ),
    headline: <Outcome job={proving}>{(value) => <Bounds {...value} />}</Outcome>,
    details: (
      <>
        <Prose text="A [[corrector]] is found, and a separate checker turns it into a bound from each side. Let $R(y, v)$ be the mean growth, in one step back from the point $y$, of the corrected size of a vector $v$. For any corrector, $$\int \min_v R \, d\mu \le \lambda_2 \le \int \max_v R \, d\mu.$$ The checker bounds $R$ on small boxes, with every rounding pushed the safe way. A certificate carries its corrector, so it can be checked without the search." />
        {portrait && <Picture name={BALLS} overlay={overlay} />}
        {portrait && <Growth {...portrait} />}
        <Value job={proving}>{(value) => <Certified {...value} />}</Value>
      </>
    ),
  };
}
