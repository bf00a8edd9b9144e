// The field of the point. A clicked one shows as proportions, until its exact form is asked for.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { clicked } from "../state/orbit";
import { readPoint } from "../state/point";
import { state, update } from "../state/store";
import { isTyped, leavingRules } from "../state/typed";
import { TextField } from "../ui/fields";
import { Part } from "../ui/Part";
import { Inline } from "../ui/Prose";
import { OtherAlgorithms } from "./AlgorithmChoice";
import { Reading } from "./Reading";

export function PointField(): JSX.Element {
  const [isExact, setExact] = useState(false);
  const shown = (!isExact && clicked.value) || state.point.value;
  // Text that was not changed still means the point that it stands for.
  const meant = (text: string): string => (text.trim() === shown ? state.point.peek() : text);
  return (
    <Part name="point">
      <TextField
        label="point"
        value={shown}
        placeholder="1, e, pi  or  4 (123)^inf"
        check={(text, signal) => (meant(text) === state.point.peek() ? undefined : readPoint(text, signal))}
        context={state.algorithm.value}
        remedy={(point) => <OtherAlgorithms point={point} />}
        // A lesson may ask for a guess before the point moves.
        waitsForEnter={state.tour.value !== ""}
        onCommit={(text) => update({ point: meant(text), phase: 0, ...leavingRules() })}
      >
        {clicked.value && !isTyped.value ? (
          <span class="as-read clicked">
            <Inline
              text={
                isExact
                  ? "[[Why the roots?|clicked point]]"
                  : "goes on like a [[typical irrational|clicked point]]"
              }
            />{" "}
            <button type="button" class="quiet" onClick={() => setExact(!isExact)}>
              {isExact ? "show proportions" : "show exact form"}
            </button>
          </span>
        ) : (
          <Reading />
        )}
      </TextField>
    </Part>
  );
}
