// The algorithm, the point, and the ways out of the page.
import type { JSX } from "preact";
import { pool } from "../engine/load";
import { choices, chooseAlgorithm, spec } from "../state/algorithm";
import { state, update } from "../state/store";
import { Select, TextField } from "../ui/fields";
import { openDialog } from "./dialogs";
import { togglePresenting } from "./keys";

export function Header(): JSX.Element {
  const check = (point: string, signal: AbortSignal): Promise<unknown> =>
    pool.call("orbit", [{ algorithm: spec.peek(), point }, 0], signal);
  return (
    <header class="header">
      <h1>Reverse Explorer</h1>
      <Select
        label="algorithm"
        value={state.algorithm.value}
        options={choices.value}
        onChange={chooseAlgorithm}
      />
      <TextField
        label="point"
        value={state.point.value}
        placeholder="1, e, pi  or  4 (123)^inf"
        check={check}
        onCommit={(point) => update({ point })}
      />
      <nav aria-label="Page">
        <button type="button" onClick={() => openDialog("tours")}>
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
