// A motion as it will be saved, with the choices that shape it.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { MOTIONS, type Move } from "../../motion/motions";
import { RangeFields } from "../../motion/RangeFields";
import { prefersStill } from "../../state/appearance";
import { type MotionName, offered, SPEEDS, stepping } from "../../state/motion";
import { ownState } from "../../state/store";
import { Check, Select } from "../../ui/fields";
import { count, duration } from "../../ui/format";
import { Outcome } from "../../ui/Outcome";
import { useJob, useTask } from "../../ui/tasks";
import { nextFrame, useRehearsal } from "../../view/rehearsal";
import { type Film, filmOf, type Script } from "./film";
import { FORMATS, type Format, MAX_SECONDS, saveClip } from "./saving";

/** The motion on which the export is to open, if a lesson has asked for it. */
export const wantedClip = signal<Move>();

const SIZES: [string, string][] = [
  ["800,450", "800 × 450, for a post"],
  ["1280,720", "1280 × 720, for a slide"],
  ["1920,1080", "1920 × 1080"],
  ["1024,768", "1024 × 768"],
  ["1080,1080", "1080 × 1080"],
  ["800", "800 wide, as the figure"],
];

const HINTS: Record<Format, string> = {
  GIF: "It loops, and works everywhere",
  Video: "MP4 where the browser can encode it, else WebM",
  Frames: "Numbered PNGs in a zip file, for Beamer",
};

/** Plays in real time and in a loop, and leaves out the frames for which it is too slow. */
async function loop(film: Film, signal: AbortSignal): Promise<void> {
  const start = await nextFrame();
  for (let now = start; !signal.aborted; now = await nextFrame())
    await film.draw(((now - start) / 1000) % film.seconds);
}

/** `canHaveBars` says whether the figure is a picture of the orbit, beside which the bars make sense. */
export function Clip({ canHaveBars }: { canHaveBars: boolean }): JSX.Element {
  useRehearsal();
  const canvas = useRef<HTMLCanvasElement>(null);
  // The rehearsal changes what the view offers, so that is read before it.
  const [base, ranges, hasSmoothSteps] = useMemo(() => {
    const own = ownState();
    const usual = offered.peek().map((name) => [name, MOTIONS[name].usual(own)] as const);
    return [own, new Map(usual), stepping.peek() === "smooth"];
  }, []);
  const opening = (motion: MotionName): Pick<Script, "motion" | "from" | "to" | "hasBars"> => ({
    motion,
    ...(ranges.get(motion) ?? { from: 0, to: 0 }),
    hasBars: motion === "steps" && canHaveBars && hasSmoothSteps,
  });
  const [script, setScript] = useState<Script>(() => {
    const [[first = "steps"], wanted] = [ranges.keys(), wantedClip.peek()];
    return {
      ...opening(wanted?.name ?? first),
      ...wanted,
      base,
      speed: 1,
      dark: false,
      width: 1280,
      height: 720,
    };
  });
  const [film, setFilm] = useState<Film>();
  const [isPlaying, setPlaying] = useState(!prefersStill.peek());
  const saving = useJob<string>();
  const isSaving = saving.isBusy.value;
  const start = (signal: AbortSignal): Promise<Film> =>
    filmOf(script, canvas.current as HTMLCanvasElement, signal);
  const preview = useTask(
    isSaving
      ? undefined
      : async (signal) => {
          const own = await start(signal);
          await own.draw(isPlaying ? 0 : own.seconds / 2);
          setFilm(own);
          if (isPlaying) await loop(own, signal);
        },
    [script, isPlaying],
  );
  const change = (patch: Partial<Script>): void => {
    saving.reset();
    setScript({ ...script, ...patch });
  };
  const { label, unit, limit } = MOTIONS[script.motion];
  const save = (format: Format): void => {
    preview.reset();
    saving.request(async (signal, _report, advance) => {
      const own = await start(signal);
      if (own.seconds > MAX_SECONDS) throw new Error(`A clip may last ${MAX_SECONDS} s at most.`);
      return saveClip(own, format, `clip ${script.motion}`, signal, advance);
    });
  };
  const end = film?.end ?? limit;
  const refusal =
    preview.error.value ??
    (Math.min(script.from, end) === Math.min(script.to, end)
      ? `Nothing moves: both ends are at ${count(Math.min(script.to, end))}.`
      : film && film.seconds > MAX_SECONDS
        ? `A clip may last ${MAX_SECONDS} s at most. Shorten the range, or raise the speed.`
        : undefined);

  return (
    <div class="export clip">
      <div class="preview">
        <canvas
          ref={canvas}
          role="img"
          aria-label={`Preview of the clip: ${label}`}
          aria-busy={!film && !refusal}
        />
        <button type="button" class="quiet" disabled={isSaving} onClick={() => setPlaying(!isPlaying)}>
          {isPlaying ? "Pause the preview" : "Play the preview"}
        </button>
      </div>
      <div>
        <fieldset disabled={isSaving}>
          <Select
            label="motion"
            value={script.motion}
            options={[...new Set([...ranges.keys(), script.motion])].map((name) => [
              name,
              MOTIONS[name].label,
            ])}
            onChange={(motion) => change(opening(motion))}
          />
          <RangeFields key={script.motion} unit={unit} range={script} most={limit} onChange={change} />
          {opening(script.motion).hasBars && (
            <Check
              label="with the bars"
              checked={script.hasBars}
              onChange={(hasBars) => change({ hasBars })}
            />
          )}
          <Select
            label="size"
            value={[script.width, script.height ?? []].flat().join()}
            options={SIZES}
            onChange={(size) => {
              const [width = 0, height] = size.split(",").map(Number);
              change({ width, height });
            }}
          />
          <div class="row range">
            <Select
              label="theme"
              value={script.dark ? "dark" : "light"}
              options={[
                ["light", "light"],
                ["dark", "dark"],
              ]}
              onChange={(theme) => change({ dark: theme === "dark" })}
            />
            <Select
              label="speed"
              value={String(script.speed)}
              options={SPEEDS}
              onChange={(speed) => change({ speed: Number(speed) })}
            />
          </div>
          <p class="aside" data-seconds={film?.seconds}>
            {film && `It lasts ${duration(film.seconds)}. `}
            {Math.max(script.from, script.to) > end && `This motion ends at ${unit} ${count(end)}. `}
            Each file records its link.
          </p>
          {refusal && (
            <p class="error" role="alert">
              {refusal}
            </p>
          )}
          <div class="row">
            {(Object.keys(FORMATS) as Format[]).map((format) => (
              <button
                type="button"
                class={format === "Frames" ? undefined : "primary"}
                key={format}
                title={HINTS[format]}
                disabled={refusal !== undefined}
                onClick={() => save(format)}
              >
                {format === "Frames" ? "PNG frames" : format}
              </button>
            ))}
          </div>
        </fieldset>
        <Outcome job={saving}>
          {(said) =>
            !isSaving && (
              <p class="aside" role="status">
                {said}
              </p>
            )
          }
        </Outcome>
      </div>
    </div>
  );
}
