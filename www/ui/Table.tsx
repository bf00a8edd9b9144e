// A table that can be saved with its numbers in full.
import type { ComponentChildren, JSX } from "preact";
import { saveCsv } from "../files/csv";
import { saveLatex } from "../files/latex";
import { goToStep } from "../state/motion";
import { step } from "../state/orbit";
import { pointed, pointing } from "../state/pointer";
import { type Cell, shorten } from "./format";
import { SaveMenu } from "./Menu";

export const textOf = (cell: Cell): string => (typeof cell === "string" ? cell : cell.text);

interface Props {
  title: string;
  head: readonly string[];
  /** The first cell of a row names it. */
  rows: readonly (readonly Cell[])[];
  /** The step of the orbit that each row stands for. */
  steps?: readonly number[];
  /** Whether its cells are words, which may take several lines. */
  wraps?: boolean;
}

function Row({ own, children }: { own: number | undefined; children: ComponentChildren }): JSX.Element {
  if (own === undefined) return <tr>{children}</tr>;
  return (
    <tr
      class="step"
      aria-current={own === step.value ? "step" : undefined}
      data-pointed={own === pointed.value || undefined}
      onClick={() => goToStep(own)}
      {...pointing(own)}
    >
      {children}
    </tr>
  );
}

export function Table({ title, head, rows, steps, wraps }: Props): JSX.Element {
  const texts = (): (readonly string[])[] => [head, ...rows.map((row) => row.map(textOf))];
  const show = (cell: Cell): ComponentChildren =>
    typeof cell === "string"
      ? shorten(cell)
          .replaceAll(")/", ") / ")
          .replace(/(\d{12})\//g, "$1 / ")
          .replace(/^-(?=\d)/, "−")
      : cell.shown;
  return (
    <figure>
      <figcaption>
        <span>{title}</span>
        <SaveMenu
          what={`table: ${title}`}
          actions={[
            ["CSV", () => saveCsv(title, texts())],
            ["LaTeX", () => saveLatex(title, texts())],
          ]}
        />
      </figcaption>
      <Scroller label={title}>
        <table class={wraps ? "wraps" : undefined}>
          <thead>
            <tr>
              {head.map((name) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([first = "", ...cells], index) => (
              <Row key={index} own={steps?.[index]}>
                <th scope="row">{show(first)}</th>
                {cells.map((cell, column) => (
                  <td key={column} class={textOf(cell).length > 24 ? "long" : undefined}>
                    {show(cell)}
                  </td>
                ))}
              </Row>
            ))}
          </tbody>
        </table>
      </Scroller>
    </figure>
  );
}

/** A box that scrolls, by keyboard too. */
export function Scroller({
  label,
  children,
  tall,
}: {
  label: string;
  children: ComponentChildren;
  tall?: boolean;
}): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling box must be reachable by keyboard
    <section class={tall ? "scroller tall" : "scroller"} aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}
