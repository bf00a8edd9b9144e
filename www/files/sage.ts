// Points, matrices, substitutions and faces as text that pastes into Sage.
import type { DigitList } from "../engine/digits";
import { pool } from "../engine/load";
import type { Description, Grown, Subject } from "../generated/engine.js";
import type { System } from "../state/typed";
import { provenance } from "./provenance";

const list = (items: readonly (string | number)[]): string => `[${items.join(", ")}]`;
const matrix = (rows: readonly (readonly (string | number)[])[]): string =>
  `matrix(ZZ, ${list(rows.map(list))})`;

/** Nothing that the user typed is copied: the engine writes the point, and labels are letters, digits and stops. */
export async function sageText(
  subject: Subject,
  { branches, definition }: Description,
  digits: DigitList,
  step: number,
  word: string,
  signal: AbortSignal,
): Promise<string> {
  const point = await pool.call("sagePoint", [subject], signal);
  const { cocycle } = await pool.call("step", [subject, digits.code(0, step)], signal);
  const cylinder =
    cocycle.length === 3 &&
    (await pool.call("cylinder", [subject.algorithm, word], signal).catch(() => undefined));
  const byLabel = (entry: (branch: Description["branches"][number]) => string): string =>
    `{\n${branches.map((branch) => `    "${branch.label}": ${entry(branch)},\n`).join("")}}`;
  const morphism = (images: string[]): string =>
    images
      .map((image, index) => `${index + 1}: ${list([...image].map((letter) => Number.parseInt(letter, 17)))}`)
      .join(", ");
  return [
    `# ${provenance()}`,
    `point = ${point}`,
    `digits = ${list(digits.labels(step).map((label) => `"${label}"`))}`,
    "# The cocycle is the transpose of M[digits[0]] * M[digits[1]] * ... * M[digits[-1]].",
    `cocycle = ${matrix(cocycle)}`,
    ...(cylinder
      ? [`cylinder = ${list(cylinder.vertices.map((vertex) => `vector(QQ, ${list(vertex)})`))}`]
      : []),
    ...(definition ? [] : ["# These are a few of the branches."]),
    `M = ${byLabel((branch) => matrix(branch.matrix))}`,
    `sigma = ${byLabel((branch) => `WordMorphism({${morphism(branch.images)}})`)}`,
    "",
  ].join("\n");
}

const text = (...lines: string[]): string => [`# ${provenance()}`, ...lines, ""].join("\n");
const labelled = (labels: string[]): string => list(labels.map((label) => `"${label}"`));
const table = (entries: [label: string, morphism: string[]][]): string =>
  `sigma = {\n${entries.map(([label, rules]) => `    "${label}": WordMorphism({${rules.join(", ")}}),\n`).join("")}}`;

/** The engine has read the letters and labels, so they are letters and digits alone. */
export function systemSage({ alphabet, substitutions, digits, start, period }: System): string {
  const rules = (images: string[]): string[] =>
    images.map((image, letter) => `"${alphabet[letter]}": "${image}"`);
  const labels = digits.labels(start + period);
  return text(
    table(substitutions.map(([label, images]) => [label, rules(images)])),
    ...(start > 0 ? [`prefix = prod(sigma[digit] for digit in ${labelled(labels.slice(0, start))})`] : []),
    `period = prod(sigma[digit] for digit in ${labelled(labels.slice(start))})`,
    "M = period.incidence_matrix()",
  );
}

const FACES = "from sage.combinat.e_one_star import E1Star, Face, Patch";

export function patchSage(used: Grown["used"], labels: string[]): string {
  const image = (runs: [number, number][]): string =>
    runs.map(([letter, count]) => `[${letter + 1}]${count > 1 ? ` * ${count}` : ""}`).join(" + ");
  return text(
    FACES,
    table(
      used.map(({ label, images }) => [label, images.map((runs, letter) => `${letter + 1}: ${image(runs)}`)]),
    ),
    "patch = Patch([Face((0, 0, 0), i) for i in (1, 2, 3)])",
    `for digit in ${labelled(labels)}:`,
    "    patch = E1Star(sigma[digit])(patch)",
    "",
  );
}

/** The normal of typed substitutions is in integers, and that of a point is exact. */
export async function planeSage(subject: Subject, normal: string[], signal: AbortSignal): Promise<string> {
  return text(
    FACES,
    `normal = ${subject.rules ? `vector(ZZ, ${list(normal)})` : await pool.call("sagePoint", [subject], signal)}`,
    "reach = 5",
    "box = [vector(ZZ, x) for x in cartesian_product([range(-reach, reach + 1)] * 3)]",
    "patch = Patch([Face(x, i + 1) for x in box for i in range(3) if 0 <= x * normal < normal[i]])",
  );
}
