// One cylinder, exactly.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../../engine/calls";
import { type CylinderReport, wordDigits } from "../../generated/engine.js";
import type { Overlay } from "../../stage/layers";
import { zoomToCylinder } from "../../stage/Whereabouts";
import { facts, spec } from "../../state/algorithm";
import { cylinderWord, MAX_WORD, step } from "../../state/orbit";
import { state, update } from "../../state/store";
import { TextField } from "../../ui/fields";
import type { Cell } from "../../ui/format";
import { count, typeset } from "../../ui/format";
import { Outcome, Value } from "../../ui/Outcome";
import { Part } from "../../ui/Part";
import { Prose } from "../../ui/Prose";
import { Kind, Matrix, tone } from "../../ui/symbols";
import { Table } from "../../ui/Table";
import { useCall } from "../../ui/tasks";
import { View } from "../../view/View";

const SELECTING: Overlay = { selects: true };

/** In a link the empty text means that nothing is selected, so the empty word has brackets. */
const select = (word: string): void => update({ cylinder: word || "()" });

function Relatives({ word, parent, children }: CylinderReport): JSX.Element {
  const [refusal, setRefusal] = useState<{ word: string; message: string }>();
  const zoom = (): void => {
    try {
      zoomToCylinder(word);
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
        <span class="digits">
          <span class="label">children</span>
          {children.map(([label, index, child]) => (
            <button
              type="button"
              key={label}
              class="chip"
              style={tone(index)}
              aria-label={`Child ${label}`}
              onClick={() => select(child)}
            >
              {label}
            </button>
          ))}
          {facts.value.hasQuotients && "…"}
        </span>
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
    : ["measure μ", "not known", "this page lacks the density"];
  return (
    <Part name="size">
      {" "}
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
    </Part>
  );
}

function Corners(report: CylinderReport): JSX.Element {
  return (
    <>
      <Table
        title="Vertices (exact)"
        head={["vertex", "x₁", "x₂", "x₃"]}
        rows={report.vertices.map((vertex, index) => [String(index + 1), ...vertex])}
      />
      <Part name="matrix">
        <dl class="facts">
          <dt>matrix B</dt>
          <dd>
            <Matrix rows={report.matrix} /> <Kind is="exact" />
          </dd>
        </dl>
      </Part>
    </>
  );
}

export default function Cylinders(): JSX.Element {
  const report = useCall("cylinder", [spec.value, cylinderWord.value]);
  const isSelected = state.cylinder.value !== "";
  const corners =
    facts.value.domain === "sorted"
      ? "the images of the corners of the sorted domain under"
      : "the columns of";
  const shape = facts.value.isFull
    ? `Its vertices are ${corners} $B = M_{a_0}\\cdots M_{a_{n-1}}$.`
    : "This algorithm is not [[full]]: some words have no cylinder, and the others may be only part of the triangle of $B = M_{a_0}\\cdots M_{a_{n-1}}$.";
  return (
    <View
      simplex={SELECTING}
      text={
        <Prose text="A [[cylinder]] holds the points whose digits start with a given word. Click one to select it, or type its word. Zoom in, and each is cut into smaller ones by the next digit." />
      }
      controls={
        <>
          <Part name="word">
            <div class="row">
              <TextField
                label="word"
                value={cylinderWord.value}
                placeholder={
                  facts.value.hasQuotients
                    ? [5, 4, 2].map((index) => facts.value.branches[index]?.label).join(" ")
                    : "4 1^3 (123)^9"
                }
                check={(word) => wordDigits(spec.peek(), word)}
                onCommit={(word) => select(word.trim())}
              />
              {isSelected && (
                <button type="button" onClick={() => update({ cylinder: "" })}>
                  Follow the point
                </button>
              )}
            </div>
          </Part>
          {!isSelected && step.value > MAX_WORD && (
            <p class="aside">
              This is the cylinder of the first 100,000 digits, the longest word that is read.
            </p>
          )}
          <Part name="relatives">
            <Value job={report}>{(value) => <Relatives {...value} />}</Value>
          </Part>
        </>
      }
      result={<Outcome job={report}>{(value) => <Facts {...value} />}</Outcome>}
      details={
        <>
          <Prose text={shape} />
          <Value job={report}>{(value) => <Corners {...value} />}</Value>
          <Prose text="The cylinders can be coloured by [[measure|invariant measure]] or [[distortion]], or show the [[Rauzy gasket]]. Those too small to see are not divided further." />
        </>
      }
    />
  );
}
