// Sampled exponents as a table, beside the integrals where those are known.
import type { JSX } from "preact";
import type { Exponents as Sampled } from "../../engine/lyapunov";
import { quadrature } from "../../generated/engine.js";
import { spec } from "../../state/algorithm";
import { sizedFacts } from "../../state/orbit";
import { estimated, signed } from "../../ui/format";
import { Kind } from "../../ui/symbols";
import { Table } from "../../ui/Table";

export const NAMES = ["λ₁", "λ₂", "λ₃"];

export const pair = (estimate: Sampled, k: number): [number, number] => [
  estimate.lambda[k] ?? 0,
  estimate.stderr[k] ?? 0,
];

export function Headline({ estimate }: { estimate: Sampled }): JSX.Element {
  return (
    <p class="headline" data-estimate>
      <strong>λ₂ ≈ {signed(estimated(pair(estimate, 1)))}</strong> <Kind is="estimate" />
    </p>
  );
}

export function Unsettled(): JSX.Element {
  return (
    <p class="note warning" role="status">
      <strong>These estimates have not settled.</strong> The averages still drift along the orbits, as they do
      for ever if the invariant measure is infinite. The standard errors do not tell how far the limits are.
    </p>
  );
}

export function Estimates({ estimate }: { estimate: Sampled }): JSX.Element {
  const known = sizedFacts.value.hasDensity ? quadrature(spec.value) : undefined;
  const rows = [
    ...NAMES.slice(0, estimate.lambda.length).map((name, k) => [
      name,
      estimated(pair(estimate, k)),
      (k === 0 && known?.lambda1.toFixed(11)) || "",
    ]),
    ...(estimate.lambda.length === 3
      ? [["λ₁ + λ₂ + λ₃", estimated(estimate.sum), known?.sum.toFixed(11) ?? ""]]
      : []),
    [
      "η* = 1 − λ₂/λ₁",
      sizedFacts.value.coordinates === 2 ? "2 exactly, since λ₂ = −λ₁" : estimated(estimate.eta),
      "",
    ],
    ...(estimate.refined ? [["λ₂, using the quadrature", estimated(estimate.refined), ""]] : []),
  ];
  const head = ["exponent", "estimate ± standard error", "quadrature (certified)"];
  const width = known ? 3 : 2;
  return (
    <Table
      title={`Lyapunov exponents${estimate.lambda.length === 3 ? "" : ` in ${sizedFacts.value.coordinates} coordinates`}`}
      head={head.slice(0, width)}
      rows={rows.map((row) => row.slice(0, width))}
    />
  );
}
