// The point, matrices and substitutions as text that pastes into Sage.
import type { DigitList } from "../engine/digits";
import { pool } from "../engine/load";
import type { Description, Subject } from "../generated/engine.js";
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
