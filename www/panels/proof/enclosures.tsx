// The enclosures of λ2 so far: on number lines, and the latest in figures.
import type { JSX } from "preact";
import type { Closing, Enclosed } from "../../engine/enclosure";
import { writeEnclosure } from "../../files/enclosure";
import { saveJson } from "../../files/saved";
import type { Enclosure } from "../../generated/engine.js";
import { facts } from "../../state/algorithm";
import { Figure } from "../../ui/Figure";
import { bound, duration, signed } from "../../ui/format";
import { Part } from "../../ui/Part";
import { Kind } from "../../ui/symbols";
import { Table } from "../../ui/Table";
import { UNSORTED } from "./published";

/** With the width that was asked for. */
export type Proving = Closing & { width: number };

/** The ends, rounded outwards to two digits of their distance. */
function ends([low, high]: [number, number]): [string, string] {
  const places = Math.min(11, 2 - Math.floor(Math.log10(high - low)));
  return [bound(low, "below", places), bound(high, "above", places)];
}

const between = ({ lower, upper }: Enclosure): string => ends([lower, upper]).map(signed).join(" < λ₂ < ");

export function Lines({ enclosures, planned }: Closing): JSX.Element {
  const intervals = enclosures.map((own): [[number, number], string] => [
    [own.lower, own.upper],
    between(own),
  ]);
  const marks: [number, string][] = [[0, ""]];
  for (const { lower, lambda3 } of enclosures.slice(0, 1)) marks.push([(lower + lambda3[1]) / 2, "λ₂ = λ₃"]);
  if (facts.value.isReverse) marks.push([UNSORTED.upper, `paper: λ₂ < ${signed(String(UNSORTED.upper))}`]);
  return (
    <Figure
      name="enclosures"
      title="Certified bounds of λ₂, ever closer"
      description={`${intervals.map(([, text]) => text).join("; ")}.`}
      aspect={1.4}
      figure={{ numberLines: { intervals, planned, marks } }}
    />
  );
}

export function Result({ latest, width }: Proving): JSX.Element | null {
  if (!latest) return null;
  const { lower, upper, lambda1, lambda3, eta, ordered } = latest.enclosure;
  const rows: [string, [number, number]][] = [
    ["λ₁", lambda1],
    ["λ₂", [lower, upper]],
    ["λ₃", lambda3],
    ["η*", eta],
  ];
  const save = ({ check, enclosure }: Enclosed): void =>
    saveJson("certificate", `certificate corrector ${check.algorithm}`, writeEnclosure(check, enclosure));
  return (
    <>
      <Part name="bound">
        <p class="headline" role="status" data-bound>
          <strong>{between(latest.enclosure)}</strong> <Kind is="certified" />
        </p>
        <p class="aside">
          {ordered ? "This proves" : "This is too wide to prove"}{" "}
          λ₁&nbsp;&gt;&nbsp;0&nbsp;&gt;&nbsp;λ₂&nbsp;&gt;&nbsp;λ₃.
          {upper - lower <= width ? (
            ` It took ${duration(latest.seconds)}.`
          ) : (
            <strong>
              {" "}
              So far the width is {(upper - lower).toPrecision(2)}, not yet {width}.
            </strong>
          )}
        </p>
      </Part>
      <Part name="enclosures-table">
        <Table
          title="Certified enclosures"
          head={["quantity", "lower bound", "upper bound"]}
          rows={rows.map(([name, own]) => [name, ...ends(own)])}
        />
      </Part>
      <Part name="certificate">
        <button type="button" onClick={() => save(latest)}>
          Download the certificate
        </button>
      </Part>
    </>
  );
}
