// A point such as `1,2,pi,e` has three coordinates if its first comma is a decimal one, and four if not.
import type { JSX } from "preact";
import { spec } from "../state/algorithm";
import type { Orbit } from "../state/orbit";
import { state, update } from "../state/store";
import { useCall } from "../ui/tasks";

/** Offers the other reading of a point that has no space after any comma. */
export function Commas({ traced }: { traced: Orbit }): JSX.Element | null {
  const typed = state.point.value;
  const mayBeEither = /\d,\d/.test(typed) && !/,\s/.test(typed) && typed.split(",").length > 3;
  const point = typed.replaceAll(",", ", ");
  const other = useCall("orbit", mayBeEither ? [{ algorithm: spec.value, point }, 0] : undefined).value.value;
  const size = other?.decimals.length ?? 0;
  if (!mayBeEither || size <= traced.coordinates) return null;
  return (
    <div class="roots">
      <span class="label">A comma between digits was read as a decimal comma.</span>
      <button type="button" onClick={() => update({ point, phase: 0 })}>
        Read {size} coordinates
      </button>
    </div>
  );
}
