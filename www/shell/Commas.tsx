// A point such as `1,2,pi,e` has three coordinates if its first comma is a decimal one, and four if not.
import type { JSX } from "preact";
import type { Orbit } from "../engine/orbit";
import { spec } from "../state/algorithm";
import { state, update } from "../state/store";
import { useCall } from "../ui/tasks";

/** Offers the other reading of a point that has no space after any comma. */
export function Commas({ traced }: { traced: Orbit }): JSX.Element | null {
  const typed = state.point.value;
  const mayBeEither = /\d,\d/.test(typed) && !/,\s/.test(typed) && typed.split(",").length > 3;
  const point = typed.replaceAll(",", ", ");
  const other = useCall("countCoordinates", mayBeEither ? [{ algorithm: spec.value, point }] : undefined);
  const size = (!other.error.value && other.value.value) || 0;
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
