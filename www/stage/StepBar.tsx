// The digits of the orbit, and the controls that move along it.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { prefersStill } from "../state/appearance";
import { goToStop, isJumping, orbit, orbitJob, step, stop, stops } from "../state/orbit";
import { update } from "../state/store";
import { Slider } from "../ui/fields";
import { count } from "../ui/format";
import { Progress } from "../ui/Outcome";
import { RunText, runsOf, tone } from "../ui/symbols";

const RUNS_BEFORE = 5;
const RUNS_SHOWN = 44;

export const isPlaying = signal(false);

export function togglePlay(): void {
  if (!isPlaying.value && stop.value === stops.value.length - 1) goToStop(0);
  isPlaying.value = !isPlaying.value;
}

const ICONS = {
  start: "M3 3h2v10H3zM13 3v10L6 8z",
  back: "M10 3 5 8l5 5 1.4-1.4L7.8 8l3.6-3.6z",
  play: "M4 2.5v11L13.5 8z",
  pause: "M4 3h3v10H4zM9 3h3v10H9z",
  forward: "m6 3 5 5-5 5-1.4-1.4L8.2 8 4.6 4.4z",
  end: "M11 3h2v10h-2zM3 3v10l7-5z",
};

function IconButton({
  label,
  icon,
  onClick,
}: {
  label: string;
  icon: keyof typeof ICONS;
  onClick(): void;
}): JSX.Element {
  return (
    <button type="button" class={`icon ${icon}`} aria-label={label} title={label} onClick={onClick}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={ICONS[icon]} />
      </svg>
    </button>
  );
}

function DigitBar(): JSX.Element {
  const [digits, labels, at] = [orbit.value?.digits ?? [], orbit.value?.labels ?? [], step.value];
  const runs = useMemo(() => runsOf(digits, 0, Infinity), [digits]);
  const from = Math.max(0, runs.findLastIndex((run) => run.start <= at) - RUNS_BEFORE);
  return (
    <div class="digit-bar">
      <span class="label">digits{from > 0 && " …"}</span>
      {runs.slice(from, from + RUNS_SHOWN).map((run, place) => (
        <button
          type="button"
          key={place}
          class="chip"
          style={tone(run.digit)}
          tabIndex={-1}
          aria-current={run.start <= at && at < run.start + run.length ? "step" : undefined}
          title={`Go to step ${run.start}`}
          onClick={() => update({ step: run.start })}
        >
          <RunText run={run} labels={labels} />
        </button>
      ))}
      {orbit.value?.end && <span class="label">{orbit.value.end}</span>}
    </div>
  );
}

export function Transport(): JSX.Element {
  const [index, last, playing] = [stop.value, stops.value.length - 1, isPlaying.value];
  useEffect(() => {
    if (!playing) return;
    const advance = (): void => {
      isPlaying.value = goToStop(stop.peek() + 1);
    };
    const timer = setInterval(advance, prefersStill.peek() ? 1500 : 450);
    return () => clearInterval(timer);
  }, [playing]);
  return (
    <footer class="transport">
      <Progress job={orbitJob} />
      <DigitBar />
      <div class="row">
        <IconButton label="First step" icon="start" onClick={() => goToStop(0)} />
        <IconButton label="Previous step" icon="back" onClick={() => goToStop(index - 1)} />
        <IconButton
          label={playing ? "Pause" : "Play"}
          icon={playing ? "pause" : "play"}
          onClick={togglePlay}
        />
        <IconButton label="Next step" icon="forward" onClick={() => goToStop(index + 1)} />
        <IconButton label="Last step" icon="end" onClick={() => goToStop(last)} />
        <span class="counter">
          {isJumping.value ? "jump" : "step"} {count(index)}
        </span>
        <Slider label="Step of the orbit" value={index} most={last} onChange={goToStop} />
      </div>
    </footer>
  );
}
