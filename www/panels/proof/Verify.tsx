// Loads a saved certificate, computes it again and says whether it holds.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { messageOf, WorkerFailure } from "../../engine/calls";
import { forecastEnclosure, runCheck } from "../../engine/enclosure";
import type { Work } from "../../engine/job";
import { pool } from "../../engine/load";
import { forecast, prove } from "../../engine/proof";
import { isEnclosure, openEnclosure } from "../../files/enclosure";
import { readJson } from "../../files/saved";
import { type Check, describe, type Enclosure } from "../../generated/engine.js";
import { workerCount } from "../../state/algorithm";
import { FIELDS } from "../../state/fields";
import { FileButton } from "../../ui/fields";
import { bound, duration, signed } from "../../ui/format";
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

async function prepareSum(content: unknown, signal: AbortSignal): Promise<Prepared> {
  const [saved, workers] = [await pool.call("readCertificate", [content], signal), workerCount()];
  const verdict: Work<string> = async (signal, report) => {
    const computed = await prove(pool, saved.job, { workers, signal }, (_, done) => report(WORKING, done));
    const fault = await pool.call("objection", [saved, computed], signal);
    if (fault) return altered(fault);
    return `The certificate holds: the ${saved.job.method} method at depth ${saved.job.depth} gives λ₂ < ${signed(bound(computed.upper, "above"))} again.`;
  };
  return { verdict, seconds: (await forecast(pool, saved.job, { workers, signal })).seconds };
}

async function wellFormed(
  content: unknown,
  signal: AbortSignal,
): Promise<{ stated: Enclosure; check: Check }> {
  try {
    const { stated, check } = openEnclosure(content);
    const read = await pool.call("readEnclosure", [stated], signal);
    await pool.call("checkRows", [check, 0, 0], signal);
    return { stated: read, check };
  } catch (cause) {
    throw cause instanceof WorkerFailure ? cause : new Error(`The file is damaged. ${messageOf(cause)}`);
  }
}

async function prepareEnclosure(content: unknown, signal: AbortSignal): Promise<Prepared> {
  const [{ stated, check }, workers] = [await wellFormed(content, signal), workerCount()];
  const verdict: Work<string> = async (signal, report) => {
    const computed = await runCheck(pool, check, { workers, signal }, (done) => report(WORKING, done));
    const fault = await pool.call("enclosureObjection", [stated, computed], signal);
    if (fault) return altered(fault);
    const [lower, upper] = [bound(computed.lower, "below"), bound(computed.upper, "above")].map(signed);
    return `The certificate holds: for ${describe(check.algorithm).name}, its corrector gives ${lower} < λ₂ < ${upper} again.`;
  };
  const width = Math.min(1, Math.max(FIELDS.width.least, stated.upper - stated.lower || 0));
  return { verdict, seconds: await forecastEnclosure(pool, check.algorithm, width, { workers, signal }) };
}

export function Verify(): JSX.Element {
  const job = useJob<string>();
  const [waiting, setWaiting] = useState<Prepared>();
  const load = (file: File): void => {
    setWaiting(undefined);
    job.reset();
    job.request(async (signal, ...reports) => {
      const content = await readJson("certificate", file);
      const prepared = await (isEnclosure(content) ? prepareEnclosure : prepareSum)(content, signal);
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
