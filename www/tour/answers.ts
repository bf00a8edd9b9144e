// Whether a typed answer is the one that a lesson asks for.
import { readNumber, readWhole } from "../generated/engine.js";

export const MAX_ANSWER = 200;

/** Without what stands around an answer: `x =`, brackets and a full stop. */
const bare = (text: string): string =>
  text
    .normalize()
    .replace(/^[^=≈~]*[=≈~]|^\s*about\s/i, "")
    .trim()
    .replace(/[.!]$/, "")
    .replace(/^[([]([^()[\]]*)[)\]]$/, "$1")
    .trim();

const asWords = (text: string): string =>
  text.normalize("NFKC").toLowerCase().replace(/[−–]/g, "-").replace(/[\s$]/g, "");

/** The lists of numbers that a text may stand for: `1,500` is one number in two ways, or two numbers. */
function readings(text: string): number[][] {
  const ways = [
    () => [readNumber(text)],
    () => [readWhole(text) ?? Number.NaN],
    ...[/[;:]/, /,\s/, /,/, /\s+/].map((mark) => () => text.split(mark).map((part) => readNumber(part))),
  ];
  return ways.flatMap((read) => {
    try {
      return [read()];
    } catch {
      return [];
    }
  });
}

/** The answers that are right, each with how far off a number may be. Throws an `Error` that names the cause. */
export function answersOf(text: string): [answer: string, tolerance: number][] {
  return text.split(/\sor\s|\|/).map((own) => {
    const [answer = "", tolerance] = own.split(/±|\+\/?-/);
    if (!bare(answer)) throw new Error("Give the right answer, such as 22/7, or 0.179 ± 0.001.");
    if (answer.length > MAX_ANSWER) throw new Error(`An answer may have ${MAX_ANSWER} characters at most.`);
    return [bare(answer), tolerance === undefined ? 0 : Math.abs(readNumber(tolerance))];
  });
}

/** `near` is within two per cent, and `unread` is no number where one is wanted. */
export type Mark = "right" | "near" | "wrong" | "unread";

export function markOf(typed: string, wanted: string): Mark {
  const [own, answers] = [bare(typed), answersOf(wanted)];
  const isWithin = (share: number): boolean =>
    answers.some(([answer, tolerance]) => {
      const isNear = (value: number, goal = Number.NaN): boolean =>
        Math.abs(value - goal) <= tolerance * (1 + 1e-9) + Math.abs(goal) * share;
      const goals = readings(answer);
      return readings(own).some((list) =>
        goals.some((goal) => goal.length === list.length && list.every((value, k) => isNear(value, goal[k]))),
      );
    });
  if (answers.some(([answer]) => asWords(own) === asWords(answer)) || isWithin(Number.EPSILON))
    return "right";
  const isNumber = (text: string): boolean => readings(text).some((list) => list.every(Number.isFinite));
  if (answers.every(([answer]) => isNumber(answer)) && !isNumber(own)) return "unread";
  // A whole number is not missed by rounding.
  return /[.,]\d/.test(own) && isWithin(0.02) ? "near" : "wrong";
}
