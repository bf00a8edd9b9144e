// The word as a staircase that can be turned.
import type { JSX } from "preact";
import type { Staircase } from "../../generated/engine.js";
import { INITIAL } from "../../state/fields";
import { state } from "../../state/store";
import { wordSubject } from "../../state/typed";
import { Figure } from "../../ui/Figure";
import { counted } from "../../ui/format";
import { Outcome, Value } from "../../ui/Outcome";
import { Part } from "../../ui/Part";
import { Turning, turn, turnTo } from "../../ui/Turning";
import { useCall, useIsChanging } from "../../ui/tasks";
import { prefixOf } from "./Sequence";

/** The angles from which the line is seen end on, as in `src/plot/staircase.rs`. */
const ALONG: [number, number] = [95, 42];

const isAlong = (): boolean => turn.value.every((angle, k) => angle === ALONG[k]);

export function StairsControls(): JSX.Element {
  const side = INITIAL.turn.split(",").map(Number) as [number, number];
  return (
    <Part name="along">
      <div class="row">
        <button type="button" class="primary" onClick={() => turnTo(isAlong() ? side : ALONG)}>
          {isAlong() ? "Look from the side" : "Look along the line"}
        </button>
      </div>
    </Part>
  );
}

function Turned({ staircase }: { staircase: Staircase }): JSX.Element {
  return (
    <Figure
      name="staircase"
      title={`The staircase of ${counted(staircase.letters.length, "letter")}`}
      description={isAlong() ? "It is seen along its line." : "It winds around the line of its frequencies."}
      aspect={1.6}
      figure={{ stairs: { staircase, turn: turn.value } }}
      overlay={() => <Turning name="staircase" />}
      isMoving={useIsChanging(state.turn.value)}
      live
    />
  );
}

export function Stairs(): JSX.Element {
  const isLarge = state.figure.value === "staircase";
  const job = useCall(
    "staircase",
    [wordSubject.value, prefixOf(state.stairs.value)],
    isLarge ? "live" : undefined,
  );
  // Beside the fractal, a refusal would only repeat the fractal's own.
  const Shown = job.error.value ? Value : Outcome;
  return <Shown job={job}>{(staircase) => <Turned staircase={staircase} />}</Shown>;
}
