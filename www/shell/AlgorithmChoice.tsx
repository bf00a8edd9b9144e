// The choice of the algorithm, and the ways onward when it and the point differ in their number of coordinates.
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { choices, choicesFor, chooseAlgorithm, nameIn } from "../state/algorithm";
import { INITIAL } from "../state/fields";
import { coordinates } from "../state/orbit";
import { state, update } from "../state/store";
import { leavingRules } from "../state/typed";
import { Select } from "../ui/fields";
import { useCall } from "../ui/tasks";

/** An algorithm that takes any number of coordinates, and any point of them. */
const GENERAL = "jacobi-perron";
/** An entry of the menu that leads to the editor. */
const EDITOR = "editor";

/** Offers the algorithms that take a refused point, if its number of coordinates is the trouble. */
export function OtherAlgorithms({ point }: { point: string }): JSX.Element | null {
  const tried = useCall("countCoordinates", [{ algorithm: GENERAL, point }]);
  const others = choicesFor((!tried.error.value && tried.value.value) || 3);
  if (others.some(([id]) => id === state.algorithm.value)) return null;
  return (
    <>
      {others.map(([id, name]) => (
        <button type="button" key={id} onClick={() => chooseAlgorithm(id, { point })}>
          Use {name}
        </button>
      ))}
    </>
  );
}

/** An algorithm that cannot take the point is not chosen until the user lets the point go. */
export function AlgorithmChoice(): JSX.Element {
  const size = coordinates.value;
  const [wanted, setWish] = useState<string>();
  useLayoutEffect(() => setWish(undefined), [state.algorithm.value, state.point.value]);
  const fits = (id: string): boolean => choicesFor(size).some(([own]) => own === id);
  const nameOf = (id: string): string =>
    nameIn(size, id, choices.value.find(([own]) => own === id)?.[1] ?? id);
  const labelOf = (id: string, name: string): string =>
    !fits(id) ? `${name} (needs 3)` : nameIn(size, id, name);
  const choose = (id: string, point = state.point.peek()): void => {
    setWish(undefined);
    chooseAlgorithm(id, { point, ...leavingRules() });
  };
  return (
    <>
      <Select
        label="algorithm"
        value={wanted ?? state.algorithm.value}
        options={[
          ...choices.value.map(([id, name]): [string, string] => [id, labelOf(id, name)]),
          [EDITOR, "Write your own…"],
        ]}
        onChange={(id) =>
          id === EDITOR
            ? update({ panel: "editor", figure: "", tour: "", page: 1 })
            : fits(id)
              ? choose(id)
              : setWish(id)
        }
      />
      {wanted && (
        <div class="row mismatch">
          <span class="error" role="alert">
            {nameOf(wanted)} needs three coordinates, and the point has {size}.
          </span>
          <button type="button" onClick={() => choose(wanted, INITIAL.point)}>
            Use the point (1, e, π)
          </button>
          <button type="button" onClick={() => setWish(undefined)}>
            Stay with {nameOf(state.algorithm.value)}
          </button>
        </div>
      )}
    </>
  );
}
