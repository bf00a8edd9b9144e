// The algorithm, the point, and the ways out of the page.
import type { JSX } from "preact";
import { pool } from "../engine/load";
import { spec } from "../state/algorithm";
import { openDialog } from "../state/dialog";
import { CLICKED } from "../state/orbit";
import { togglePresenting } from "../state/presenting";
import { state, update } from "../state/store";
import { leavingRules } from "../state/typed";
import { TextField } from "../ui/fields";
import { Part } from "../ui/Part";
import { Inline } from "../ui/Prose";
import { AlgorithmChoice, OtherAlgorithms } from "./AlgorithmChoice";
import { Reading } from "./Reading";

export function PointField(): JSX.Element {
  const check = (point: string, signal: AbortSignal): Promise<unknown> =>
    pool.call("orbit", [{ algorithm: spec.peek(), point }, 0], signal);
  return (
    <Part name="point">
      <TextField
        label="point"
        value={state.point.value}
        placeholder="1, e, pi  or  4 (123)^inf"
        check={check}
        context={state.algorithm.value}
        remedy={(point) => <OtherAlgorithms point={point} />}
        // A lesson may ask for a guess before the point moves.
        waitsForEnter={state.tour.value !== ""}
        onCommit={(point) => update({ point, phase: 0, ...leavingRules() })}
      >
        {CLICKED.test(state.point.value) && (
          <span class="why">
            <Inline text="[[why +√2?|clicked point]]" />
          </span>
        )}
        <Reading />
      </TextField>
    </Part>
  );
}

export function Header(): JSX.Element {
  return (
    <header class="header">
      <h1>Reverse Explorer</h1>
      <AlgorithmChoice />
      <PointField />
      <nav aria-label="Page">
        <button type="button" class="tours" onClick={() => openDialog("tours")}>
          Tour
        </button>
        <button type="button" onClick={() => openDialog("share")}>
          Share
        </button>
        <button type="button" onClick={() => openDialog("export")}>
          Export
        </button>
        <button
          type="button"
          class="present"
          aria-pressed={state.show.value === "large"}
          onClick={togglePresenting}
        >
          Present
        </button>
        <button type="button" aria-label="Help: keys, terms and theme" onClick={() => openDialog("help")}>
          ?
        </button>
      </nav>
    </header>
  );
}
