// Balance and projection, and the bound that the theorem's proof gives, beside what the word has.

import type { JSX } from "preact";
import type { BalanceReport, Discrepancy, FinalBound, Hypothesis } from "../../generated/engine.js";
import { MAX_GAPS } from "../../generated/limits";
import { subject } from "../../state/algorithm";
import { WholeField } from "../../ui/fields";
import { count, typeset } from "../../ui/format";
import { Outcome, Value } from "../../ui/Outcome";
import { Part } from "../../ui/Part";
import { Prose } from "../../ui/Prose";
import { Kind } from "../../ui/symbols";
import { Table } from "../../ui/Table";
import { useCall } from "../../ui/tasks";
import { useCountedLetters } from "./counted";

function Links({ balance, largest, widest }: Pick<BalanceReport, "balance"> & Discrepancy): JSX.Element {
  const [factors, prefixes] = [widest, largest].map((own) => own.toFixed(4)) as [string, string];
  return (
    <Table
      title="Lemma 5.3 on these letters (projections rounded)"
      head={["statement", "left", "right"]}
      rows={[
        ["factors' projections ≤ balance", factors, String(balance)],
        ["balance ≤ 2 × factors' projections", String(balance), (2 * widest).toFixed(4)],
        ["balance ≤ 4 × prefixes' projections", String(balance), `4 × ${prefixes}`],
      ]}
    />
  );
}

/** Two digits of the bound, rounded up if it is whole and down if it is only a part. */
function written({ exponent, whole }: FinalBound): string {
  const power = Math.floor(exponent);
  const tenths = (whole ? Math.ceil : Math.floor)(10 ** (exponent - power + 1));
  return typeset(tenths < 100 ? `${(tenths / 10).toFixed(1)}e${power}` : `1.0e${power + 1}`);
}

function Final({ bound, balance }: { bound: FinalBound | undefined; balance: number }): JSX.Element {
  if (!bound)
    return (
      <p>With this block, the proof gives no bound for this sequence. The balance observed is {balance}.</p>
    );
  const { factor, growth, ratio, gaps, whole } = bound;
  return (
    <>
      <Prose
        text={`The proof bounds every projection by $${Number(factor.toPrecision(4))} \\sum_{k \\ge 0} ${growth}^{g_k} q^{k-1}$, with $q = ${ratio.toFixed(4)}$, and the letter balance by twice that. Here $g_0$ is the place after the pattern's first block, and the later $g_k$ are the gaps between its occurrences, taken far enough apart that their contracting blocks do not overlap.`}
      />
      <dl class="facts" data-bound>
        <dt>g₀, g₁, …</dt>
        <dd>
          {gaps.map(count).join("; ")}
          {whole || gaps.length === MAX_GAPS ? "; …" : " or more; …"}
        </dd>
        <dt>the proof's bound</dt>
        <dd>
          {whole ? "" : "more than "}
          <strong>{written(bound)}</strong> <Kind is="rounded" />
          {!whole && <div class="aside">That counts only the gaps in the digits that were searched.</div>}
        </dd>
        <dt>balance observed</dt>
        <dd>
          <strong>{balance}</strong> <Kind is="exact" />
        </dd>
      </dl>
    </>
  );
}

export function Bound({ hypothesis }: { hypothesis: Hypothesis | undefined }): JSX.Element {
  const [length, waiting] = useCountedLetters();
  const prefix = { length };
  const observed = useCall("balanceOfPoint", [subject.value, prefix, ""]);
  const strays = useCall("discrepancy", [subject.value, prefix]);
  return (
    <>
      <h2>The final bound</h2>
      <Outcome job={observed}>
        {({ balance }) =>
          hypothesis && (
            <Part name="bound">
              <Final bound={hypothesis.bound} balance={balance} />
            </Part>
          )
        }
      </Outcome>
      <WholeField label="letters observed" name="prefix" />
      {waiting}
      <h2>Balance and projection</h2>
      <Prose text="Project a factor's letter counts along the point, onto the plane where they add up to 0, and take the largest coordinate. A word is balanced exactly when these projections are bounded. The first statement below is about the whole language, so a short prefix may fail it." />
      <Value job={observed}>
        {({ balance }) => <Value job={strays}>{(own) => <Links balance={balance} {...own} />}</Value>}
      </Value>
    </>
  );
}
