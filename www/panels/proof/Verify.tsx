// Loads a saved certificate, computes it again and says whether it holds.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { pool } from "../../engine/load";
import { forecast, prove } from "../../engine/proof";
import { readJson } from "../../files/saved";
import { type Certificate, objection, readCertificate } from "../../generated/engine.js";
import { workerCount } from "../../state/algorithm";
import { FileButton } from "../../ui/fields";
import { bound, duration, signed } from "../../ui/format";
import { Outcome } from "../../ui/Outcome";
import { useJob } from "../../ui/tasks";

/** A check that takes longer than this waits to be asked. */
const SHORT_SECONDS = 10;

export function Verify(): JSX.Element {
  const job = useJob<string>();
  const [waiting, setWaiting] = useState<Certificate>();
  const recompute = async (
    saved: Certificate,
    signal: AbortSignal,
    report: (text: string, done: number) => void,
  ): Promise<string> => {
    const computed = await prove(pool, saved.job, { workers: workerCount(), signal }, (_, done) =>
      report("Computing it again…", done),
    );
    const fault = objection(saved, computed);
    if (fault) return `The file has been altered or damaged: ${fault}.`;
    return `The certificate holds: the ${saved.job.method} method at depth ${saved.job.depth} gives λ₂ < ${signed(bound(computed.upper, "above"))} again.`;
  };
  const load = (file: File): void => {
    setWaiting(undefined);
    job.reset();
    job.request(async (signal, report) => {
      const saved = readCertificate(await readJson("certificate", file));
      const { seconds } = await forecast(pool, saved.job, { workers: workerCount(), signal });
      if (seconds <= SHORT_SECONDS) return recompute(saved, signal, report);
      setWaiting(saved);
      return `Checking this file will take about ${duration(seconds)}.`;
    });
  };
  const start = (saved: Certificate): void => {
    setWaiting(undefined);
    job.request((signal, report) => recompute(saved, signal, report));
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
