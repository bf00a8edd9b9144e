// The choices of what Balance measures.
import type { JSX } from "preact";
import { sizedFacts } from "../../state/orbit";
import { state, update } from "../../state/store";
import { isTyped } from "../../state/typed";
import { Check, Select } from "../../ui/fields";

/** A typed word and a factor are always counted letter by letter. */
export const isOfPrefix = (): boolean =>
  state.scope.value === "prefix" || state.letters.value !== "" || state.factor.value !== "";

export function ScopeChoice(): JSX.Element {
  return (
    <Select
      label="of"
      value={isOfPrefix() ? "prefix" : "language"}
      options={[
        ["language", "the language"],
        ["prefix", "a finite word"],
      ]}
      onChange={(scope) =>
        update({ scope, figure: "", ...(scope === "language" && { letters: "", factor: "" }) })
      }
    />
  );
}

/** Images can be reordered where a list has them all. */
export const canReorder = (): boolean => sizedFacts.value.definition !== undefined;

export function OrderChoice(): JSX.Element | null {
  if (!canReorder() || isTyped.value) return null;
  return (
    <Check
      label="compare with reordered images"
      checked={state.order.value === "changed"}
      onChange={(isOn) => update({ order: isOn ? "changed" : "given", figure: "" })}
    />
  );
}
