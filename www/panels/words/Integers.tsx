// Finite words with given letter counts.
import type { JSX } from "preact";
import { pool } from "../../engine/load";
import type { DiscrepancyMap, FiniteWord } from "../../generated/engine.js";
import { spec } from "../../state/algorithm";
import { state, update } from "../../state/store";
import { Simplex } from "../../ui/Figure";
import { TextField, WholeField } from "../../ui/fields";
import { count } from "../../ui/format";
import { Outcome } from "../../ui/Outcome";
import { Prose } from "../../ui/Prose";
import { Letters } from "../../ui/symbols";
import { type Cell, Table } from "../../ui/Table";
import { useCall } from "../../ui/tasks";

const SHOWN = 300;

function row(name: string, { letters, discrepancy }: FiniteWord): Cell[] {
  return [
    name,
    discrepancy,
    { text: letters, shown: <Letters word={letters.slice(0, SHOWN)} more={letters.length > SHOWN} /> },
  ];
}

function Atlas({ entries, spread }: DiscrepancyMap): JSX.Element {
  const summary = `Over ${count(entries.length)} triples the discrepancy runs from ${spread.least.toFixed(3)} to ${spread.most.toFixed(3)}, with mean ${spread.mean.toFixed(3)}.`;
  return (
    <>
      <Simplex
        title="Discrepancy of every triple"
        description={summary}
        layers={[{ lattice: { entries, scale: { title: "discrepancy" } } }]}
      />
      <p class="aside">{summary}</p>
    </>
  );
}

export default function Integers(): JSX.Element {
  const words = useCall("integerWords", [spec.value, state.counts.value]);
  const atlas = useCall("discrepancyMap", [spec.value, state.sum.value]);
  return (
    <>
      <Prose text="Three whole numbers give a finite word with exactly those letter counts: follow their orbit, along the boundary too, then apply the substitutions. The Tijdeman word spreads the same letters with a [[discrepancy]] of 3/4 at most." />
      <TextField
        label="counts"
        value={state.counts.value}
        width={16}
        check={(counts, signal) => pool.call("integerWords", [spec.peek(), counts], signal)}
        onCommit={(counts) => update({ counts })}
      />
      <Outcome job={words}>
        {({ digits, word, tijdeman }) => (
          <>
            <Table
              title="Words with these counts"
              head={["built by", "discrepancy (exact)", "word"]}
              rows={[row("the algorithm", word), row("Tijdeman", tijdeman)]}
            />
            <p class="aside">
              Digits: <code class="long">{digits.slice(0, SHOWN) || "none"}</code>. Where a step would leave
              the integers, one letter is set aside and written last.
            </p>
          </>
        )}
      </Outcome>
      <h2>All triples with one sum</h2>
      <WholeField label="sum" name="sum" />
      <Outcome job={atlas}>{(value) => <Atlas {...value} />}</Outcome>
    </>
  );
}
