// Which keys the page as a whole may take.
import { isLent, state } from "../state/store";

export function isInside({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

export function isElsewhere(event: KeyboardEvent): boolean {
  return (
    event.ctrlKey ||
    event.metaKey ||
    event.altKey ||
    event.defaultPrevented ||
    isLent.peek() ||
    isInside(event, "dialog")
  );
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
