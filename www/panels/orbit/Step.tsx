// The current step in words, as three bars, and among its neighbours.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Working, working } from "../../generated/engine.js";
import { pointStays } from "../../stage/layers";
import { facts } from "../../state/algorithm";
import { phase, shownStep } from "../../state/motion";
import { type Orbit, step } from "../../state/orbit";
import { Figure } from "../../ui/Figure";
import { type Cell, count } from "../../ui/format";
import { Inline } from "../../ui/Prose";
import { Chip } from "../../ui/symbols";
import { Table } from "../../ui/Table";

const AROUND = 3;

interface Props {
  traced: Orbit;
}

const workingOf = (traced: Orbit, at: number): Working =>
  working(traced.subject.algorithm, traced.subtraction(at));

function typesetCone(cone: string): string {
  return cone
    .replace(/x([123])/g, (_, index) => `x${"₁₂₃"[index - 1]}`)
    .replaceAll("<=", "≤")
    .replaceAll(">=", "≥")
    .replace(/(?<!,) /g, "\u00a0");
}

export function StepSentence({ traced }: Props): JSX.Element {
  const at = shownStep.value;
  const digit = traced.digits[at];
  const branch = digit === undefined ? undefined : facts.value.definition.branches[digit];
  return (
    <p class="step-sentence">
      <strong>Step {count(at)}.</strong>{" "}
      {!branch || digit === undefined ? (
        traced.end ? (
          "No further digit can be given."
        ) : (
          "This is the last step that was computed."
        )
      ) : pointStays.value ? (
        <>
          <Inline text="The outlined [[cylinder]] holds all points that share the digits so far. The next digit, " />
          <Chip index={digit}>{branch.label}</Chip>, keeps one part of it.
        </>
      ) : (
        <>
          The next <Inline text="[[digit|branch]]" /> is <Chip index={digit}>{branch.label}</Chip>,{" "}
          {at >= (traced.parting?.step ?? Infinity)
            ? "as it was typed"
            : `because ${typesetCone(branch.cone)}`}
          .
        </>
      )}
    </p>
  );
}

export function StepBars({ traced }: Props): JSX.Element {
  const at = shownStep.value;
  const { before, after, unit, exact } = useMemo(() => workingOf(traced, at), [traced, at]);
  const next = at < traced.digits.length ? ` become (${after.join(", ")})` : "";
  return (
    <Figure
      name="bars"
      title={`The three numbers (${exact ? "exact" : "rounded"})`}
      description={`At step ${at}, (${before.join(", ")})${next}${unit ? `, in units of ${unit}` : ""}.`}
      aspect={2.7}
      figure={{ bars: { subtraction: traced.subtraction(at), phase: phase.value } }}
      live
    />
  );
}

export function NearbySteps({ traced }: Props): JSX.Element {
  const count = Math.min(2 * AROUND, traced.digits.length) + 1;
  const from = Math.max(0, Math.min(step.value - AROUND, traced.digits.length + 1 - count));
  const steps = Array.from({ length: count }, (_, k) => from + k);
  const row = (at: number): Cell[] => {
    const [digit, { exact, before, unit }] = [traced.digits[at], workingOf(traced, at)];
    const label = digit === undefined ? "" : (traced.labels[digit] ?? "");
    return [
      String(at),
      ...before.map((value) => (unit ? `${value} × ${unit}` : value)),
      exact ? "exact" : "rounded",
      { text: label, shown: digit !== undefined && <Chip index={digit}>{label}</Chip> },
    ];
  };
  return (
    <Table
      title="The steps nearby"
      head={["step", "x₁", "x₂", "x₃", "kind", "digit"]}
      rows={steps.map(row)}
      steps={steps}
    />
  );
}
