// What stands in for a view that cannot show the present point or algorithm, with ways onward.
import type { JSX } from "preact";
import { chooseAlgorithm, facts } from "../state/algorithm";
import { INITIAL, type State } from "../state/fields";
import { coordinates } from "../state/orbit";
import { update } from "../state/store";
import { backToRules, isTyped, takesRules } from "../state/typed";
import { View } from "../view/View";

/** Each need is three coordinates, and perhaps something of the algorithm. */
export type Need = "plane" | "list" | "reverse" | "theorem";

/** What is missing, as a sentence; empty if nothing is. */
export function lack(need: Need | undefined): string {
  if (!need || isTyped.value) return "";
  if (coordinates.value !== 3)
    return `This view needs three coordinates, and the point has ${coordinates.value}.`;
  const { name, hasQuotients, isReverse, hasTheorem } = facts.value;
  const missing = {
    plane: "",
    list: hasQuotients && `This view needs a finite list of branches, and ${name} has infinitely many.`,
    reverse:
      !isReverse && `This view follows an argument of the paper that is for Reverse alone, not for ${name}.`,
    theorem:
      !hasTheorem &&
      `The theorem is about the substitutions of Reverse alone, and those of ${name} are others.`,
  };
  return missing[need] || "";
}

const GENERAL: [State["panel"], string][] = [
  ["orbit", "Orbit"],
  ["words", "Letters"],
  ["balance", "Balance"],
  ["complexity", "Complexity"],
  ["exponents", "Exponents"],
  ["periods", "Periods"],
];

export function Needs({ lacking }: { lacking: string }): JSX.Element {
  const size = coordinates.value;
  return (
    <View
      text={
        <p class="note" role="status">
          {lacking}
        </p>
      }
      controls={
        <>
          <div class="row">
            <button
              type="button"
              class="primary"
              onClick={() =>
                size === 3 ? chooseAlgorithm(INITIAL.algorithm) : update({ point: INITIAL.point, phase: 0 })
              }
            >
              {size === 3 ? "Use Reverse" : "Use the point (1, e, π)"}
            </button>
            {takesRules.value && (
              <button type="button" onClick={() => update(backToRules())}>
                Type a substitution
              </button>
            )}
          </div>
          <div class="row">
            <span class="label">or go to</span>
            {GENERAL.map(([panel, name]) => (
              <button type="button" key={panel} onClick={() => update({ panel, figure: "" })}>
                {name}
              </button>
            ))}
          </div>
        </>
      }
    />
  );
}
