// The main figure of a point that has not three coordinates: a segment, a tetrahedron, or bars.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { pointAcross, type Viewport, type Working, working } from "../generated/engine.js";
import { halt, phase, shownStep } from "../state/motion";
import type { Orbit } from "../state/orbit";
import { isDragging } from "../state/pointer";
import { settle, state, update } from "../state/store";
import { Figure } from "../ui/Figure";
import { count, named } from "../ui/format";
import type { Gestures } from "../ui/gestures";
import { Surface } from "../ui/Surface";
import { Turning, turn } from "../ui/Turning";
import { dotted } from "./layers";

/** A cylinder is worked out from so many digits at most. */
const DEEPEST = 300;
const CLOUD = 400;

type Pair = [number, number];
type Four = [number, number, number, number];

interface Props {
  traced: Orbit;
}

export const workingOf = (traced: Orbit, at: number): Working => working(traced.spec, traced.subtraction(at));

export function StepBars({ traced }: Props): JSX.Element {
  const [at, size] = [shownStep.value, traced.coordinates];
  const { before, after, unit, exact } = useMemo(() => workingOf(traced, at), [traced, at]);
  const next = at < traced.digits.length ? ` become (${after.join(", ")})` : "";
  return (
    <Figure
      name="bars"
      title={`The ${named(size)} numbers (${exact ? "exact" : "rounded"})`}
      description={`At step ${at}, (${before.join(", ")})${next}${unit ? `, in units of ${unit}` : ""}.`}
      algorithm={traced.spec}
      aspect={Math.max(0.9, 8.1 / size)}
      figure={{ bars: { subtraction: traced.subtraction(at), phase: phase.value } }}
      live
    />
  );
}

function choosing(viewport: Viewport): Gestures {
  return {
    move() {},
    reset() {},
    dragPicks: () => true,
    pick([x], dragging) {
      isDragging.value = dragging;
      halt();
      update({ point: pointAcross(viewport, x), phase: 0 }, dragging ? "gesture" : "step");
    },
    release() {
      isDragging.value = false;
      settle();
    },
  };
}

function Segment({ traced }: Props): JSX.Element {
  const step = shownStep.value;
  const [from, to] = [Math.max(0, step - DEEPEST), Math.min(Math.max(step, 2) + 2, traced.digits.length)];
  const [start, end] = [0, to].map(traced.point) as [Pair, Pair];
  return (
    <Figure
      name="segment"
      title="The fractions x₂/x₁, and the point's intervals"
      description={`Arcs join neighbouring fractions. Below them, the intervals that hold the point around step ${count(step)} are magnified.`}
      algorithm={traced.spec}
      aspect={1.25}
      figure={{ segment: { word: traced.digits.code(from, to), from, step, start, end } }}
      overlay={(viewport) => (
        <Surface
          label="The segment: click or drag to choose a point"
          gestures={choosing(viewport)}
          hasButtons={false}
        />
      )}
      live
    />
  );
}

function Tetrahedron({ traced }: Props): JSX.Element {
  const [step, nested, { digits }] = [shownStep.value, state.reading.value === "cylinder", traced];
  const at = (step: number): Four => traced.point(step) as Four;
  const cloud = useMemo(
    () =>
      Array.from({ length: nested ? 0 : Math.min(CLOUD, digits.length) }, (_, own): [Four, number] => [
        at(own),
        digits.tone(own),
      ]),
    [traced, nested],
  );
  const path = (nested ? [0] : dotted.value).map((own): [number, Four] => [own, at(own)]);
  const word = nested ? digits.code(0, Math.min(step, DEEPEST)) : digits.code(step, step + 1);
  return (
    <Figure
      name="tetrahedron"
      title={nested ? "The point among its convergents" : "The orbit, and the region of its next digit"}
      description={`A tetrahedron with a corner for each coordinate. At step ${step} the orbit is at ${at(
        step,
      )
        .map((x) => x.toFixed(3))
        .join(", ")}.`}
      algorithm={traced.spec}
      aspect={1}
      figure={{ tetrahedron: { turn: turn.value, cloud, path, word, nested } }}
      overlay={() => <Turning name="tetrahedron" />}
      live
    />
  );
}

/** Whether the bars are the main figure. */
export const hasOnlyBars = ({ coordinates }: Orbit): boolean => coordinates > 4;

export function Space({ traced }: Props): JSX.Element {
  const Shown = hasOnlyBars(traced) ? StepBars : traced.coordinates === 2 ? Segment : Tetrahedron;
  return <Shown traced={traced} />;
}
