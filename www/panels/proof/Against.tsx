// The paper's sums as computed, beside what the paper prints.
import type { JSX } from "preact";
import type { Certificate, Corners } from "../../generated/engine.js";
import { bound } from "../../generated/engine.js";
import { update } from "../../state/store";
import { signed } from "../../ui/format";
import { Table } from "../../ui/Table";
import { SORTED, UNSORTED } from "./published";

export function Against({
  job,
  corners,
  bulk,
  upper,
  details,
}: Certificate & { details: Corners }): JSX.Element {
  const published = job.algorithm === "sorted-reverse" ? SORTED : UNSORTED;
  const isSameDepth = job.depth === published.depth;
  const printed = (value: number): string => (isSameDepth ? value.toFixed(6) : "");
  const row = (name: string, value: number | undefined, paper = ""): string[][] =>
    value === undefined ? [] : [[name, bound(value, "above"), paper]];
  const rows = [
    ...row("L₁, true corner maxima", corners),
    ...row("L₁, the paper's constant", details.withPaperConstant, printed(published.corners)),
    ...row("L₁, that constant on the printed square", details.withPrintedSquare),
    ...row("L₂", bulk, printed(published.bulk)),
    ...row("L₁ + L₂, true maxima", upper, printed(published.upper)),
  ];
  const width = isSameDepth ? 3 : 2;
  return (
    <>
      <Table
        title="The paper's sums"
        head={["sum", "certified upper bound", "as published"].slice(0, width)}
        rows={rows.map((row) => row.slice(0, width))}
      />
      <p>
        The largest norm on each corner cylinder is {details.maxima.map((norm) => norm.toFixed(4)).join(", ")}
        ; the paper uses {signed(details.paperConstant.toFixed(4))}. The result uses the true maxima.
      </p>
      {isSameDepth ? (
        <p class="note">
          The published L₂, {signed(published.bulk.toFixed(6))}, differs from what the paper's formula gives
          with this norm, {signed(bound(bulk, "above", 6))}.
          {details.withPrintedSquare !== undefined &&
            " The published L₁ comes from the corner triangle, not from the square that its formula prints."}{" "}
          <strong>
            {upper < published.upper
              ? `The theorem stands: the certified sum is below the published ${signed(published.upper.toFixed(6))}.`
              : "With this norm the sum does not reach the published bound."}
          </strong>
        </p>
      ) : (
        <button type="button" onClick={() => update({ level: published.depth })}>
          Compare with the paper at depth {published.depth}
        </button>
      )}
    </>
  );
}
