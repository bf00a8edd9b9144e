// The point as the engine read it.
import type { JSX } from "preact";
import { facts } from "../state/algorithm";
import { orbit } from "../state/orbit";
import { typeset } from "../ui/format";
import { Formula } from "../ui/Prose";
import { useBehind } from "../ui/tasks";

/** Seven digits at most, without the zeros at the end, and without a power of ten if they need none. */
const short = (decimal: string): string =>
  /e[4-6]$/.test(decimal) ? String(Number(decimal)) : typeset(decimal.replace(/\.?0+e/, "e"));

export function Reading(): JSX.Element {
  const traced = useBehind(orbit.value);
  const sorted = facts.value.definition.domain === "sorted" && !traced?.directed ? ", sorted" : "";
  const decimals = traced && `${sorted} ≈ (${traced.decimals.map(short).join(", ")})`;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long reading scrolls, by keyboard too
    <output class={traced?.tex.includes("\\frac") ? "as-read tall" : "as-read"} tabIndex={0} aria-live="off">
      {traced && (
        <>
          <span class="label">read as</span> <Formula source={traced.tex} display={false} />
          {decimals}
        </>
      )}
    </output>
  );
}
