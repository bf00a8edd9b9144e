// The three fractions that the digits so far give, and the matrix that holds them.
import type { JSX } from "preact";
import { type Orbit, past, step } from "../../state/orbit";
import { count, scientific, shorten } from "../../ui/format";
import { Outcome } from "../../ui/Outcome";
import { Part } from "../../ui/Part";
import { Inline } from "../../ui/Prose";
import { Kind, Matrix } from "../../ui/symbols";
import { Table } from "../../ui/Table";
import { useCall } from "../../ui/tasks";

export function Convergents({ traced }: { traced: Orbit }): JSX.Element {
  const detail = useCall("step", [traced.subject, past.value]);
  const rounded = traced.position(step.value).map((x) => x.toPrecision(9));
  return (
    <Outcome job={detail}>
      {({ cocycle, denominators, errors, exact, start }) => (
        <>
          <Part name="convergents">
            <Table
              title="The three convergents"
              head={["row", "convergent (exact)", "error (4 digits)"]}
              rows={cocycle.map((row, index) => {
                const error = errors[index];
                return [
                  String(index + 1),
                  `(${row.join(", ")}) / ${denominators[index]}`,
                  error ? scientific(error) : "too small to resolve",
                ];
              })}
            />
          </Part>
          <p class="aside">They approach ({start.join(", ")}).</p>
          <dl class="facts">
            <dt>
              <Inline text="[[cocycle]]" />
            </dt>
            <dd>
              <Matrix rows={cocycle} /> <Kind is="exact" />
            </dd>
            <dt>step {count(step.value)}</dt>
            <dd>
              {exact && (
                <div>
                  ({shorten(exact.join(" : "))}) <Kind is="exact" />
                </div>
              )}
              ({rounded.join(", ")}) <Kind is="rounded" />
            </dd>
          </dl>
        </>
      )}
    </Outcome>
  );
}
