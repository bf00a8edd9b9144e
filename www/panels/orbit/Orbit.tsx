// The orbit of the selected point: its digits, the current step, and how well it is approximated.
import type { JSX } from "preact";
import { pool } from "../engine/load";
import { type Approximation, type Simplex, type Step, spellWord } from "../generated/engine.js";
import { facts } from "../state/algorithm";
import { FIELDS } from "../state/fields";
import { orbit, past, step, type Orbit as Traced } from "../state/orbit";
import { state } from "../state/store";
import { Chart, Figure } from "../ui/Figure";
import { Disclosure, WholeField } from "../ui/fields";
import { count, scientific, shorten, superscript } from "../ui/format";
import { Outcome } from "../ui/Outcome";
import { Inline, Prose } from "../ui/Prose";
import { Chip, Kind, Matrix } from "../ui/symbols";
import { Scroller, Table } from "../ui/Table";
import { useCall, useTask } from "../ui/tasks";
import { ERROR_AXES, fateOf, MapChoice } from "./orbits";

const NESTED = 3;

function AllDigits({ traced: { digits, labels } }: { traced: Traced }): JSX.Element {
  const gap = labels.some((label) => label.length > 1) ? " " : "";
  return (
    <Scroller label="All digits" tall>
      <code class="long">{Array.from(digits, (digit) => labels[digit]).join(gap)}</code>
    </Scroller>
  );
}

function Fate({ traced }: { traced: Traced }): JSX.Element {
  const method = traced.bits > 0 ? `, proved with intervals of ${count(traced.bits)} bits` : "";
  return (
    <>
      <p role="status" data-fate>
        {count(traced.digits.length)} {traced.digits.length === 1 ? "digit" : "digits"}
        {method}. <Kind is="exact" /> <strong>{fateOf(traced)}</strong>
      </p>
      <Disclosure title="All digits, and more steps">
        <div class="row">
          <WholeField label="steps" name="steps" />
          <MapChoice />
        </div>
        <AllDigits traced={traced} />
      </Disclosure>
    </>
  );
}

function Current({ traced, detail }: { traced: Traced; detail: Step }): JSX.Element {
  const digit = traced.digits[step.value];
  const branch = digit === undefined ? undefined : facts.value.definition.branches[digit];
  return (
    <>
      <div class="inset">
        <dl class="facts">
          <dt>point</dt>
          <dd>
            {detail.exact && (
              <div>
                ({shorten(detail.exact.join(" : "))}) <Kind is="exact" />
              </div>
            )}
            (
            {traced
              .position(step.value)
              .map((x) => x.toPrecision(9))
              .join(", ")}
            ) <Kind is="rounded" />
          </dd>
          <dt>branch</dt>
          <dd>
            {branch && digit !== undefined ? (
              <>
                <Chip index={digit}>{branch.label}</Chip> where {typesetCone(branch.cone)}
              </>
            ) : (
              "none: this is the last step"
            )}
          </dd>
          <dt>
            <Inline text="[[cocycle]]" />
          </dt>
          <dd>
            <Matrix rows={detail.cocycle} /> <Kind is="exact" />
          </dd>
        </dl>
        <Nested traced={traced} />
      </div>
      <Table
        title="The three convergents"
        head={["row", "convergent (exact)", "error (4 digits)"]}
        rows={detail.cocycle.map((row, index) => {
          const error = detail.errors[index];
          return [
            String(index + 1),
            `(${row.join(", ")}) / ${detail.denominators[index]}`,
            error ? scientific(error) : "too small to resolve",
          ];
        })}
      />
      <p class="aside">They approach ({detail.start.join(", ")}).</p>
    </>
  );
}

/** The last few cylinders, magnified until the oldest of them fills the picture. */
function Nested({ traced }: { traced: Traced }): JSX.Element | null {
  const digits = past.value;
  const job = useTask(
    async (signal): Promise<Simplex | undefined> => {
      if (digits.length > FIELDS.depth.most) return undefined;
      const { algorithm } = traced.subject;
      const view = await pool.call(
        "viewOfCylinder",
        [algorithm, spellWord(algorithm, digits.slice(0, -NESTED))],
        signal,
      );
      return { view, layers: [{ shells: [...digits] }, { marker: traced.anchor }] };
    },
    [traced, digits],
  );
  const simplex = job.error.value ? undefined : job.value.value;
  if (!simplex || digits.length === 0) return null;
  return (
    <Figure
      title="Its last cylinders"
      description={`The point inside its nested cylinders, down to depth ${digits.length}.`}
      aspect={1.1}
      figure={{ simplex }}
    />
  );
}

function typesetCone(cone: string): string {
  return cone
    .replace(/x([123])/g, (_, index) => `x${"₁₂₃"[index - 1]}`)
    .replaceAll("<=", "≤")
    .replaceAll(">=", "≥");
}

function Errors({ worst, best, exponent }: Approximation): JSX.Element {
  const [reach, error = 0] = worst.at(-1) ?? [];
  if (reach === undefined) return <p class="note">The convergents have no error to plot.</p>;
  return (
    <>
      <Chart
        title="Error against denominator"
        description={`With a denominator of ${Math.ceil(reach)} digits, the worst error is about 10${superscript(Math.round(error))}.`}
        {...ERROR_AXES}
        series={[
          { label: "worst of the three", ink: "text", kind: "line", points: worst },
          { label: "best", ink: { series: 4 }, kind: "line", points: best },
          {
            label: "Dirichlet, exponent 3/2",
            ink: "muted",
            kind: "dashes",
            points: [
              [0, 0],
              [reach, -1.5 * reach],
            ],
          },
        ]}
      />
      {exponent === undefined ? (
        <p>There is no exponent to observe: the algorithm is not convergent, or the orbit is too short.</p>
      ) : (
        <p>
          <Inline text="Observed [[approximation exponent]]: " />
          <strong>{exponent.toFixed(4)}</strong>, from the worst convergent at the last step. It is not yet
          the limit.
        </p>
      )}
    </>
  );
}

export default function Orbit(): JSX.Element {
  const traced = orbit.value;
  const detail = useCall("step", traced && [traced.subject, past.value]);
  const approximation = useCall("approximation", traced && [traced.subject, state.steps.value]);
  return (
    <>
      <Prose text="Click or drag in the [[simplex]], or type a point. Each step finds the point's [[branch]], writes down its digit and applies $x \mapsto M^{-1}x$. The outlined triangles are the [[cylinders|cylinder]] of the digits so far." />
      {traced && <Fate traced={traced} />}
      <h2>Step {count(step.value)}</h2>
      <Outcome job={detail}>{(value) => traced && <Current traced={traced} detail={value} />}</Outcome>
      <Outcome job={approximation}>{(value) => <Errors {...value} />}</Outcome>
    </>
  );
}
