// The enclosures of λ2 so far: as intervals, and the latest in figures.
import type { JSX } from "preact";
import type { Closing, Enclosed } from "../../engine/proof";
import { writeEnclosure } from "../../files/enclosure";
import { saveJson } from "../../files/saved";
import type { Enclosure } from "../../generated/engine.js";
import { bound } from "../../generated/engine.js";
import { duration, signed } from "../../ui/format";
import { Part } from "../../ui/Part";
import { Kind } from "../../ui/symbols";
import { Table } from "../../ui/Table";
import type { Interval } from "../exponents/side";

/** With the width that was asked for. */
export type Proving = Closing & { width: number };

/** The ends, rounded outwards to two digits of their distance. */
function ends([low, high]: [number, number]): [string, string] {
  const places = Math.min(11, 2 - Math.floor(Math.log10(high - low)));
  return [bound(low, "below", places), bound(high, "above", places)];
}

const between = ({ lower, upper }: Enclosure): string => ends([lower, upper]).map(signed).join(" < λ₂ < ");

export const intervalsOf = (enclosures: Enclosure[]): Interval[] =>
  enclosures.map((own) => [[own.lower, own.upper], `proved: ${between(own)}`]);

export function Bounds({ latest, width }: Proving): JSX.Element | null {
  if (!latest) return null;
  const { lower, upper, ordered } = latest.enclosure;
  return (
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
  );
}

export function Certified({ latest }: Proving): JSX.Element | null {
  if (!latest) return null;
  const { lower, upper, lambda1, lambda3, eta } = latest.enclosure;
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
