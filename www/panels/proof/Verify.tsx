// Loads a saved certificate, computes it again and says whether it holds.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { runCheck } from "../../engine/enclosure";
import type { Work } from "../../engine/job";
import { pool } from "../../engine/load";
import { forecast, prove } from "../../engine/proof";
import { readText } from "../../files/saved";
import { bound, type Certificate, type Check, describe, type Enclosure } from "../../generated/engine.js";
import { workerCount } from "../../state/algorithm";
import { FileButton } from "../../ui/fields";
import { duration, signed } from "../../ui/format";
import { Outcome } from "../../ui/Outcome";
import { useJob } from "../../ui/tasks";

/** A check that takes longer than this waits to be asked. */
const SHORT_SECONDS = 10;
const WORKING = "Computing it again…";

/** The check of a file, and about how long it will take. */
interface Prepared {
  seconds: number;
  verdict: Work<string>;
}

const altered = (fault: string): string => `The file has been altered or damaged: ${fault}.`;

async function prepareSum(saved: Certificate, signal: AbortSignal): Promise<Prepared> {
  const workers = workerCount();
  const verdict: Work<string> = async (signal, report) => {
    const computed = await prove(pool, saved.job, { workers, signal }, (_, done) => report(WORKING, done));
    const fault = await pool.call("objection", [saved, computed], signal);
    if (fault) return altered(fault);
    return `The certificate holds: the ${saved.job.method} method at depth ${saved.job.depth} gives λ₂ < ${signed(bound(computed.upper, "above"))} again.`;
  };
  return { verdict, seconds: (await forecast(pool, saved.job, { workers, signal })).seconds };
}

async function prepareEnclosure(stated: Enclosure, check: Check, signal: AbortSignal): Promise<Prepared> {
  const workers = workerCount();
  const verdict: Work<string> = async (signal, report) => {
    const computed = await runCheck(pool, check, { workers, signal }, (done) => report(WORKING, done));
    const fault = await pool.call("enclosureObjection", [stated, computed], signal);
    if (fault) return altered(fault);
    const [lower, upper] = [bound(computed.lower, "below"), bound(computed.upper, "above")].map(signed);
    return `The certificate holds: for ${describe(check.algorithm).name}, its corrector gives ${lower} < λ₂ < ${upper} again.`;
  };
  const alone = await pool.call("forecastCheck", [check], signal);
  return { verdict, seconds: alone / Math.min(workers, pool.cores) };
}

export function Verify(): JSX.Element {
  const job = useJob<string>();
  const [waiting, setWaiting] = useState<Prepared>();
  const load = (file: File): void => {
    setWaiting(undefined);
    job.reset();
    job.request(async (signal, ...reports) => {
      const saved = await pool.call("readCertificate", [await readText("certificate", file)], signal);
      const prepared = await ("sum" in saved
        ? prepareSum(saved.sum, signal)
        : prepareEnclosure(saved.enclosure.stated, saved.enclosure.check, signal));
      if (prepared.seconds <= SHORT_SECONDS) return prepared.verdict(signal, ...reports);
      setWaiting(prepared);
      return `Checking this file will take about ${duration(prepared.seconds)}.`;
    });
  };
  const start = ({ verdict }: Prepared): void => {
    setWaiting(undefined);
    job.request(verdict);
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
