// What lies over a figure in three dimensions: dragging turns it, and a button lets it spin.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { INITIAL } from "../state/fields";
import { type Change, settle, state, update } from "../state/store";
import type { Gestures, Pixel } from "./gestures";
import { Surface } from "./Surface";

const DEGREES_PER_PIXEL = 0.4;
const DEGREES_PER_SECOND = 20;

/** Round the vertical axis, and above the horizon. */
export const anglesOf = (turn: string): [number, number] => turn.split(",").map(Number) as [number, number];

export const turnOf = (round: number, above: number): string =>
  [(round + 720) % 360, above].map((angle) => Number(angle.toFixed(2))).join();

export const turn = computed(() => anglesOf(state.turn.value));

function turnBy(across: number, up: number, kind: Change): void {
  const [round, above] = turn.peek();
  update({ turn: turnOf(round + across, Math.max(-90, Math.min(90, above + up))) }, kind);
}

interface Props {
  name: string;
  /** Where a point that can be dragged is, and what else the pointer does. */
  handle?: Pixel;
  more?: Partial<Gestures>;
}

export function Turning({ name, handle, more }: Props): JSX.Element {
  const [isSpinning, setSpinning] = useState(false);
  useEffect(() => {
    if (!isSpinning) return;
    let before = performance.now();
    let frame = requestAnimationFrame(function next(now) {
      turnBy((-DEGREES_PER_SECOND * Math.min(now - before, 100)) / 1000, 0, "drift");
      [before, frame] = [now, requestAnimationFrame(next)];
    });
    return () => cancelAnimationFrame(frame);
  }, [isSpinning]);
  return (
    <>
      <Surface
        label={`The ${name}: drag it, or press the arrow keys, to turn it`}
        hasButtons={false}
        zooms={false}
        handle={handle}
        gestures={{
          move: (_at, [x, y]) => turnBy(-DEGREES_PER_PIXEL * x, DEGREES_PER_PIXEL * y, "gesture"),
          reset: () => update({ turn: INITIAL.turn }),
          release: settle,
          anchor: () => handle,
          ...more,
        }}
      />
      <div class="zoom">
        <span class="label">drag to turn</span>
        <button type="button" class="dive" aria-pressed={isSpinning} onClick={() => setSpinning(!isSpinning)}>
          Spin
        </button>
      </div>
    </>
  );
}
