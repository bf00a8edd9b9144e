// A Rauzy fractal that is drawn at the resolution of its box, and more coarsely during a drag.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { pool } from "../../engine/load";
import type { Lens, Prefix, Subject, Viewport } from "../../generated/engine.js";
import { pixelRatio } from "../../state/appearance";
import { isDragging } from "../../state/pointer";
import { Figure } from "../../ui/Figure";
import { count } from "../../ui/format";
import { Progress } from "../../ui/Outcome";
import { useCall } from "../../ui/tasks";

const COARSE = { points: 40_000, side: 360 };
const MAX_SIDE = 2048;

interface Props {
  name: string;
  title: string;
  subject: Subject;
  prefix: Prefix;
  lens: Omit<Lens, "size">;
  /** What to lay over the picture. */
  overlay?(viewport: Viewport): JSX.Element;
}

export function FractalFigure({ name, title, subject, prefix, lens, overlay }: Props): JSX.Element {
  const [viewport, setViewport] = useState<Viewport>();
  const isCoarse = isDragging.value;
  const size = Math.min(
    Math.round((viewport?.width ?? 0) * pixelRatio.value),
    isCoarse ? COARSE.side : MAX_SIDE,
  );
  const length = Math.min(prefix.length, isCoarse ? COARSE.points : Infinity);
  const job = useCall("fractal", viewport && [subject, { ...prefix, length }, { ...lens, size }], "live");
  const [fractal, error] = [job.value.value, job.error.value];
  const figure = useMemo(() => fractal && { fractal: fractal.cells }, [fractal]);
  const sharpened = async (size: number) => ({
    fractal: (await pool.call("fractal", [subject, prefix, { ...lens, size }])).cells,
  });
  return (
    <div class="outcome" aria-busy={job.isBusy} data-points={fractal?.points}>
      <Progress job={job} />
      {(error || fractal?.shortfall) && (
        <p class="note" role="status">
          {error ?? fractal?.shortfall}
        </p>
      )}
      <Figure
        name={name}
        title={title}
        description={`${count(fractal?.points ?? 0)} points in three pieces, one for each letter, ${fractal?.extent.toFixed(2)} units across.`}
        aspect={1}
        figure={figure}
        onViewport={setViewport}
        sharpened={sharpened}
        overlay={overlay}
        rigid
        live
      />
    </div>
  );
}
