// Two windows that show a balance: where they are, and how they begin and end.
import type { JSX } from "preact";
import type { WrittenWindows } from "../../generated/engine.js";
import { type Cell, shorten } from "../../ui/format";
import { Part } from "../../ui/Part";
import { Letters } from "../../ui/symbols";
import { Table } from "../../ui/Table";
import { magnitude, underFirst } from "./deep";

/** A long integer is shown by its ends, and in full when it is opened. */
function integer(digits: string): Cell {
  const short = shorten(digits);
  const shown = (
    <details class="integer">
      <summary>{short}</summary>
      {digits}
    </details>
  );
  return short === digits ? digits : { text: digits, shown };
}

export function Windows({ alphabet, ...pair }: WrittenWindows & { alphabet: string }): JSX.Element {
  const { counted, letter, depth, length, starts, counts, ends } = pair;
  const isWhole = BigInt(length) <= [...ends[0][0]].length;
  const letters = (word: string): Cell => ({
    text: word,
    shown: <Letters word={word} alphabet={alphabet} />,
  });
  const rows: Cell[][] = [
    ["starts at", ...starts.map((start) => integer(String(BigInt(start) + 1n)))],
    ["length", integer(length), integer(length)],
    [`count of ${counted}`, ...counts.map(integer)],
    [isWhole ? "letters" : "begins", ...ends.map(([first]) => letters(first))],
    ...(isWhole ? [] : [["ends", ...ends.map(([, last]) => letters(last))]]),
  ];
  return (
    <Part name="windows">
      <div class="windows">
        <Table title="Two windows that show it" head={["window", "richer", "poorer"]} rows={rows} wraps />
        <p class="aside">
          Their length is {magnitude(length)}, and they lie in the image of {letter} {underFirst(depth)}. A
          separate count has checked them.
        </p>
      </div>
    </Part>
  );
}
