// Digits, letters and matrices, in their colours.
import type { ComponentChildren, JSX } from "preact";
import type { DigitList } from "../engine/digits";
import { count, shorten } from "./format";

export const tone = (index: number): Record<string, string> => ({ "--tone": `var(--tint-${index})` });

export function Chip({ index, children }: { index: number; children: ComponentChildren }): JSX.Element {
  return (
    <span class="chip" style={tone(index)}>
      {children}
    </span>
  );
}

/** The letters of a point's words. */
export const FROM_ONE = "123456789ABCDEFG";

/** `marked` is a range of places to highlight; the rest is then faint. */
export function Letters({
  word,
  alphabet = FROM_ONE,
  more,
  marked,
}: {
  alphabet?: string;
  word: string;
  more?: boolean;
  marked?: (place: number) => boolean;
}): JSX.Element {
  return (
    <span class="letters">
      {[...word].map((letter, place) => (
        <span
          key={place}
          class={marked && !marked(place) ? undefined : "letter"}
          style={tone(alphabet.indexOf(letter))}
        >
          {letter}
        </span>
      ))}
      {more && "…"}
    </span>
  );
}

export interface Run {
  label: string;
  tone: number;
  start: number;
  length: number;
}

/** Shorter runs than this are written out, unless the orbit is read by its runs. */
const LEAST_RUN = 4;

/** Where the run that holds this place starts. */
export function runStart({ kinds }: DigitList, place: number, least = LEAST_RUN): number {
  if (place <= 0) return 0;
  let start = place;
  while (kinds[start - 1] === kinds[place]) start--;
  for (let at = place + 1; at < start + least; at++) if (kinds[at] !== kinds[place]) return place;
  return start;
}

/** The digits from `from` up to `to`, at most `limit` runs of them. */
export function runsOf(
  digits: DigitList,
  [from, to]: [number, number],
  limit: number,
  least = LEAST_RUN,
): Run[] {
  const runs: Run[] = [];
  for (let start = from; start < to && runs.length < limit; ) {
    let length = 1;
    while (start + length < to && digits.kinds[start + length] === digits.kinds[start]) length++;
    if (length < least) length = 1;
    runs.push({ label: digits.label(start), tone: digits.tone(start), start, length });
    start += length;
  }
  return runs;
}

export function RunText({
  run: { label, length },
  isSubstitution,
}: {
  run: Run;
  isSubstitution?: boolean;
}): JSX.Element {
  if (isSubstitution)
    return (
      <>
        σ<sub>{shorten(label)}</sub>
        {length > 1 && <sup>{length}</sup>}
      </>
    );
  // A raised count would read as a power of the digit.
  return (
    <>
      {shorten(label)}
      {length > 1 && <small class="times">×{count(length)}</small>}
    </>
  );
}

export function Digits({
  digits,
  from = 0,
  limit,
}: {
  digits: DigitList;
  from?: number;
  limit: number;
}): JSX.Element {
  const runs = runsOf(digits, [from, digits.length], limit + 1);
  return (
    <span class="digits">
      {runs.slice(0, limit).map((run) => (
        <Chip key={run.start} index={run.tone}>
          <RunText run={run} />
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
      style={{ "--columns": rows.length }}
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
  is: "exact" | "certified" | "estimate" | "rounded" | "sampled" | "lower bound";
}): JSX.Element {
  return <span class="kind">{is}</span>;
}
