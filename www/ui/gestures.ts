// Turns pointer, wheel and key events into picking, dragging, panning and zooming.

export type Pixel = [x: number, y: number];

export interface Gestures {
  /** What was at `at` moves by `by` and grows `2^zoom` times. */
  move(at: Pixel, by: Pixel, zoom: number): void;
  reset(): void;
  /** Whether a drag with one pointer picks instead of panning. */
  dragPicks?(): boolean;
  pick?(at: Pixel, isDragging: boolean): void;
  hover?(at: Pixel | undefined): void;
  release?(): void;
}

/** A press that moves less than this is a click. */
const SLOP = 4;
const KEY_PAN = 40;
const KEY_ZOOM = 0.5;
export const ARROWS: Record<string, Pixel> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export const centreOf = (element: HTMLElement): Pixel => [element.clientWidth / 2, element.clientHeight / 2];

/** `current` gives the handlers at the time of each event. Returns a function that detaches them. */
export function attachGestures(element: HTMLElement, current: () => Gestures): () => void {
  const detach = new AbortController();
  const on = <K extends keyof HTMLElementEventMap>(
    type: K,
    handle: (event: HTMLElementEventMap[K]) => void,
  ): void => element.addEventListener(type, handle, { signal: detach.signal, passive: false });
  const pointers = new Map<number, Pixel>();
  let mode: "press" | "pick" | "pan" = "press";
  const pixelOf = ({ clientX, clientY }: MouseEvent): Pixel => {
    const { left, top } = element.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const gap = (a: Pixel, b: Pixel): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

  on("pointerdown", (event) => {
    if (event.button > 1) return;
    if (event.isTrusted) element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pixelOf(event));
    mode = pointers.size > 1 || event.button === 1 || event.shiftKey ? "pan" : "press";
  });
  on("pointermove", (event) => {
    const [before, now] = [pointers.get(event.pointerId), pixelOf(event)];
    current().hover?.(before || event.pointerType === "touch" ? undefined : now);
    if (!before || (mode === "press" && gap(before, now) < SLOP)) return;
    if (mode === "press") mode = current().dragPicks?.() ? "pick" : "pan";
    pointers.set(event.pointerId, now);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    const by: Pixel = [now[0] - before[0], now[1] - before[1]];
    if (mode === "pick") current().pick?.(now, true);
    else if (!other) current().move(before, by, 0);
    else {
      const middle: Pixel = [(before[0] + other[0]) / 2, (before[1] + other[1]) / 2];
      current().move(
        middle,
        [by[0] / 2, by[1] / 2],
        Math.log2((gap(now, other) + 1) / (gap(before, other) + 1)),
      );
    }
  });
  for (const type of ["pointerup", "pointercancel"] as const) {
    on(type, (event) => {
      if (!pointers.delete(event.pointerId) || pointers.size > 0) return;
      if (mode === "press" && type === "pointerup") current().pick?.(pixelOf(event), false);
      current().release?.();
    });
  }
  on("pointerleave", () => current().hover?.(undefined));
  on("wheel", (event) => {
    event.preventDefault();
    // A trackpad's pinch comes as small turns of the wheel with Ctrl held.
    const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 30) * (event.ctrlKey ? 4 : 1);
    current().hover?.(undefined);
    current().move(pixelOf(event), [0, 0], Math.max(-2, Math.min(2, -pixels / 250)));
  });
  on("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
    const [centre, arrow] = [centreOf(element), event.shiftKey ? undefined : ARROWS[event.key]];
    if (arrow) current().move(centre, [-arrow[0] * KEY_PAN, -arrow[1] * KEY_PAN], 0);
    else if ("+=-_".includes(event.key))
      current().move(centre, [0, 0], "+=".includes(event.key) ? KEY_ZOOM : -KEY_ZOOM);
    else if (event.key === "0") current().reset();
    else if (event.key === "Enter") current().pick?.(centre, false);
    else return;
    event.preventDefault();
  });
  return () => detach.abort();
}
