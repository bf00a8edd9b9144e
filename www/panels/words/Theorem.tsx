// The paper's balance theorem: its hypothesis on this sequence, and its lemmas in numbers.
import type { JSX } from "preact";
import { pool } from "../../engine/load";
import { type BlockBounds, type Theorem as Checked, checkLetters } from "../../generated/engine.js";
import { facts, spec, subject } from "../../state/algorithm";
import { orbit } from "../../state/orbit";
import { state, update } from "../../state/store";
import { Chart } from "../../ui/Chart";
import { TextField } from "../../ui/fields";
import { count } from "../../ui/format";
import { Outcome, Value } from "../../ui/Outcome";
import { Part } from "../../ui/Part";
import { Inline, Prose } from "../../ui/Prose";
import { Kind, Matrix } from "../../ui/symbols";
import { Table } from "../../ui/Table";
import { useCall } from "../../ui/tasks";
import { View } from "../../view/View";
import { Sequence } from "./Sequence";

const BLOCK_LENGTH = 27;
/** The constants that the paper states. */
const STATED = { projection: "11/7", contraction: "5/7", norm: 10, growth: [4, 4, 4, 2] };
const MAX_GROWTH_LETTERS = 10_000;

function verdictOf({ applies, density, searched, end, drawn }: Checked): string {
  if (applies)
    return `The theorem applies: the block has density ${density}, so the language is factor balanced.`;
  if (applies === false)
    return "The theorem does not apply: the block has density 0. Its condition is only sufficient, so the language may still be balanced.";
  if (end)
    return `The digits ${end === "undecided" ? "that can be decided " : ""}stop after ${count(searched)}, and the theorem needs an infinite sequence.`;
  const seen = `The block has density ${density} in the first ${count(searched)} digits.`;
  if (drawn)
    return `With probability 1 the theorem applies: in independent digits every block has a positive density, though this one's is tiny. ${seen}`;
  const typical = facts.value.hasGap ? "" : "; for almost every point it is positive, though tiny";
  return `${seen} No finite stretch decides the limit${typical}.`;
}

function primitivityOf({ primitive, positiveAfter }: Checked): string {
  const first = positiveAfter
    ? `The product of the first ${count(positiveAfter)} matrices is positive.`
    : "No product from the start was positive.";
  if (primitive === undefined) return `${first} Whether every tail has a positive product is not decided.`;
  return `${primitive ? "Yes" : "No: no power of the period is positive"}. ${first}`;
}

function Hypothesis(theorem: Checked): JSX.Element {
  const { digits, occurrences, blocks, unblocked } = theorem;
  const isInBlock = (place: number): boolean =>
    occurrences.some((start) => start <= place && place < start + BLOCK_LENGTH);
  return (
    <>
      <Part name="verdict">
        <p role="status">
          <strong>{verdictOf(theorem)}</strong>
        </p>
      </Part>
      <p class="letters">
        {digits.map((digit, place) =>
          isInBlock(place) ? <mark key={place}>{digit + 1}</mark> : <span key={place}>{digit + 1}</span>,
        )}
        …
      </p>
      <p class="aside">{occurrences.length} occurrences start in these digits, and are marked.</p>
      <dl class="facts">
        <dt>
          <Inline text="[[primitive]]" />
        </dt>
        <dd>{primitivityOf(theorem)}</dd>
        <dt>
          <Inline text="[[eigenvector|generalised right eigenvector]]" />
        </dt>
        <dd>
          (
          {orbit.value
            ?.position(0)
            .map((x) => x.toFixed(9))
            .join(", ")}
          ) <Kind is="rounded" />
        </dd>
        <dt>
          <Inline text="[[proper]] blocks" />
        </dt>
        <dd>
          {blocks.map(([block, last]) => `${block} (…${last})`).join(" | ")}
          {unblocked ? " The tail of σ₄ alone cannot be blocked." : " | …"}
          <div class="aside">In brackets, the letter in which all three images of the block end.</div>
        </dd>
      </dl>
    </>
  );
}

function Norms({ norms }: Checked): JSX.Element {
  return (
    <Chart
      name="norms"
      title="The product on the moving plane"
      description={`Its norm is ${Math.max(...norms).toFixed(3)} at most, against the paper's bound, for a product from the start, of ${STATED.norm}.`}
      x={{ label: "digits", spacing: "whole" }}
      y={{ label: "norm", spacing: "log" }}
      series={[
        {
          label: "norm (exact, rounded)",
          ink: "text",
          kind: "line",
          points: norms.map((norm, n) => [n, norm]),
        },
        {
          label: `the paper's bound, ${STATED.norm}`,
          ink: { series: 5 },
          kind: "level",
          points: [[STATED.norm]],
        },
      ]}
    />
  );
}

function Constants({ matrix, projection, rays, contraction, contracts }: BlockBounds): JSX.Element {
  return (
    <>
      <p>
        B = <Matrix rows={matrix} />{" "}
        {contracts ? "contracts these planes." : "does not contract all these planes."}
      </p>
      <Table
        title="Constants of the block"
        head={["norm", "computed (exact)", "the paper, for 123"]}
        rows={[
          ["projection", projection, `≤ ${STATED.projection}`],
          ["contraction", contraction, `≤ ${STATED.contraction}`],
          ["contraction on the three rays", rays.join(", "), ""],
        ]}
      />
    </>
  );
}

function Lemmas(): JSX.Element {
  const bounds = useCall("blockBounds", [spec.value, state.block.value]);
  const growth = useCall("balanceGrowth", [spec.value, state.growth.value]);
  return (
    <>
      <h2>A block that contracts</h2>
      <Prose text="Where a block with a positive matrix $B$ occurs twice in a row, projections along the eigenvector have a bounded norm, and $B$ shrinks the moving plane." />
      <TextField
        label="block"
        value={state.block.value}
        width={14}
        check={(block, signal) => pool.call("blockBounds", [spec.peek(), block], signal)}
        onCommit={(block) => update({ block })}
      />
      <Outcome job={bounds}>{(value) => <Constants {...value} />}</Outcome>
      <h2>One substitution does little harm</h2>
      <TextField
        label="word"
        value={state.growth.value}
        check={(text) => checkLetters(text, MAX_GROWTH_LETTERS, 3)}
        onCommit={(growth) => update({ growth })}
      />
      <Outcome job={growth}>
        {([before = 0, ...after]) => (
          <Table
            title={`The word's balance is ${before}`}
            head={["substitution", "balance of the image (exact)", "the paper's bound"]}
            rows={after.map((balance, digit) => [
              `σ${facts.value.branches[digit]?.label}`,
              String(balance),
              `${before} + ${STATED.growth[digit]}`,
            ])}
          />
        )}
      </Outcome>
      <p>
        The proof also needs an even word for every vector:{" "}
        <button type="button" class="term" onClick={() => update({ panel: "integers" })}>
          see the Tijdeman word
        </button>
        .
      </p>
    </>
  );
}

export default function Theorem(): JSX.Element {
  const theorem = useCall("theorem", [subject.value]);
  return (
    <View
      figure={<Outcome job={theorem}>{(value) => <Norms {...value} />}</Outcome>}
      text={
        <Prose text="The paper's theorem: if the block $(\sigma_1\sigma_2\sigma_3)^9$ occurs with positive density in the [[directive sequence]], then its [[language]] is balanced on every [[factor]]." />
      }
      controls={<Sequence />}
      result={<Value job={theorem}>{(value) => <Hypothesis {...value} />}</Value>}
      details={theorem.value.value && <Lemmas />}
    />
  );
}
