// The current step in words, and among its neighbours.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Orbit } from "../../engine/orbit";
import { pointStays } from "../../stage/layers";
import { workingOf } from "../../stage/Space";
import { shownStep } from "../../state/motion";
import { step } from "../../state/orbit";
import { type Cell, count, shorten, variable } from "../../ui/format";
import { Inline } from "../../ui/Prose";
import { Chip } from "../../ui/symbols";
import { Table } from "../../ui/Table";

const AROUND = 3;

interface Props {
  traced: Orbit;
}

function typesetCone(cone: string): string {
  return cone
    .replace(/x(\d+)/g, (_, index) => variable(index - 1))
    .replaceAll("<=", "≤")
    .replaceAll(">=", "≥")
    .replace(/ ?([-+−≤≥<>]) /g, (all) => (cone.length > 60 ? all : all.replaceAll(" ", "\u00a0")));
}

export function StepSentence({ traced }: Props): JSX.Element {
  const at = shownStep.value;
  const { reason } = useMemo(() => workingOf(traced, at), [traced, at]);
  const chip = <Chip index={traced.digits.tone(at)}>{shorten(traced.digits.label(at))}</Chip>;
  return (
    <p class="step-sentence">
      <strong>Step {count(at)}.</strong>{" "}
      {reason === undefined ? (
        traced.end ? (
          "No further digit can be given."
        ) : (
          "This is the last step that was computed."
        )
      ) : pointStays.value && traced.coordinates === 3 ? (
        <>
          <Inline text="The outlined [[cylinder]] holds all points that share the digits so far. The next digit, " />
          {chip}, keeps one part of it.
        </>
      ) : (
        <>
          The next <Inline text="[[digit|branch]]" /> is {chip},{" "}
          {at >= (traced.parting?.step ?? Infinity) ? "as it was typed" : `because ${typesetCone(reason)}`}.
        </>
      )}
    </p>
  );
}

export function NearbySteps({ traced }: Props): JSX.Element {
  const count = Math.min(2 * AROUND, traced.digits.length) + 1;
  const from = Math.max(0, Math.min(step.value - AROUND, traced.digits.length + 1 - count));
  const steps = Array.from({ length: count }, (_, k) => from + k);
  const row = (at: number): Cell[] => {
    const [label, { exact, before, unit }] = [traced.digits.label(at), workingOf(traced, at)];
    return [
      String(at),
      ...before.map((value) => (unit ? `${value} × ${unit}` : value)),
      exact ? "exact" : "rounded",
      { text: label, shown: label && <Chip index={traced.digits.tone(at)}>{shorten(label)}</Chip> },
    ];
  };
  return (
    <Table
      title="The steps nearby"
      head={["step", ...traced.point(0).map((_, index) => variable(index)), "kind", "digit"]}
      rows={steps.map(row)}
      steps={steps}
    />
  );
}
