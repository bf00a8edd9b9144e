// Rigorous bounds on λ2, by whichever method applies.
import type { JSX } from "preact";
import { facts } from "../../state/algorithm";
import { state } from "../../state/store";
import { Enclosing } from "./Enclosing";
import { NoDensity } from "./NoDensity";
import { Sums } from "./Sums";

export default function Proof(): JSX.Element {
  const [{ hasDensity, isReverse }, method] = [facts.value, state.method.value];
  if (!hasDensity) return <NoDensity />;
  return method === "corrector" || !isReverse ? <Enclosing /> : <Sums method={method} />;
}
