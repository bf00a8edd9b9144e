// What stands in for a view that cannot show the present point or algorithm, with ways onward.
import type { JSX } from "preact";
import { chooseAlgorithm, facts } from "../state/algorithm";
import { INITIAL, type State } from "../state/fields";
import { coordinates } from "../state/orbit";
import { update } from "../state/store";
import { View } from "../view/View";

/** Three coordinates, or those and a finite list of branches. */
export type Need = "plane" | "list";

export const isMet = (need: Need | undefined): boolean =>
  !need || (coordinates.value === 3 && (need === "plane" || !facts.value.hasQuotients));

const GENERAL: [State["panel"], string][] = [
  ["orbit", "Orbit"],
  ["words", "Letters"],
  ["balance", "Balance"],
  ["complexity", "Complexity"],
  ["exponents", "Exponents"],
  ["periods", "Periods"],
];

export function Needs(): JSX.Element {
  const size = coordinates.value;
  return (
    <View
      text={
        <p class="note" role="status">
          {size === 3
            ? `This view needs a finite list of branches, and ${facts.value.name} has infinitely many.`
            : `This view needs three coordinates, and the point has ${size}.`}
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
