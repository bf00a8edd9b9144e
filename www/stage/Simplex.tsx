// The simplex: always in view, and the place where points and cylinders are chosen.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import * as wasm from "../generated/engine.js";
import { colouring, facts, spec } from "../state/algorithm";
import { hasFirstPicture, pixelRatio, style } from "../state/appearance";
import { orbit, step } from "../state/orbit";
import { backdrop, isDragging } from "../state/stage";
import { settle, state, update } from "../state/store";
import { draw, type Picture, useViewport } from "../ui/canvas";
import { superscript } from "../ui/format";
import { ARROWS, type Gestures, type Pixel } from "../ui/gestures";
import { Surface } from "../ui/Surface";
import { isCoarse, over, under } from "./layers";

const NUDGE = 6;
const KEYS =
  "Simplex. Arrows pan, plus and minus zoom, 0 shows everything, Enter chooses the point in the middle, and Shift with an arrow moves the point.";

/** The simplex as it is now, for export. */
export const stagePicture = signal<Picture>();

function useLayers(screen: wasm.Screen | undefined, layers: wasm.Layer[], ratio: number): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const look = style.value;
  useLayoutEffect(() => {
    if (!screen || !canvas.current) return;
    draw(canvas.current, { ...screen, figure: { simplex: { view: screen.view, layers } } }, look, ratio);
  }, [screen, layers, look, ratio]);
  return <canvas ref={canvas} />;
}

function describe(): string {
  const point = orbit.value?.position(step.value).map((x) => x.toFixed(3));
  const cylinders = `The cylinders of ${facts.value.definition.name} to depth ${state.depth.value}, coloured by ${colouring.value}.`;
  return (
    backdrop.value?.description ?? `${cylinders} At step ${step.value} the orbit is at ${point?.join(", ")}.`
  );
}

function Magnification({ screen }: { screen: wasm.Screen }): JSX.Element {
  const { exponent, straightened } = useMemo(() => wasm.magnification(screen), [screen]);
  const factor =
    exponent < 4 ? Number((10 ** exponent).toPrecision(2)) : `10${superscript(Math.round(exponent))}`;
  return <span>{straightened ? `thin cylinder straightened, up to × ${factor}` : `× ${factor}`}</span>;
}

export function Stage(): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const viewport = useViewport(box);
  const [hovered, setHovered] = useState<{ word?: string; screen?: wasm.Screen; under: wasm.Layer[] }>();
  const foreign = backdrop.value?.algorithm;
  const [algorithm, view] = foreign ? [foreign, ""] : [spec.value, state.view.value];
  const screen = useMemo(() => viewport && { algorithm, view, viewport }, [algorithm, view, viewport]);
  // A name holds only for the picture that was under the pointer when it was read.
  const named =
    hovered && hovered.screen === screen && hovered.under === under.value ? hovered.word : undefined;
  const top = useMemo(
    (): wasm.Layer[] => (named ? [{ cylinder: { word: named, passing: true } }, ...over.value] : over.value),
    [named, over.value],
  );
  const canvases = [
    useLayers(screen, under.value, isCoarse.value ? 1 : pixelRatio.value),
    useLayers(screen, top, pixelRatio.value),
  ];
  useLayoutEffect(() => {
    if (!screen) return;
    stagePicture.value = {
      ...screen,
      figure: { simplex: { view, layers: [...under.value, ...over.value] } },
    };
    if (!hasFirstPicture.peek()) performance.mark("first-picture");
    hasFirstPicture.value = true;
  }, [screen, under.value, over.value]);

  // Several events may come between two drawings, so each reads the view afresh.
  const now = (): wasm.Screen | undefined =>
    screen && !foreign ? { ...screen, view: state.view.peek() } : undefined;
  const wordAt = (at: Pixel): string | undefined => {
    const screen = now();
    return screen && !backdrop.peek()?.under
      ? wasm.wordAt(screen, ...at, state.depth.peek(), colouring.peek())
      : undefined;
  };
  const selects = (): boolean => state.panel.peek() === "cylinders";
  const gestures: Gestures = {
    move(at, by, zoom) {
      const screen = now();
      if (screen) update({ view: wasm.moveView(screen, ...at, ...by, zoom) }, "gesture");
    },
    reset: () => update({ view: "" }),
    dragPicks: () => !selects(),
    pick(at, dragging) {
      const screen = now();
      const point = screen && wasm.pointAt(screen, ...at);
      isDragging.value = dragging;
      if (point)
        update({ point, cylinder: selects() ? (wordAt(at) ?? "") : "" }, dragging ? "gesture" : "step");
    },
    hover: (at) => setHovered(at && { word: wordAt(at), screen, under: under.peek() }),
    release() {
      isDragging.value = false;
      settle();
    },
  };
  const nudge = (event: KeyboardEvent): void => {
    const [arrow, screen, anchor] = [ARROWS[event.key], now(), orbit.peek()?.anchor];
    if (!event.shiftKey || !arrow || !screen || !anchor) return;
    event.preventDefault();
    const [x = 0, y = 0] = wasm.pixelOf(screen, ...anchor);
    const point = wasm.pointAt(screen, x + NUDGE * arrow[0], y + NUDGE * arrow[1]);
    if (point) update({ point }, "gesture");
  };

  return (
    <div ref={box} class="stage">
      <div role="img" aria-label={describe()}>
        {canvases}
      </div>
      <Surface label={KEYS} gestures={gestures} onKey={nudge} />
      <p class="readout">
        {named && <span data-hover>cylinder {named.length > 48 ? `…${named.slice(-48)}` : named}</span>}
        {screen?.view && <Magnification screen={screen} />}
      </p>
    </div>
  );
}
