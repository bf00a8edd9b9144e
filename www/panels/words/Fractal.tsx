// The word as a broken line, and its projection.
import type { JSX } from "preact";
import { subject } from "../../state/algorithm";
import { INITIAL } from "../../state/fields";
import { state, update } from "../../state/store";
import { Figure } from "../../ui/Figure";
import { WholeField } from "../../ui/fields";
import type { Gestures } from "../../ui/gestures";
import { Outcome } from "../../ui/Outcome";
import { Prose } from "../../ui/Prose";
import { Surface } from "../../ui/Surface";
import { useCall } from "../../ui/tasks";
import { View } from "../../view/View";
import { useConvergence, Weakness } from "../orbits";
import { FractalFigure } from "./FractalFigure";
import { prefixOf, Sequence } from "./Sequence";

const LINE_LETTERS = 48;
const MAX_MAGNIFICATION = 1000;

function readLens(text: string): { centre: [number, number]; magnification: number } {
  const [x = 0, y = 0, magnification = 1] = text.split(",").map(Number);
  return { centre: [x, y], magnification };
}

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

function lensGestures(side: number): Gestures {
  return {
    move(at, by, zoom) {
      const { centre, magnification } = readLens(state.lens.peek());
      const next = clamp(magnification * 2 ** zoom, 1, MAX_MAGNIFICATION);
      const moved = ([0, 1] as const).map((k) => {
        const anchor = centre[k] + (at[k] / side - 0.5) / magnification;
        return clamp(anchor - ((at[k] + by[k]) / side - 0.5) / next, -1, 1).toFixed(7);
      });
      update({ lens: [...moved, next.toFixed(4)].join() }, "gesture");
    },
    reset: () => update({ lens: INITIAL.lens }),
  };
}

export default function Fractal(): JSX.Element {
  const converges = useConvergence();
  const line = useCall("wordReport", [subject.value, prefixOf(LINE_LETTERS), 0]);
  return (
    <View
      figure={
        <FractalFigure
          name="fractal"
          title="The Rauzy fractal"
          subject={subject.value}
          prefix={prefixOf(state.dots.value)}
          lens={readLens(state.lens.value)}
          overlay={({ width }) => (
            <Surface
              label="Rauzy fractal. Arrows pan, plus and minus zoom, 0 shows everything."
              gestures={lensGestures(width)}
            />
          )}
        />
      }
      text={
        <>
          <Prose
            text={`Take a step along one axis for each letter, and the word is a staircase. Seen along the point's direction $u$, its corners make the [[Rauzy fractal]]. ${converges ? "Drag the point and watch it change." : "This algorithm does not converge, so the staircase may be short, or stray from $u$."}`}
          />
          <Weakness of="fractal" />
        </>
      }
      controls={
        <>
          <Sequence />
          <WholeField label="points" name="dots" />
        </>
      }
      result={
        <Outcome job={line}>
          {({ excerpt, position }) => (
            <Figure
              name="staircase"
              title="The first letters as a broken line"
              description={`The staircase of ${excerpt} is drawn beside the line through the point.`}
              aspect={3}
              figure={{ brokenLine: { letters: excerpt, frequencies: position as [number, number, number] } }}
            />
          )}
        </Outcome>
      }
    />
  );
}
