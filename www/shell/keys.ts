// Keys that work anywhere on the page.
import { openDialog } from "../state/dialog";
import { player, stepBy, stepping, togglePlay } from "../state/motion";
import { togglePresenting } from "../state/presenting";
import { state } from "../state/store";
import { directionOf, isElsewhere, isInside } from "../ui/keys";

function onKey(event: KeyboardEvent): void {
  if (isElsewhere(event) || isInside(event, "input[type=text], select, textarea, .scroller")) return;
  const [direction, hasSteps] = [directionOf(event) ?? { ".": 1, ",": -1 }[event.key], stepping.peek()];
  const isTaken = isInside(event, "button, summary, a, input:not([type=range])");
  if (direction && hasSteps) stepBy(direction);
  else if (event.key === "?") openDialog("help");
  else if (event.key === "f" && ["page", "large"].includes(state.show.peek())) togglePresenting();
  else if (event.key === "Escape" && state.show.peek() === "large") togglePresenting();
  else if (event.key === " " && !isTaken && (hasSteps || player.peek())) togglePlay();
  else return;
  event.preventDefault();
}

export function followKeys(): void {
  addEventListener("keydown", onKey);
}
