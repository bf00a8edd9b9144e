// What was chosen in Cylinders and still lies under the trail, with the way back to the plain picture.
import type { JSX } from "preact";
import { state, update } from "../../state/store";

export function Backdrop(): JSX.Element | null {
  const [depth, word] = [state.depth.value, state.cylinder.value];
  const isDeep = depth !== "auto" && depth > 1;
  if (!isDeep && !word) return null;
  return (
    <p class="row aside">
      <span class="grow">
        {isDeep && `The cylinders of depth ${depth} are drawn. `}
        {word && "The one that you selected is outlined."}
      </span>
      <button type="button" onClick={() => update({ depth: "auto", cylinder: "", band: "" })}>
        Clear
      </button>
    </p>
  );
}
