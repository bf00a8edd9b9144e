// Who approximates best: the family in three coordinates, and its members as the coordinates grow.
import type { JSX } from "preact";
import { state, update } from "../../state/store";
import { Segments } from "../../ui/fields";
import { Coordinates } from "./Coordinates";
import { Family } from "./Family";

export default function Ranking(): JSX.Element {
  const isFamily = state.among.value === "family";
  const Shown = isFamily ? Family : Coordinates;
  return (
    <Shown
      choice={
        <div class="row">
          <span class="label">coordinates</span>
          <Segments
            label="The number of coordinates"
            options={[
              ["three", isFamily, () => update({ among: "family", figure: "" })],
              ["from 2 to 16", !isFamily, () => update({ among: "coordinates", figure: "" })],
            ]}
          />
        </div>
      }
    />
  );
}
