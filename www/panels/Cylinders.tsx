// One cylinder, exactly.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../engine/calls";
import { type CylinderReport, viewOfCylinder, wordDepth } from "../generated/engine.js";
import { facts, spec } from "../state/algorithm";
import { FIELDS } from "../state/fields";
import { cylinderWord } from "../state/orbit";
import { state, update } from "../state/store";
import { TextField } from "../ui/fields";
import { count, typeset } from "../ui/format";
import { Outcome } from "../ui/Outcome";
import { Prose } from "../ui/Prose";
import { Kind, Matrix, tone } from "../ui/symbols";
import { type Cell, Table } from "../ui/Table";
import { useCall } from "../ui/tasks";

/** Levels drawn inside a cylinder that has been zoomed to. */
const INSIDE = 3;

/** In a link the empty text means that nothing is selected, so the empty word has brackets. */
const select = (word: string): void => update({ cylinder: word || "()" });

function Relatives({ word, depth, parent, children }: CylinderReport): JSX.Element {
  const [refusal, setRefusal] = useState<{ word: string; message: string }>();
  const zoom = (): void => {
    try {
      const view = viewOfCylinder(spec.peek(), word);
      update({ view, cylinder: word || "()", depth: Math.min(depth + INSIDE, FIELDS.depth.most) });
    } catch (error) {
      setRefusal({ word, message: messageOf(error) });
    }
  };
  return (
    <>
      <div class="row">
        <button type="button" class="primary" onClick={zoom}>
          Zoom to it
        </button>
        <button type="button" disabled={parent === undefined} onClick={() => select(parent ?? "")}>
          Parent
        </button>
        <span class="label">children</span>
        {children.map(([digit, child]) => {
          const label = facts.value.branches[digit]?.label;
          return (
            <button
              type="button"
              key={digit}
              class="chip"
              style={tone(digit)}
              aria-label={`Child ${label}`}
              onClick={() => select(child)}
            >
              {label}
            </button>
          );
        })}
      </div>
      {refusal?.word === word && (
        <p class="error" role="alert">
          {refusal.message}
        </p>
      )}
    </>
  );
}

function Facts(report: CylinderReport): JSX.Element {
  const { measureText } = report;
  const rounded = (text: string): Cell => ({ text, shown: `≈ ${typeset(text)}` });
  const measure: Cell[] = measureText
    ? ["measure μ", { text: measureText, shown: typeset(measureText) }, "relative error below 1e-10"]
    : ["measure μ", "not known", "no formula for the density"];
  return (
    <>
      <Relatives {...report} />
      <Table
        title={`Size at depth ${count(report.depth)}`}
        head={["quantity", "value", "in decimals"]}
        rows={[
          ["share of area", report.area, rounded(report.areaText)],
          ["distortion", report.distortion, rounded(report.distortionText)],
          ["determinant", report.determinant, ""],
          measure,
        ]}
      />
      <Table
        title="Vertices (exact)"
        head={["vertex", "x₁", "x₂", "x₃"]}
        rows={report.vertices.map((vertex, index) => [String(index + 1), ...vertex])}
      />
      <dl class="facts">
        <dt>matrix B</dt>
        <dd>
          <Matrix rows={report.matrix} /> <Kind is="exact" />
        </dd>
      </dl>
    </>
  );
}

export default function Cylinders(): JSX.Element {
  const report = useCall("cylinder", [spec.value, cylinderWord.value]);
  const isSelected = state.cylinder.value !== "";
  const shape = facts.value.isFull
    ? "Its vertices are the columns of $B = M_{a_0}\\cdots M_{a_{n-1}}$."
    : "This algorithm is not [[full]]: some words have no cylinder, and the others are only part of the triangle of $B = M_{a_0}\\cdots M_{a_{n-1}}$.";
  return (
    <>
      <Prose
        text={`A [[cylinder]] holds the points whose digits start with a given word. ${shape} Click one, or type its word. Here a drag pans, and the wheel zooms.`}
      />
      <div class="row">
        <TextField
          label="word"
          value={cylinderWord.value}
          placeholder="4 1^3 (123)^9"
          check={(word) => wordDepth(spec.peek(), word)}
          onCommit={(word) => select(word.trim())}
        />
        {isSelected && (
          <button type="button" onClick={() => update({ cylinder: "" })}>
            Follow the point
          </button>
        )}
      </div>
      <Outcome job={report}>{(value) => <Facts {...value} />}</Outcome>
      <Prose text="Under the simplex you can colour the cylinders by [[measure|invariant measure]] or [[distortion]], or show the [[Rauzy gasket]]. Those too small to see are not divided further." />
    </>
  );
}
