// The word as a staircase, and its projection with the exchange of its pieces and its tiling.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { FractalPicture as Drawn } from "../../generated/engine.js";
import { INITIAL } from "../../state/fields";
import { state, update } from "../../state/store";
import { isTyped, wordSubject } from "../../state/typed";
import { Segments, WholeField } from "../../ui/fields";
import type { Gestures } from "../../ui/gestures";
import { Part } from "../../ui/Part";
import { Prose } from "../../ui/Prose";
import { Surface } from "../../ui/Surface";
import { View } from "../../view/View";
import { useConvergence, Weakness } from "../orbits";
import { FractalFigure } from "./FractalFigure";
import { Glider } from "./Glider";
import { prefixOf, UnimodularChoices } from "./Sequence";
import { Source } from "./Source";
import { Stairs, StairsControls } from "./Stairs";

const TITLES = {
  exchange: "The exchange of the pieces",
  tiling: "The tiling by translates",
};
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

/** What is shown, by the name of its button. */
const TEXTS = {
  staircase:
    "Take a step along one axis for each letter, and the word is a staircase that winds around the line $u$ of its frequencies. Turn it: seen along that line, its corners make the [[Rauzy fractal]].",
  fractal:
    "Take a step along one axis for each letter, and the word is a staircase. Seen along its line $u$, the corners make the [[Rauzy fractal]], in one piece for each letter.",
  exchange:
    "Reading one more letter moves a corner by that letter's step. So each piece slides as a whole, and together they make the same fractal again: this is the [[domain exchange]].",
  tiling:
    "These are the fractal's translates by the differences of the steps. If it is bounded and its frequencies have no rational relation, they leave no gap. Where they do not overlap either, as the Pisot conjecture expects, the exchange is a rotation of a torus.",
};

const NO_FRACTAL =
  "Take a step along one axis for each letter, and the word is a staircase. Seen along its line $u$, its corners show how far the letter counts stray from their shares.";
const DRAG = " Drag the point and watch it change.";
const STRAYS = " This algorithm does not converge, so the staircase may be short, or stray from $u$.";

export default function Fractal(): JSX.Element {
  const [pieces, isStairs, converges] = [
    state.pieces.value,
    state.figure.value === "staircase",
    useConvergence(),
  ];
  const shown = isStairs ? "staircase" : pieces === "plain" ? "fractal" : pieces;
  const [drawn, setDrawn] = useState<Drawn>();
  const option = (name: keyof typeof TEXTS): [string, boolean, () => void] => [
    name,
    name === shown,
    () =>
      update({
        figure: name === "staircase" ? name : "",
        pieces: name === "exchange" || name === "tiling" ? name : "plain",
      }),
  ];
  const plain = drawn?.rauzy === false ? "The staircase, end on" : "The Rauzy fractal";
  const lens = {
    ...readLens(state.lens.value),
    exchange: pieces === "exchange" ? state.exchange.value / 100 : undefined,
    tiled: pieces === "tiling",
  };
  return (
    <View
      motions={
        drawn?.refusal
          ? ["staircase", "turn"]
          : isStairs
            ? ["staircase", "turn", "exchange"]
            : ["exchange", "staircase", "turn"]
      }
      figure={
        <FractalFigure
          name="fractal"
          title={pieces === "plain" || drawn?.refusal ? plain : TITLES[pieces]}
          subject={wordSubject.value}
          prefix={prefixOf(state.dots.value)}
          lens={lens}
          onFractal={setDrawn}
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
            text={
              (drawn?.rauzy === false ? NO_FRACTAL : TEXTS[shown]) +
              (!converges ? STRAYS : shown === "fractal" && !isTyped.value ? DRAG : "")
            }
          />
          <Weakness of="fractal" />
        </>
      }
      controls={
        <>
          <Part name="pieces">
            <div class="row">
              <Segments
                label="What is shown"
                options={(["staircase", "fractal", "exchange", "tiling"] as const).map(option)}
              />
            </div>
          </Part>
          {drawn?.refusal && (
            <>
              <p class="note" role="status">
                {drawn.refusal}
              </p>
              {!isTyped.value && <UnimodularChoices />}
            </>
          )}
          {shown === "exchange" && !drawn?.refusal && (
            <Glider
              name="exchange"
              forth="Exchange the pieces"
              back="Move them back"
              label="How far the pieces have moved"
            />
          )}
          {isStairs && <StairsControls />}
          <Source />
          {drawn?.overlap && !drawn.refusal && (
            <>
              <p class="note" data-overlap>
                {drawn.overlap}
              </p>
              {!isTyped.value && <UnimodularChoices />}
            </>
          )}
          {drawn?.note && (
            <p class="aside" data-drawn>
              {drawn.note}
            </p>
          )}
        </>
      }
      result={<Stairs />}
      details={
        <div class="row">
          <WholeField label="points" name="dots" />
          <WholeField label="steps of the staircase" name="stairs" />
        </div>
      }
    />
  );
}
