// A cloud of points spreading under the map, on the simplex.
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { spec } from "../../state/algorithm";
import { prefersStill } from "../../state/appearance";
import { FIELDS } from "../../state/fields";
import { orbit } from "../../state/orbit";
import { useBackdrop } from "../../state/stage";
import { state, update } from "../../state/store";
import { Slider } from "../../ui/fields";
import { count } from "../../ui/format";
import { Outcome } from "../../ui/Outcome";
import { Prose } from "../../ui/Prose";
import { useCall } from "../../ui/tasks";

export default function Mixing(): JSX.Element {
  const [traced, steps] = [orbit.value, state.spread.value];
  const centre = useMemo(() => traced && Float64Array.from(traced.position(0)), [traced]);
  const cloud = useCall("cloud", centre && [spec.value, centre, steps]);
  const points = cloud.value.value?.points;
  useBackdrop(
    () =>
      points && {
        under: [{ partition: { depth: 1, colouring: "digit" } }],
        over: [{ dots: { points, digits: [] } }],
        description: `A cloud of ${points.length} points, ${steps} steps after leaving a small patch.`,
      },
    [points],
  );
  const [isPlaying, setPlaying] = useState(false);
  useEffect(() => {
    if (!isPlaying) return;
    const advance = (): void => {
      if (state.spread.peek() < FIELDS.spread.most) update({ spread: state.spread.peek() + 1 }, "gesture");
      else setPlaying(false);
    };
    const timer = setInterval(advance, prefersStill.peek() ? 1500 : 400);
    return () => clearInterval(timer);
  }, [isPlaying]);
  const toggle = (): void => {
    if (!isPlaying) update({ spread: 0 });
    setPlaying(!isPlaying);
  };
  return (
    <>
      <Prose text="Points start in a small patch around the selected one, and all follow the map. Each step stretches the patch and cuts it along the branches. Under an [[ergodic]] map that mixes, the cloud soon forgets where it began." />
      <div class="row">
        <button type="button" class="primary" onClick={toggle}>
          {isPlaying ? "Stop" : "Release the cloud"}
        </button>
        <span class="counter">step {steps}</span>
        <Slider
          label="Steps of the cloud"
          value={steps}
          most={FIELDS.spread.most}
          onChange={(spread) => update({ spread }, "gesture")}
        />
      </div>
      <Outcome job={cloud}>
        {({ points }) => (
          <p class="aside">
            {count(points.length)} points, in floating point: the cloud is right as a whole, not point by
            point. Any that fall into a gap are dropped.
          </p>
        )}
      </Outcome>
      <Prose text="Click near a corner and release it again. The corner is a fixed point that repels only slowly, so the cloud takes far longer to leave. That is why the density is so large there." />
    </>
  );
}
