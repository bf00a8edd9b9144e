// A cloud of points spreading under the map, on the simplex.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { BRANCHES, type Overlay } from "../../stage/layers";
import { facts, spec } from "../../state/algorithm";
import { orbit } from "../../state/orbit";
import { state } from "../../state/store";
import { count } from "../../ui/format";
import { Outcome } from "../../ui/Outcome";
import { Part } from "../../ui/Part";
import { Prose } from "../../ui/Prose";
import { useCall } from "../../ui/tasks";
import { View } from "../../view/View";
import { Player } from "../Player";

export default function Mixing(): JSX.Element {
  const [traced, steps] = [orbit.value, state.spread.value];
  const centre = useMemo(() => traced && Float64Array.from(traced.position(0)), [traced]);
  const cloud = useCall("cloud", centre && [spec.value, centre, steps]);
  const points = cloud.value.value?.points;
  const overlay = useMemo(
    (): Overlay => ({
      under: [{ partition: BRANCHES }],
      over: [{ key: BRANCHES }, ...(points ? [{ dots: { points, digits: [], labels: [] } }] : [])],
      description: `A cloud of ${points?.length ?? 0} points, ${steps} steps after leaving a small patch.`,
    }),
    [points],
  );
  return (
    <View
      simplex={overlay}
      text={
        <Prose text="Points start in a small patch around the selected one, and all follow the map. The steps stretch the patch and cut it along the branches. Under an [[ergodic]] map that mixes, the cloud soon forgets where it began." />
      }
      controls={
        <Part name="cloud">
          <Player name="spread" start="Release the cloud" unit="step" label="Steps of the cloud" />
        </Part>
      }
      result={
        <Outcome job={cloud}>
          {({ points }) => (
            <p class="aside">
              {count(points.length)} points, in floating point: the cloud is right as a whole, not point by
              point. Any that fall into a gap are dropped.
            </p>
          )}
        </Outcome>
      }
      details={
        facts.value.isReverse && (
          <Prose text="Click near the corner $x_1$ and release it again. The corner is a fixed point that repels only slowly, so the cloud takes far longer to leave. That is why the density is so large there." />
        )
      }
    />
  );
}
