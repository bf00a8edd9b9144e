// The exponents of the whole family, ranked.
import type { JSX } from "preact";
import type { Work } from "../../engine/job";
import { pool } from "../../engine/load";
import { type Exponents, sampleExponents } from "../../engine/lyapunov";
import { choices, workerCount } from "../../state/algorithm";
import { specOf } from "../../state/link";
import { state } from "../../state/store";
import { WholeField } from "../../ui/fields";
import { estimated, signed } from "../../ui/format";
import { Outcome } from "../../ui/Outcome";
import { Prose } from "../../ui/Prose";
import { type Cell, Table } from "../../ui/Table";
import { useRun, Workers } from "../Sampling";

const SHORT = 1e9;
/** A first pass of this many steps fills the table at once. */
const GLANCE = 4e6;
const DIRICHLET = 1.5;

interface Entry {
  name: string;
  estimate?: Exponents;
  obstacle?: string;
}

function sampleFamily(steps: number, seed: number): Work<Entry[]> {
  const members = choices.value.map(([id, name]) => ({
    name,
    algorithm: specOf(id, state.definition.value),
  }));
  return async (signal, report) => {
    const entries: (Entry & (typeof members)[number])[] = [];
    for (const member of members)
      entries.push({ ...member, obstacle: await pool.call("obstacle", [member.algorithm], signal) });
    const sampled = entries.filter((entry) => !entry.obstacle);
    for (const pass of steps > GLANCE ? [GLANCE, steps] : [steps]) {
      for (const [index, entry] of sampled.entries()) {
        const onProgress = (estimate: Exponents, done: number): void => {
          if (done === 1 || estimate.steps > (entry.estimate?.steps ?? 0)) entry.estimate = estimate;
          report([...entries], pass === steps ? (index + done) / sampled.length : 0);
        };
        await sampleExponents(pool, entry.algorithm, {
          steps: pass,
          seed,
          workers: workerCount(),
          signal,
          onProgress,
        });
      }
    }
    return entries;
  };
}

/** The error stands under the value, to keep the table narrow. With `gauge`, a bar runs from 1 to 3/2. */
function stacked(text: string, gauge?: number): Cell {
  const [value = "", error] = text.split(" ± ");
  const style = gauge === undefined ? undefined : { "--share": Math.max(0, (gauge - 1) / (DIRICHLET - 1)) };
  return {
    text,
    shown: (
      <>
        <span class={style && "gauge"} style={style}>
          {signed(value)}
        </span>
        {error && <small>± {error}</small>}
      </>
    ),
  };
}

function Ranking({ entries }: { entries: Entry[] }): JSX.Element {
  const ranked = entries
    .flatMap(({ name, estimate }) => (estimate ? [{ name, ...estimate }] : []))
    .sort((a, b) => b.eta[0] - a.eta[0]);
  const rows = ranked.map(({ name, eta, lambda, stderr }) => [
    name,
    stacked(estimated(eta), eta[0]),
    ...lambda.map((value, k) => stacked(estimated([value, stderr[k] ?? 0]))),
  ]);
  return (
    <>
      <Table
        title="Estimates ± standard errors, ranked by η*"
        head={["algorithm", "η*", "λ₁", "λ₂", "λ₃"]}
        rows={[["Dirichlet's optimum", stacked("3/2", DIRICHLET), "", "", ""], ...rows]}
      />
      {entries
        .filter((entry) => entry.obstacle)
        .map(({ name, obstacle }) => (
          <p key={name} class="aside">
            <strong>{name}.</strong> {obstacle}
          </p>
        ))}
    </>
  );
}

export default function Family(): JSX.Element {
  const [steps, seed] = [state.samples.value, state.seed.value];
  const [job, run] = useRun(sampleFamily(steps, seed), steps <= SHORT, [steps, seed]);
  return (
    <>
      <Prose text="An algorithm's [[approximation exponent]] is $\eta^* = 1 - \lambda_2/\lambda_1$. Unlike the exponents themselves, it does not depend on how much is done in one step. No algorithm can pass Dirichlet's $3/2$." />
      <div class="row">
        <WholeField label="steps for each" name="samples" />
        <WholeField label="seed" name="seed" />
        {run}
      </div>
      <Outcome job={job}>{(entries) => <Ranking entries={entries} />}</Outcome>
      <Workers />
    </>
  );
}
