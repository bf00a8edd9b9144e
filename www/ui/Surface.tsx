// What lies over a picture that can be moved: it takes the gestures and has the zoom buttons.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { attachGestures, centreOf, type Gestures } from "./gestures";

interface Props {
  label: string;
  gestures: Gestures;
  /** Sees a key before the gestures do. */
  onKey?(event: KeyboardEvent): void;
}

export function Surface({ label, gestures, onKey }: Props): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const latest = useRef(gestures);
  latest.current = gestures;
  useLayoutEffect(
    () => (element.current ? attachGestures(element.current, () => latest.current) : undefined),
    [],
  );
  const zoom = (by: number) => () => element.current && gestures.move(centreOf(element.current), [0, 0], by);
  return (
    <>
      <div
        ref={element}
        class="surface"
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes keys, as its label says
        tabIndex={0}
        aria-label={label}
        onKeyDownCapture={onKey}
      />
      <div class="zoom">
        <button type="button" aria-label="Zoom in" onClick={zoom(1)}>
          +
        </button>
        <button type="button" aria-label="Zoom out" onClick={zoom(-1)}>
          −
        </button>
        <button type="button" aria-label="Show everything" onClick={() => gestures.reset()}>
          ⌂
        </button>
      </div>
    </>
  );
}
