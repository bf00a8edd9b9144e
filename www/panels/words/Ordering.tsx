// The paper's open question: does the order of the letters in the images matter for balance?

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Work } from "../../engine/job";
import { pool } from "../../engine/load";
import { runShards } from "../../engine/shards";
import { type BalanceReport, type Definition, paired, type Trial } from "../../generated/engine.js";
import { facts, spec, subject, workerCount } from "../../state/algorithm";
import { sizedFacts } from "../../state/orbit";
import { state, update } from "../../state/store";
import { isTyped } from "../../state/typed";
import { Chart } from "../../ui/Chart";
import { Placement } from "../../ui/exhibit";
import { Check, WholeField } from "../../ui/fields";
import { count, estimated, signed } from "../../ui/format";
import { Outcome } from "../../ui/Outcome";
import { Part } from "../../ui/Part";
import { Prose } from "../../ui/Prose";
import { Letters } from "../../ui/symbols";
import { Table } from "../../ui/Table";
import { useCall, useTask } from "../../ui/tasks";
import { View } from "../../view/View";
import { useRun } from "../Sampling";
import { FEW_LETTERS } from "./counted";
import { FractalFigure } from "./FractalFigure";
import { type Images, nextOrder, readImages, withImages, writeImages } from "./images";
import { LawChoice } from "./Sequence";

const SIDES = ["As given", "Reordered"];
const DOTS = { length: 200_000 };
const WHOLE = { centre: [0, 0] as [number, number], magnification: 1 };
/** The most pairs of letters for which the comparison starts unasked. */
const SHORT = 1e11;

type Pair = [given: Trial, reordered: Trial];

function compare(variant: Definition): Work<Pair[]> {
  const [algorithm, law, seed, trials, length] = [
    spec.value,
    state.law.value,
    state.seed.value,
    state.trials.value,
    state.prefix.value,
  ];
  return async (signal, report) => {
    const pairs: Pair[] = [];
    const measure = async (index: number, signal: AbortSignal): Promise<Pair> => {
      const point = await pool.call("randomPoint", [algorithm, law, seed, index], signal);
      const trial = (algorithm: string | Definition): Promise<Trial> =>
        pool.call("trial", [{ algorithm, point }, length], signal);
      return [await trial(algorithm), await trial(variant)];
    };
    await runShards(pool, trials, { workers: workerCount(), signal }, measure, (pair) => {
      if (pairs.push(pair) > 1) report([...pairs], pairs.length / trials);
    });
    return pairs;
  };
}

function Summary({ pairs }: { pairs: Pair[] }): JSX.Element {
  const rows = (["balance", "discrepancy"] as const).flatMap((measure) => {
    const column = (side: 0 | 1): Float64Array => Float64Array.from(pairs, (pair) => pair[side][measure]);
    const places = measure === "balance" ? 0 : 2;
    return paired(column(0), column(1)).map(({ mean, error, deviation, least, most }, side) => [
      `${measure}, ${["as given", "reordered", "difference"][side]}`,
      estimated([mean, error]),
      deviation.toFixed(2),
      `${least.toFixed(places)} to ${most.toFixed(places)}`,
    ]);
  });
  const lengths = pairs.flat().map((trial) => trial.length);
  const [least, most] = [Math.min(...lengths), Math.max(...lengths)];
  const title = `${count(pairs.length)} random sequences, ${least < most ? `${count(least)} to ` : ""}${count(most)} letters of each`;
  return (
    <>
      <Part name="verdict">
        <p>
          On these prefixes, reordering changes the mean balance by{" "}
          <strong>{signed(rows[2]?.[1] ?? "")}</strong> and the mean discrepancy by{" "}
          <strong>{signed(rows[5]?.[1] ?? "")}</strong>. That is evidence, not proof.
        </p>
      </Part>
      <Table
        title={title}
        head={["of the prefix", "mean ± standard error", "deviation", "range"]}
        rows={rows}
      />
    </>
  );
}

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

/** Images can be reordered where a list has them all. */
export const canReorder = (): boolean => sizedFacts.value.definition !== undefined;

export function OrderChoice(): JSX.Element | null {
  if (!canReorder() || isTyped.value) return null;
  return (
    <Check
      label="compare with reordered images"
      checked={state.order.value === "changed"}
      onChange={(isOn) => update({ order: isOn ? "changed" : "given", figure: "" })}
    />
  );
}

function Profiles({ both }: { both: BalanceReport[] }): JSX.Element {
  return (
    <Chart
      name="imbalance"
      title="Imbalance by window length"
      description={both.map(({ balance }, side) => `${SIDES[side]}, it reaches ${balance}.`).join(" ")}
      x={{ label: "window length", spacing: "log" }}
      y={{ label: "imbalance", spacing: "whole", include: 0 }}
      series={both.map(({ profile }, side) => ({
        label: SIDES[side]?.toLowerCase(),
        ink: side ? { series: 5 } : "text",
        kind: "line",
        points: profile.map(([n, , most]) => [n, most]),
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
  const [length, trials] = [state.prefix.value, state.trials.value];
  const probe = { ...WHOLE, size: 1 };
  const extents = [
    useCall("fractal", [subjects[0], DOTS, probe]),
    useCall("fractal", [subjects[1], DOTS, probe]),
  ];
  const extent = Math.max(1, ...extents.map((job) => job.value.value?.extent ?? 0));
  const [job, run] = useRun(compare(variant), trials * length ** 2 <= SHORT, [
    variant,
    length,
    trials,
    state.law.value,
    state.seed.value,
  ]);
  const counted = run ? Math.min(length, FEW_LETTERS) : length;
  const sides = [useCall("trial", [subjects[0], counted]), useCall("trial", [subjects[1], counted])];
  const profiles = useTask(
    (signal) =>
      Promise.all(
        subjects.map((side) => pool.call("balanceOfPoint", [side, { length: counted }, ""], signal)),
      ),
    [subject.value, variant, counted],
  );
  const chart = <Outcome job={profiles}>{(both) => <Profiles both={both} />}</Outcome>;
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
            <WholeField label="letters" name="prefix" />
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
            {sides.map(
              ({ value: { value: trial } }, index) =>
                trial &&
                `${SIDES[index]}, the ${count(trial.length)} letters measured have balance ${trial.balance} and discrepancy ${trial.discrepancy.toFixed(3)}. `,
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
