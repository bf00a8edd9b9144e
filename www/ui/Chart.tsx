// A chart that gives its values under the pointer, and marks the current and the pointed step.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isWhole } from "../engine/load";
import { type ChartReading, type Chart as Data, readChart, type Viewport } from "../generated/engine.js";
import { style } from "../state/appearance";
import { goToStep } from "../state/motion";
import { step } from "../state/orbit";
import { pointAt, pointed } from "../state/pointer";
import { type Common, Figure } from "./Figure";

function Marks({ reading, width }: { reading: ChartReading; width: number }): JSX.Element {
  const [left, top, bottom] = reading.rule;
  const side = left > width / 2 ? { right: `${width - left + 10}px` } : { left: `${left + 10}px` };
  return (
    <>
      <span class="rule" style={{ left: `${left}px`, top: `${top}px`, height: `${bottom - top}px` }} />
      {reading.entries.map(([y, background], index) => (
        <span key={index} class="spot" style={{ left: `${left}px`, top: `${y}px`, background }} />
      ))}
      <div class="reading" style={{ ...side, top: `${top}px` }}>
        {reading.step !== undefined && !reading.heading.startsWith("step") && (
          <strong>step {reading.step}</strong>
        )}
        <span>{reading.heading}</span>
        {reading.entries.map(([, , text], index) => (
          <span key={index}>{text}</span>
        ))}
      </div>
    </>
  );
}

interface Picking {
  /** Hears the place in its series of a point that is clicked. */
  onPick?(index: number): void;
}

function Readout({ chart, viewport, onPick }: { chart: Data; viewport: Viewport } & Picking): JSX.Element {
  const [across, setAcross] = useState<number>();
  const marked = chart.step === undefined ? undefined : pointed.value;
  const read = (across: number): ChartReading | undefined =>
    readChart(chart, viewport, style.value, { across });
  const reading =
    across !== undefined
      ? read(across)
      : marked === undefined
        ? undefined
        : readChart(chart, viewport, style.value, { step: marked });
  const follow = ({ offsetX }: PointerEvent): void => {
    setAcross(offsetX);
    pointAt(read(offsetX)?.step);
  };
  return (
    <div
      class="chart-surface"
      aria-hidden="true"
      onPointerDown={follow}
      onPointerMove={follow}
      onPointerLeave={({ pointerType }) => {
        // A finger leaves as it lifts, and what it touched stays to be read.
        if (pointerType !== "touch") setAcross(undefined);
        pointAt(undefined);
      }}
      data-picks={onPick && ""}
      onClick={() =>
        reading && (reading.step === undefined ? onPick?.(reading.index) : goToStep(reading.step))
      }
    >
      {reading && <Marks reading={reading} width={viewport.width} />}
    </div>
  );
}

export function Chart({
  x,
  y,
  series,
  aspect = 2,
  onPick,
  ...rest
}: Common & Data & Picking & { aspect?: number }): JSX.Element {
  const chart = { x, y, series, step: series.some((own) => own.steps) ? step.value : undefined };
  return (
    <Figure
      {...rest}
      aspect={aspect}
      figure={{ chart }}
      overlay={
        isWhole.value
          ? (viewport) => <Readout chart={chart} viewport={viewport} onPick={onPick} />
          : undefined
      }
    />
  );
}

/** Values as points at 1, 2, 3 and so on. */
export const numbered = (values: number[]): number[][] => values.map((value, index) => [index + 1, value]);
