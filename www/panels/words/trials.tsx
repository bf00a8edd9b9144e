// Balance and discrepancy with the images as given and reordered, on the same random sequences.
import type { JSX } from "preact";
import type { Work } from "../../engine/job";
import { pool } from "../../engine/load";
import { runShards } from "../../engine/shards";
import { type Definition, paired, type Subject } from "../../generated/engine.js";
import { spec, workerCount } from "../../state/algorithm";
import { state } from "../../state/store";
import { count, estimated, signed } from "../../ui/format";
import { Part } from "../../ui/Part";
import { Table } from "../../ui/Table";
import { curveOf, stepped } from "./deep";

/** What is measured: the images under so many digits, or so many letters of the limit word. */
export interface Extent {
  unit: "digits" | "letters";
  size: number;
}

/** Its size is what was reached, which may be less. */
export interface Trial extends Extent {
  balance: number;
  discrepancy: number;
  /** The balance against the depth, or against the windows' length. */
  curve: number[][];
}

export type Pair = [given: Trial, reordered: Trial];

async function measure(subject: Subject, { unit, size }: Extent, signal: AbortSignal): Promise<Trial> {
  if (unit === "digits") {
    const found = await pool.call("deepBalance", [subject, size], signal);
    const { largest } = await pool.call("deepDiscrepancy", [subject, found.depth], signal);
    const curve = stepped(curveOf(found, found.depth));
    return { unit, size: found.depth, balance: found.balance.value, discrepancy: largest, curve };
  }
  const { balance, length, profile } = await pool.call(
    "balanceOfPoint",
    [subject, { length: size }, ""],
    signal,
  );
  const { largest } = await pool.call("discrepancy", [subject, { length: size }], signal);
  return {
    unit,
    size: length,
    balance,
    discrepancy: largest,
    curve: profile.map(([n, , most]) => [n, most]),
  };
}

/** If one order stops early, the other is measured to the same place. */
export async function measureBoth(
  subject: Subject,
  variant: Definition,
  extent: Extent,
  signal: AbortSignal,
): Promise<Pair> {
  const given = await measure(subject, extent, signal);
  const size = extent.unit === "digits" ? given.size : extent.size;
  const reordered = await measure({ ...subject, algorithm: variant }, { ...extent, size }, signal);
  return extent.unit === "digits" && reordered.size < size
    ? measureBoth(subject, variant, reordered, signal)
    : [given, reordered];
}

export function compare(variant: Definition, extent: Extent, trials: number): Work<Pair[]> {
  const [algorithm, law, seed] = [spec.value, state.law.value, state.seed.value];
  return async (signal, report) => {
    const pairs: Pair[] = [];
    const draw = async (index: number, signal: AbortSignal): Promise<Pair> => {
      const point = await pool.call("randomPoint", [algorithm, law, seed, index], signal);
      return measureBoth({ algorithm, point }, variant, extent, signal);
    };
    await runShards(pool, trials, { workers: workerCount(), signal }, draw, (pair) => {
      if (pairs.push(pair) > 1) report([...pairs], pairs.length / trials);
    });
    return pairs;
  };
}

export function Summary({ pairs }: { pairs: Pair[] }): JSX.Element {
  const rows = (["balance", "discrepancy"] as const).flatMap((measure) => {
    const column = (side: 0 | 1): Float64Array => Float64Array.from(pairs, (pair) => pair[side][measure]);
    const places = measure === "balance" ? 0 : 2;
    return paired(column(0), column(1)).map(({ mean, error, deviation, least, most }, side) => [
      `${measure}, ${["as given", "reordered", "difference"][side]}`,
      estimated([mean, error]),
      deviation.toFixed(2),
      [least, most].map((end) => signed(end.toFixed(places))).join(" to "),
    ]);
  });
  const [sizes, unit] = [pairs.flat().map((trial) => trial.size), pairs[0]?.[0].unit];
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const title = `${count(pairs.length)} random sequences, ${least < most ? `${count(least)} to ` : ""}${count(most)} ${unit} of each`;
  return (
    <>
      <Part name="verdict">
        <p>
          On these {unit === "digits" ? "sequences" : "prefixes"}, reordering changes the mean balance by{" "}
          <strong>{signed(rows[2]?.[1] ?? "")}</strong> and the mean discrepancy by{" "}
          <strong>{signed(rows[5]?.[1] ?? "")}</strong>. That is evidence, not proof. A rise means less even
          words.
        </p>
      </Part>
      <Table title={title} head={["measure", "mean ± standard error", "deviation", "range"]} rows={rows} />
    </>
  );
}
