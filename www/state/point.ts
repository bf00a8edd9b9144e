// Keeps the orbit in step with the point, and takes typed points.
import { computed, effect, untracked } from "@preact/signals";
import { messageOf, WorkerFailure } from "../engine/calls";
import { DownloadFailure } from "../engine/download";
import type { Work } from "../engine/job";
import { type Orbit, traceAtOnce, traceOrbit } from "../engine/orbit";
import type { Subject } from "../generated/engine.js";
import { subject } from "./algorithm";
import { FIELDS, INITIAL } from "./fields";
import { notify } from "./notices";
import { clicked, orbitJob } from "./orbit";
import { isDragging } from "./pointer";
import { state, update } from "./store";

/** So many steps keep up with a drag. Of many more, a click shows these first. */
const QUICK_STEPS = 2000;
const SLOW_STEPS = 20_000;

/** A trail longer than the usual one, and the depth of Cylinders, lengthen the orbit as far as they need. */
const wantedSteps = computed(() => {
  const [trail, depth] = [Math.ceil(state.trail.value), state.depth.value];
  const deepest = depth !== "auto" ? depth : state.view.value ? FIELDS.depth.most : 0;
  const steps = Math.max(
    state.steps.value,
    trail > INITIAL.trail ? trail : 0,
    state.panel.value === "cylinders" ? deepest : 0,
  );
  return isDragging.value ? Math.min(steps, state.step.peek() + QUICK_STEPS) : steps;
});

/** The orbit of a point that has been read but is not yet the selected one. It may be still on its way. */
let offer: { subject: Subject; steps: number; adopt: Work<Orbit> } | undefined;

/**
 * Rejects with the cause if the engine cannot read `point`. The reading is the start of its orbit,
 * which goes on if the point is then selected.
 */
export async function readPoint(point: string, signal?: AbortSignal): Promise<void> {
  const [wanted, steps, control] = [{ ...subject.peek(), point }, wantedSteps.peek(), new AbortController()];
  const abort = (): void => control.abort();
  signal?.addEventListener("abort", abort);
  let hear: (done: number) => void;
  const started = new Promise((resume) => {
    hear = resume;
  });
  const traced = traceOrbit(wanted, steps, control.signal, (done) => hear(done));
  await Promise.race([traced, started]);
  const adopt: Work<Orbit> = (own, _report, advance) => {
    own.addEventListener("abort", abort);
    hear = advance;
    return traced;
  };
  const own = { subject: wanted, steps, adopt };
  signal?.removeEventListener("abort", abort);
  offer = own;
  setTimeout(() => {
    if (offer !== own) return;
    offer = undefined;
    abort();
  });
}

function offered({ algorithm, point }: Subject, steps: number): Work<Orbit> | undefined {
  if (offer?.steps !== steps || offer.subject.algorithm !== algorithm || offer.subject.point !== point)
    return;
  const { adopt } = offer;
  offer = undefined;
  return adopt;
}

/** The field checks what is typed, so a point that the engine refuses comes from a link or from another algorithm. */
function replaceRefused(cause: unknown, refused: Subject): void {
  if (refused !== subject.peek() || cause instanceof DownloadFailure) return;
  if (cause instanceof WorkerFailure) {
    notify(cause.message);
    return;
  }
  notify(
    `The point “${state.point.peek().replace(/(?<=^.{40}).+/s, "…")}” cannot be used, so the example is shown. ${messageOf(cause)}`,
  );
  update({ point: INITIAL.point }, "correction");
}

export function followOrbit(): void {
  effect(() => {
    const [wanted, steps] = [subject.value, wantedSteps.value];
    const trace: Work<Orbit> = async (signal, report, advance) => {
      if (steps <= INITIAL.steps && clicked.peek() && !isDragging.peek()) return traceAtOnce(wanted, steps);
      const isNew = orbitJob.value.peek()?.subject !== wanted;
      if (steps > SLOW_STEPS && clicked.peek() && isNew)
        report(await traceOrbit(wanted, QUICK_STEPS, signal), 0);
      return traceOrbit(wanted, steps, signal, advance);
    };
    let early = offered(wanted, steps);
    const follow: Work<Orbit> = (signal, ...reports) => {
      const work = early ?? trace;
      early = undefined;
      return work(signal, ...reports).catch((cause) => {
        if (!signal.aborted) replaceRefused(cause, wanted);
        throw cause;
      });
    };
    untracked(() => orbitJob.request(follow));
  });
}
