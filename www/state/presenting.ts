// Presenting: full screen and large type.
import { state, update } from "./store";

export function togglePresenting(): void {
  const isStarting = state.show.peek() !== "large";
  update({ show: isStarting ? "large" : "page" }, "correction");
  // Large type is still of use where full screen is refused.
  if (isStarting) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) void document.exitFullscreen();
  if (isStarting) dropFocus();
}

/** A button with the focus would take the space bar, which a lecturer needs for playing. */
function dropFocus(): void {
  if (document.activeElement instanceof HTMLButtonElement) document.activeElement.blur();
}

export function followPresenting(): void {
  addEventListener("click", ({ detail }) => detail > 0 && state.show.peek() === "large" && dropFocus());
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement && state.show.peek() === "large") update({ show: "page" }, "correction");
  });
}
