// What a proof and an estimate each bring to the view of λ2.
import type { ComponentChildren } from "preact";
import type { Exponents } from "../../engine/lyapunov";
import type { Overlay } from "../../stage/layers";
import { estimated, signed } from "../../ui/format";

/** Its ends, and its caption. */
export type Interval = [[number, number], string];

export interface Side {
  /** Ever narrower. */
  intervals: Interval[];
  /** Values to compare with, and their names. */
  marks?: [number, string][];
  /** A picture on the simplex, while a link has it enlarged. */
  simplex?: Overlay;
  controls?: ComponentChildren;
  headline?: ComponentChildren;
  result?: ComponentChildren;
  details?: ComponentChildren;
}

/** Two standard errors on each side of λ2. */
export function intervalOf({ lambda, stderr }: Exponents): Interval {
  const [value = 0, error = 0] = [lambda[1], stderr[1]];
  return [
    [value - 2 * error, value + 2 * error],
    `estimated: λ₂ ≈ ${signed(estimated([value, error]))} (bar: ± 2 standard errors)`,
  ];
}
