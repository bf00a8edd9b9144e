// A language's balance, with the mark that says whether it is decided.
import type { JSX } from "preact";
import type { Imbalance } from "../../generated/engine.js";
import { Kind } from "../../ui/symbols";
import { inWords } from "./deep";

export function BalanceValue({ of }: { of: Imbalance }): JSX.Element {
  return (
    <>
      <strong>{inWords(of)}</strong> <Kind is={of.kind === "atLeast" ? "lower bound" : "exact"} />
    </>
  );
}
