// A small menu of downloads.
import type { JSX } from "preact";
import { messageOf } from "../engine/calls";
import { notify } from "../state/notices";

export type Action = readonly [name: string, run: () => unknown];

/** Runs an action, and tells the reader if it fails. */
export async function attempt([name, run]: Action): Promise<void> {
  try {
    await run();
  } catch (error) {
    notify(`${name} failed. ${messageOf(error)}`);
  }
}

export function SaveMenu({ what, actions }: { what: string; actions: readonly Action[] }): JSX.Element {
  return (
    <details class="save" name="save">
      <summary aria-label={`Save ${what}`}>save</summary>
      <div>
        {actions.map((action) => (
          <button
            type="button"
            key={action[0]}
            onClick={({ currentTarget }) => {
              currentTarget.closest("details")?.removeAttribute("open");
              void attempt(action);
            }}
          >
            {action[0]}
          </button>
        ))}
      </div>
    </details>
  );
}
