// The paper's open question: does the order of the letters in the images matter for balance?

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Definition } from "../../generated/engine.js";
import { facts, subject } from "../../state/algorithm";
import { state, update } from "../../state/store";
import { Chart } from "../../ui/Chart";
import { Placement } from "../../ui/exhibit";
import { WholeField } from "../../ui/fields";
import { count } from "../../ui/format";
import { Outcome } from "../../ui/Outcome";
import { Part } from "../../ui/Part";
import { Prose } from "../../ui/Prose";
import { Letters } from "../../ui/symbols";
import { useCall, useTask } from "../../ui/tasks";
import { View } from "../../view/View";
import { useRun } from "../Sampling";
import { FEW_LETTERS } from "./counted";
import { FractalFigure } from "./FractalFigure";
import { type Images, nextOrder, readImages, withImages, writeImages } from "./images";
import { LawChoice } from "./Sequence";
import { isOfPrefix, OrderChoice, ScopeChoice } from "./scope";
import { compare, measureBoth, type Pair, Summary } from "./trials";

const SIDES = ["As given", "Reordered"];
const DOTS = { length: 200_000 };
const WHOLE = { centre: [0, 0] as [number, number], magnification: 1 };
/** The most pairs of letters, or digits in all, for which the comparison starts unasked. */
const SHORT = { pairs: 1e11, digits: 10_000 };

function Reorder({ images }: { images: Images }): JSX.Element {
  const turn = (digit: number, letter: number): void => {
    const three = images[digit] ?? [];
    update({ images: writeImages(images.with(digit, three.with(letter, nextOrder(three[letter] ?? "")))) });
  };
  return (
    <div class="reorder">
      {images.map((three, digit) => (
        <div class="row" key={digit}>
          <span>
            σ<sub>{facts.value.branches[digit]?.label}</sub>
          </span>
          {three.map((image, letter) => (
            <button
              type="button"
              key={letter}
              disabled={nextOrder(image) === image}
              aria-pressed={image !== facts.value.branches[digit]?.images[letter]}
              onClick={() => turn(digit, letter)}
            >
              {letter + 1} → <Letters word={image} />
            </button>
          ))}
        </div>
      ))}
    </div>
  );
}

function Curves({ both }: { both: Pair }): JSX.Element {
  const isDeep = both[0].unit === "digits";
  return (
    <Chart
      name="imbalance"
      title={isDeep ? "Balance against depth" : "Imbalance by window length"}
      description={both.map(({ balance }, side) => `${SIDES[side]}, it reaches ${balance}.`).join(" ")}
      x={isDeep ? { label: "depth", spacing: "whole" } : { label: "window length", spacing: "log" }}
      y={{ label: isDeep ? "balance" : "imbalance", spacing: "whole", include: 0 }}
      series={both.map(({ curve }, side) => ({
        label: SIDES[side]?.toLowerCase(),
        ink: side ? { series: 5 } : "text",
        kind: "line",
        points: curve,
      }))}
    />
  );
}

export function Ordering(): JSX.Element {
  const { images, isDamaged } = readImages(state.images.value, facts.value);
  const variant = useMemo(
    () => withImages(facts.value.definition as Definition, images),
    [state.images.value],
  );
  const subjects = [subject.value, { ...subject.value, algorithm: variant }] as const;
  const [trials, isPrefix] = [state.trials.value, isOfPrefix()];
  const [unit, size] = isPrefix
    ? (["letters", state.prefix.value] as const)
    : (["digits", state.reach.value] as const);
  const probe = { ...WHOLE, size: 1 };
  const extents = [
    useCall("fractal", [subjects[0], DOTS, probe]),
    useCall("fractal", [subjects[1], DOTS, probe]),
  ];
  const extent = Math.max(1, ...extents.map((job) => job.value.value?.drawn.extent ?? 0));
  const [job, run] = useRun(
    compare(variant, { unit, size }, trials),
    isPrefix ? trials * size ** 2 <= SHORT.pairs : trials * size <= SHORT.digits,
    [variant, unit, size, trials, state.law.value, state.seed.value],
  );
  const counted = run ? Math.min(size, FEW_LETTERS) : size;
  const own = useTask(
    (signal) => measureBoth(subjects[0], variant, { unit, size: counted }, signal),
    [subject.value, variant, unit, counted],
  );
  const chart = <Outcome job={own}>{(both) => <Curves both={both} />}</Outcome>;
  const fractals = subjects.map((side, index) => (
    <FractalFigure
      key={index}
      name={index ? "reordered" : "given"}
      title={SIDES[index] ?? ""}
      subject={side}
      prefix={DOTS}
      lens={{ ...WHOLE, extent }}
    />
  ));
  const hasFractals = state.figure.value === "fractals";
  return (
    <View
      figure={hasFractals ? fractals : chart}
      text={
        <Prose text="The matrices fix how often each letter occurs in an image, but not where. For Reverse, the paper expects a less symmetric order to give a worse [[balance]], and leaves that open. Click an image to reorder it." />
      }
      controls={
        <>
          <div class="row">
            <ScopeChoice />
            {isPrefix ? (
              <WholeField label="letters" name="prefix" />
            ) : (
              <WholeField label="depth" name="reach" />
            )}
            <OrderChoice />
          </div>
          {isDamaged && (
            <p class="note" role="status">
              The order in the link does not fit this algorithm, so the example is shown.
            </p>
          )}
          <Part name="images">
            <Reorder images={images} />
          </Part>
        </>
      }
      result={
        <>
          {hasFractals ? (
            <Placement.Provider value="displaced">{chart}</Placement.Provider>
          ) : (
            <div class="pair">{fractals}</div>
          )}
          <p class="aside">
            The two fractals have one scale.{" "}
            {own.value.value?.map(
              (trial, index) =>
                `${SIDES[index]}, the ${count(trial.size)} ${trial.unit} measured have balance ${trial.balance} and discrepancy ${trial.discrepancy.toFixed(3)}. `,
            )}
          </p>
          <h2>On the same random sequences</h2>
          {run}
          <Outcome job={job}>{(pairs) => <Summary pairs={pairs} />}</Outcome>
        </>
      }
      details={
        <div class="row">
          <LawChoice />
          <WholeField label="sequences" name="trials" />
          <WholeField label="seed" name="seed" />
        </div>
      }
    />
  );
}
