// Keys that work anywhere on the page, and presenting.
import { togglePlay } from "../stage/Transport";
import { goToStop, stop } from "../state/orbit";
import { state, update } from "../state/store";
import { openDialog } from "./dialogs";

export function togglePresenting(): void {
  const isStarting = state.show.peek() !== "large";
  update({ show: isStarting ? "large" : "page" });
  // Large type is still of use where full screen is refused.
  if (isStarting) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) void document.exitFullscreen();
}

/** 1 or -1 if the key goes forward or back. A clicker sends Page Down and Page Up. */
export function directionOf(event: KeyboardEvent): number | undefined {
  const isPaging = state.tour.peek() !== "" || state.show.peek() === "large";
  const keys: Record<string, number> = {
    ArrowRight: 1,
    ArrowLeft: -1,
    ...(isPaging ? { PageDown: 1, PageUp: -1 } : {}),
  };
  const isTaken =
    event.key.startsWith("Arrow") &&
    (event.shiftKey || isInside(event, "input, select, textarea, [role=tab]"));
  return isTaken || isElsewhere(event) ? undefined : keys[event.key];
}

function isInside({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

function isElsewhere(event: KeyboardEvent): boolean {
  return (
    event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented || isInside(event, "dialog")
  );
}

function onKey(event: KeyboardEvent): void {
  if (isElsewhere(event) || isInside(event, "input[type=text], select, textarea, .scroller")) return;
  const direction = directionOf(event);
  if (direction) goToStop(stop.peek() + direction);
  else if (event.key === "." || event.key === ",") goToStop(stop.peek() + (event.key === "." ? 1 : -1));
  else if (event.key === "?") openDialog("help");
  else if (event.key === "f" && ["page", "large"].includes(state.show.peek())) togglePresenting();
  else if (event.key === "Escape" && state.show.peek() === "large") togglePresenting();
  else if (event.key === " " && !isInside(event, "button, summary, input, a")) togglePlay();
  else return;
  event.preventDefault();
}

export function followKeys(): void {
  addEventListener("keydown", onKey);
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement && state.show.peek() === "large") update({ show: "page" });
  });
}
