// Digits, letters and matrices, in their colours.
import type { ComponentChildren, JSX } from "preact";
import { count, shorten } from "./format";

export const tone = (index: number): Record<string, string> => ({ "--tone": `var(--tint-${index})` });

export function Chip({ index, children }: { index: number; children: ComponentChildren }): JSX.Element {
  return (
    <span class="chip" style={tone(index)}>
      {children}
    </span>
  );
}

/** A word over 1, 2 and 3. `marked` is a range of places to highlight; the rest is then faint. */
export function Letters({
  word,
  more,
  marked,
}: {
  word: string;
  more?: boolean;
  marked?: (place: number) => boolean;
}): JSX.Element {
  return (
    <span class="letters">
      {[...word].map((letter, place) => (
        <span key={place} class={marked && !marked(place) ? undefined : `letter-${letter}`}>
          {letter}
        </span>
      ))}
      {more && "…"}
    </span>
  );
}

export interface Run {
  digit: number;
  start: number;
  length: number;
}

/** Shorter runs than this are written out. */
const LEAST_RUN = 4;

/** Where the run that holds this place starts. */
export function runStart(digits: ArrayLike<number>, place: number): number {
  if (place <= 0) return 0;
  let start = place;
  while (digits[start - 1] === digits[place]) start--;
  for (let at = place + 1; at < start + LEAST_RUN; at++) if (digits[at] !== digits[place]) return place;
  return start;
}

/** The digits from `from` on, at most `limit` runs of them. */
export function runsOf(digits: ArrayLike<number>, from: number, limit: number): Run[] {
  const runs: Run[] = [];
  for (let start = from; start < digits.length && runs.length < limit; ) {
    let length = 1;
    while (digits[start + length] === digits[start]) length++;
    if (length < LEAST_RUN) length = 1;
    runs.push({ digit: digits[start] ?? 0, start, length });
    start += length;
  }
  return runs;
}

export function RunText({ run, labels }: { run: Run; labels: readonly string[] }): JSX.Element {
  return (
    <>
      {labels[run.digit]}
      {run.length > 1 && <sup>{run.length}</sup>}
    </>
  );
}

export function Digits({
  digits,
  labels,
  limit,
}: {
  digits: ArrayLike<number>;
  labels: readonly string[];
  limit: number;
}): JSX.Element {
  const runs = runsOf(digits, 0, limit + 1);
  return (
    <span class="digits">
      {runs.slice(0, limit).map((run) => (
        <Chip key={run.start} index={run.digit}>
          <RunText run={run} labels={labels} />
        </Chip>
      ))}
      {runs.length > limit && "…"}
    </span>
  );
}

/** A long entry is given by its ends, with its length underneath. */
function Entry({ digits }: { digits: string }): JSX.Element {
  if (digits.length <= 11) return <span>{digits}</span>;
  return (
    <span>
      {digits.slice(0, 4)}…{digits.slice(-3)} <small>{count(digits.length)} digits</small>
    </span>
  );
}

export function Matrix({ rows }: { rows: readonly (readonly (string | number)[])[] }): JSX.Element {
  const shown = rows.map((row) => row.map((entry) => shorten(String(entry))));
  return (
    <span
      class="matrix"
      role="img"
      aria-label={`Matrix with rows ${shown.map((row) => row.join(", ")).join("; ")}`}
    >
      {rows.flat().map((entry, index) => (
        <Entry key={index} digits={String(entry)} />
      ))}
    </span>
  );
}

/** Says what kind of number stands beside it. */
export function Kind({
  is,
}: {
  is: "exact" | "certified" | "estimate" | "rounded" | "lower bound";
}): JSX.Element {
  return <span class="kind">{is}</span>;
}
