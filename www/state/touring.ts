// The way into a tour and out of it.
import type { State } from "./fields";
import { halt } from "./motion";
import { giveBack, home, personal, snapshot, update } from "./store";

/** Where the reader was before choosing a tour. */
let before: State | undefined;

/** Stops whatever plays, and opens a state. */
export function turnTo(target: State | undefined): void {
  giveBack();
  halt();
  if (target?.tour && !snapshot().tour) before = snapshot();
  update(target ?? {});
}

/** Goes back to where the tour was chosen, or else to the opening page. */
export function leaveTour(): void {
  // A lesson may have brought an algorithm of its own.
  const { definition, draft } = before ?? home();
  turnTo({ ...(before ?? home()), ...personal(), definition, draft });
  before = undefined;
}
