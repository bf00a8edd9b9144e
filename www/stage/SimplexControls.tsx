// The depth and the colours of the cylinders.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { colouring, facts } from "../state/algorithm";
import { FIELDS } from "../state/fields";
import { backdrop } from "../state/stage";
import { state, update } from "../state/store";
import { Select, Slider, WholeField } from "../ui/fields";

const REACH = 30;

export function StageControls(): JSX.Element {
  const [depth, { hasGasket, hasDensity }] = [state.depth.value, facts.value];
  // The slider grows to take in a deep cylinder, and shrinks again with the whole simplex in view.
  const most = useRef(REACH);
  if (depth > most.current) most.current = Math.min(depth + REACH, FIELDS.depth.most);
  if (depth <= REACH && !state.view.value) most.current = REACH;
  const missing = hasGasket ? "" : " (needs Arnoux-Rauzy branches)";
  return (
    <div class="stage-controls row" inert={backdrop.value?.under !== undefined}>
      <WholeField label="depth" name="depth" />
      <Slider
        label="Depth of the cylinders"
        value={depth}
        most={most.current}
        onChange={(depth) => update({ depth }, "gesture")}
      />
      <Select
        label="colour"
        value={colouring.value}
        options={[
          ["digit", "last digit"],
          ["measure", hasDensity ? "measure" : "area"],
          ["distortion", "distortion"],
          ["gasket", `Rauzy gasket${missing}`, !hasGasket],
          ["jump", `return time${missing}`, !hasGasket],
        ]}
        onChange={(colour) => update({ colour })}
      />
    </div>
  );
}
