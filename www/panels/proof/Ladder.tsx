// The bound against the depth.
import type { JSX } from "preact";
import { pool } from "../../engine/load";
import { sampleExponents } from "../../engine/lyapunov";
import { bound, type Certificate, type Summation } from "../../generated/engine.js";
import { Chart } from "../../ui/Chart";
import { estimated, signed } from "../../ui/format";
import { Outcome } from "../../ui/Outcome";
import { useTask } from "../../ui/tasks";
import { UNSORTED } from "./published";

/** Depths up to this take a few hundredths of a second, so they are always shown. */
const QUICK = 11;
const ESTIMATE_STEPS = 4e7;

/** The bounds found so far, by depth, for each kind of job. */
const known = new Map<string, Map<number, number>>();

export function Ladder({ job, upper }: Certificate): JSX.Element {
  const kind = JSON.stringify({ ...job, depth: 0, cutoff: 0 });
  const ladder = useTask(
    async (signal) => {
      const bounds = known.get(kind) ?? new Map<number, number>();
      known.set(kind, bounds.set(job.depth, upper));
      for (let depth = 1; depth <= QUICK; depth++) {
        const shallow: Summation = { ...job, depth, cutoff: 0 };
        if (!bounds.has(depth)) bounds.set(depth, await pool.call("proofBound", [shallow], signal));
      }
      const { refined = [0, 0] } = await sampleExponents(pool, "reverse", { steps: ESTIMATE_STEPS, signal });
      return { points: [...bounds].sort(([a], [b]) => a - b), refined };
    },
    [kind, job.depth, upper],
  );
  return (
    <Outcome job={ladder}>
      {({ points, refined }) => (
        <Chart
          name="ladder"
          title="The bound against the depth"
          description={points
            .map(([depth, value]) => `depth ${depth}: ${bound(value, "above", 4)}`)
            .join("; ")}
          aspect={2}
          x={{ label: "depth", spacing: "whole" }}
          y={{ label: "λ₂", include: 0 }}
          series={[
            { label: "certified bound", ink: "text", kind: "marked", points },
            { label: "published bound", ink: { series: 5 }, kind: "level", points: [[UNSORTED.upper]] },
            {
              label: `estimate, ${signed(estimated(refined))}`,
              ink: { series: 0 },
              kind: "level",
              points: [[refined[0]]],
            },
          ]}
        />
      )}
    </Outcome>
  );
}
