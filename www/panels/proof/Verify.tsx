// Loads a saved certificate, computes it again and says whether it holds.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { forecastSaved } from "../../engine/forecast";
import type { Work } from "../../engine/job";
import { pool } from "../../engine/load";
import { verify } from "../../engine/proof";
import { readText } from "../../files/saved";
import { bound, describe, type Saved } from "../../generated/engine.js";
import { workerCount } from "../../state/algorithm";
import { FileButton } from "../../ui/fields";
import { duration, signed } from "../../ui/format";
import { Outcome } from "../../ui/Outcome";
import { useJob } from "../../ui/tasks";

/** A check that takes longer than this waits to be asked. */
const SHORT_SECONDS = 10;
const WORKING = "Computing it again…";

function verdictOn(saved: Saved): Work<string> {
  return async (signal, report) => {
    const found = await verify(pool, saved, { workers: workerCount(), signal }, (done) =>
      report(WORKING, done),
    );
    if (!found.holds) return `The file has been altered or damaged: ${found.objection}.`;
    const [lower, upper] = [bound(found.lower, "below"), bound(found.upper, "above")].map(signed);
    return "sum" in saved
      ? `The certificate holds: the ${saved.sum.job.method} method at depth ${saved.sum.job.depth} gives λ₂ < ${upper} again.`
      : `The certificate holds: for ${describe(saved.enclosure.check.algorithm).name}, its corrector gives ${lower} < λ₂ < ${upper} again.`;
  };
}

export function Verify(): JSX.Element {
  const job = useJob<string>();
  const [waiting, setWaiting] = useState<Saved>();
  const load = (file: File): void => {
    setWaiting(undefined);
    job.reset();
    job.request(async (signal, ...reports) => {
      const saved = await pool.call("readCertificate", [await readText("certificate", file)], signal);
      const seconds = await forecastSaved(saved, { workers: workerCount(), signal });
      if (seconds <= SHORT_SECONDS) return verdictOn(saved)(signal, ...reports);
      setWaiting(saved);
      return `Checking this file will take about ${duration(seconds)}.`;
    });
  };
  const start = (saved: Saved): void => {
    setWaiting(undefined);
    job.request(verdictOn(saved));
  };
  return (
    <>
      <div class="row">
        <FileButton label="Check a saved certificate" onFile={load} />
        {waiting && (
          <button type="button" class="primary" onClick={() => start(waiting)}>
            Check it now
          </button>
        )}
      </div>
      <Outcome job={job}>
        {(verdict) => (
          <p class="note" role="status">
            {verdict}
          </p>
        )}
      </Outcome>
    </>
  );
}
