// A list of mistakes, by their lines.
import type { JSX } from "preact";
import type { Mistake } from "./file/lesson";

const SHOWN = 20;

export function Mistakes({ mistakes }: { mistakes: Mistake[] }): JSX.Element {
  const sorted = mistakes.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
  return (
    <ul class="mistakes">
      {sorted.slice(0, SHOWN).map(({ line, message }, index) => (
        <li key={index}>
          {line !== undefined && <strong>Line {line}. </strong>}
          {message}
        </li>
      ))}
      {sorted.length > SHOWN && <li>There are {sorted.length - SHOWN} more.</li>}
    </ul>
  );
}
