// The depth and the colours of the cylinders.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { colouring, facts, spec } from "../state/algorithm";
import { FIELDS } from "../state/fields";
import { state, update } from "../state/store";
import { Check, Select, Slider, TextField } from "../ui/fields";
import { Part } from "../ui/Part";
import { view } from "./dive";
import { trailOn } from "./steering";

const REACH = 30;
/** About as many levels as the automatic depth shows inside the cylinder that fills the view. */
const INSIDE = 3;

/** A fixed depth that shows about what the automatic one does. */
function depthInView(): number {
  if (!view.peek()) return 1;
  const filling = trailOn({
    algorithm: spec.peek(),
    view: view.peek(),
    viewport: { width: 800, height: 600 },
  });
  return Math.min(filling.length + INSIDE, FIELDS.depth.most);
}

function Depth(): JSX.Element {
  const depth = state.depth.value;
  const chosen = depth === "auto" ? 1 : depth;
  // The slider grows to take in a deep cylinder, and shrinks again with the whole simplex in view.
  const most = useRef(REACH);
  if (chosen > most.current) most.current = Math.min(chosen + REACH, FIELDS.depth.most);
  if (chosen <= REACH && !state.view.value) most.current = REACH;
  return (
    <div class="row">
      <TextField
        label="depth"
        value={
          depth === "auto" && !state.view.value && !["gasket", "jump"].includes(colouring.value)
            ? "1"
            : String(depth)
        }
        width={4}
        check={(text) => String(FIELDS.depth.parse(text))}
        onCommit={(text) => update({ depth: FIELDS.depth.parse(text) })}
      />
      <Slider
        label="Depth of the cylinders"
        value={chosen}
        most={most.current}
        onChange={(depth) => update({ depth }, "gesture")}
      />
      <Check
        label="follows the zoom"
        checked={depth === "auto"}
        onChange={(isAutomatic) => update({ depth: isAutomatic ? "auto" : depthInView() })}
      />
    </div>
  );
}

export function SimplexControls(): JSX.Element {
  const { hasGasket, hasDensity } = facts.value;
  const missing = hasGasket ? "" : " (needs Arnoux-Rauzy branches)";
  return (
    <div class="simplex-controls">
      <Part name="depth">
        <Depth />
      </Part>
      <Part name="colour">
        <Select
          label="colour"
          value={colouring.value}
          options={[
            ["nested", "nested: a hue, then shades"],
            ["digit", "last digit"],
            ["measure", hasDensity ? "measure" : "area"],
            ["distortion", "distortion"],
            ["gasket", `Rauzy gasket${missing}`, !hasGasket],
            ["jump", `return time${missing}`, !hasGasket],
          ]}
          onChange={(colour) => update({ colour })}
        />
      </Part>
    </div>
  );
}
