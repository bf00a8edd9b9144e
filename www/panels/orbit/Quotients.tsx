// An orbit read with its runs grouped into partial quotients.
import type { JSX } from "preact";
import { facts } from "../../state/algorithm";
import { type Orbit, stop, stops } from "../../state/orbit";
import { count } from "../../ui/format";
import { Inline } from "../../ui/Prose";
import { Chip } from "../../ui/symbols";

const [BEFORE, SHOWN] = [4, 16];

export function Quotients({ traced: { digits, end } }: { traced: Orbit }): JSX.Element {
  const first = Math.max(0, stop.value - BEFORE);
  const [...starts] = stops.value.subarray(first, first + SHOWN + 1);
  return (
    <p data-quotients>
      <Inline
        text={
          facts.value.hasQuotients
            ? "The digits are quotients already. Their runs have the lengths "
            : "The [[partial quotients|partial quotient]]: "
        }
      />
      {first > 0 && "… "}
      {starts.slice(1).map((next, index) => {
        const start = starts[index] ?? 0;
        // The last run may go on past the steps that were computed.
        const text = `${next === digits.length && !end ? "≥\u00a0" : ""}${count(next - start)}`;
        return (
          <span key={start}>
            <Chip index={digits.tone(start)}>
              {first + index === stop.value ? <strong>{text}</strong> : text}
            </Chip>{" "}
          </span>
        );
      })}
      {starts.at(-1) !== digits.length && "…"}
    </p>
  );
}
