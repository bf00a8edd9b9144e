// λ2 and η* against the number of coordinates: where strong convergence ends.

import type { JSX } from "preact";
import type { Work } from "../../engine/job";
import { pool } from "../../engine/load";
import type { Exponents } from "../../engine/lyapunov";
import { survey } from "../../engine/survey";
import { type Series, sized } from "../../generated/engine.js";
import { MAX_COORDINATES } from "../../generated/limits";
import { workerCount } from "../../state/algorithm";
import { Chart } from "../../ui/Chart";
import { estimated } from "../../ui/format";
import { Part } from "../../ui/Part";
import { Prose } from "../../ui/Prose";
import { Table } from "../../ui/Table";
import { Survey } from "./Survey";

const SHORT = 5e7;
const GLANCE = 1e6;
/** A sign counts once the estimate is this many standard errors from zero. */
const SURE = 3;
const SIZES = Array.from({ length: MAX_COORDINATES - 1 }, (_, index) => index + 2);
/** In two coordinates Brun's and Selmer's is Euclid's subtraction, whose exponents are zero. */
const FAMILY = [
  { id: "brun", name: "Brun", least: 3, series: 0 },
  { id: "selmer", name: "Selmer", least: 3, series: 1 },
  { id: "jacobi-perron", name: "Jacobi-Perron", least: 2, series: 2 },
];

/** For each algorithm, its estimates by the number of coordinates. */
type Curves = Map<number, Exponents>[];
type Measured = [value: number, error: number];

const second = ({ lambda, stderr }: Exponents): Measured => [lambda[1], stderr[1]];

function sampleSizes(steps: number, seed: number): Work<Curves> {
  const jobs = SIZES.flatMap((size) =>
    FAMILY.flatMap(({ id, least }, curve) => (size < least ? [] : [{ id, size, curve }])),
  );
  return async (signal, report) => {
    const curves: Curves = FAMILY.map(() => new Map());
    await survey(
      pool,
      jobs.map(({ id, size }) => sized(id, size)),
      {
        steps,
        glance: GLANCE,
        seed,
        workers: workerCount(),
        signal,
        onEstimate(index, estimate, done) {
          const job = jobs[index];
          if (job) curves[job.curve]?.set(job.size, estimate);
          report([...curves], done);
        },
      },
    );
    return curves;
  };
}

const seriesOf = (curves: Curves, measure: (estimate: Exponents) => Measured): Series[] =>
  FAMILY.flatMap(({ name, series }, curve): Series[] => {
    const points = [...(curves[curve] ?? [])].map(
      ([size, estimate]) => [size, ...measure(estimate)] as const,
    );
    return [
      { label: name, ink: { series }, kind: "marked", points: points.map(([size, x]) => [size, x]) },
      {
        ink: { series },
        kind: "whiskers",
        points: points.map(([size, x, e]) => [size, x - 2 * e, x + 2 * e]),
      },
    ];
  });

/** The first number of coordinates at which λ2 is surely positive, if it is surely negative at all before. */
function turning(curve: Map<number, Exponents> | undefined): string {
  for (const [size, estimate] of curve ?? []) {
    const [value, error] = second(estimate);
    if (value > SURE * error) return `at ${size} coordinates`;
    if (value > -SURE * error) return `not before ${size} coordinates (more steps are needed)`;
  }
  return "still sampling";
}

const verdict = (curves: Curves): string =>
  FAMILY.map(({ name }, curve) => `${name}: ${turning(curves[curve])}.`).join(" ");

const ACROSS = { label: "number of coordinates", spacing: "whole", include: MAX_COORDINATES } as const;

function Second({ curves }: { curves: Curves }): JSX.Element {
  return (
    <Chart
      name="second"
      title="λ₂ ± 2 standard errors, on a scale stretched near 0"
      description={`Where it turns positive. ${verdict(curves)}`}
      x={ACROSS}
      y={{ label: "λ₂", spacing: "signed", include: 0.01 }}
      series={[{ ink: "text", kind: "level", points: [[0]] }, ...seriesOf(curves, second)]}
    />
  );
}

function Approximation({ curves }: { curves: Curves }): JSX.Element {
  return (
    <Chart
      name="eta"
      title="η* ± 2 standard errors"
      description="It falls below rounding's 1 where λ₂ turns positive, while Dirichlet's bound stays above 1."
      aspect={1.4}
      x={ACROSS}
      y={{ label: "η*" }}
      series={[
        { label: "rounding", ink: "muted", kind: "level", points: [[1]] },
        {
          label: "Dirichlet's bound",
          ink: "text",
          kind: "line",
          points: SIZES.map((size) => [size, size / (size - 1)]),
        },
        ...seriesOf(curves, ({ eta }) => eta),
      ]}
    />
  );
}

function Values({ curves }: { curves: Curves }): JSX.Element {
  const rows = FAMILY.flatMap(({ name }, curve) =>
    [...(curves[curve] ?? [])].map(([size, own]) => [
      `${name}, ${size}`,
      estimated([own.lambda[0], own.stderr[0]]),
      estimated(second(own)),
      estimated(own.eta),
    ]),
  );
  return (
    <Table
      title="Estimates ± standard errors"
      head={["algorithm, coordinates", "λ₁", "λ₂", "η*"]}
      rows={rows}
    />
  );
}

export function Coordinates({ choice }: { choice: JSX.Element }): JSX.Element {
  return (
    <Survey
      sample={sampleSizes}
      setting="each"
      glance={GLANCE}
      short={SHORT}
      choice={choice}
      text="While $\lambda_2 < 0$, convergents beat plain rounding: that is [[strong convergence]]. With enough coordinates each of these algorithms loses it, although Dirichlet's theorem says that better fractions exist."
      figure={(curves) => <Second curves={curves} />}
      result={(curves) => (
        <>
          <Part name="verdict">
            <p role="status">
              <strong>Where λ₂ turns positive.</strong> {verdict(curves)}
            </p>
          </Part>
          <Approximation curves={curves} />
        </>
      )}
      details={(curves) => (
        <>
          <Prose text="A sign is stated once the estimate is three standard errors from zero. Berthé, Steiner and Thuswaldner observed these changes of sign (arXiv:1910.09386). In two coordinates, Brun's and Selmer's algorithms are Euclid's subtraction, whose exponents are zero." />
          <Values curves={curves} />
        </>
      )}
    />
  );
}
