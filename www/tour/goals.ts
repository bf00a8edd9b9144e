// What a Try may ask for, and whether the page shows it.
import { DigitList } from "../engine/digits";
import { type Definition, wordDigits } from "../generated/engine.js";
import { cylinderWord } from "../stage/depth";
import { FIELDS } from "../state/fields";
import { orbit } from "../state/orbit";
import { parseWhole } from "../state/whole";
import { shorten } from "../ui/format";
import { answersOf } from "./answers";

export const KINDS = ["digits", "period", "cylinder", "answer"] as const;

export interface Goal {
  kind: (typeof KINDS)[number];
  value: string;
}

const SHOWN = 12;

const isAny = (value: string): boolean => /^(any)?$/i.test(value);
const lengthOf = (value: string): number => parseWhole(value, 1, FIELDS.steps.most);

/** The two parts of a goal's line, whatever its value is. */
export function splitGoal(text: string): Goal | undefined {
  const [, name = "", value = ""] = /^\s*([a-z]+)\s?[:=]?\s?(.*)$/is.exec(text) ?? [];
  const kind = KINDS.find((own) => own === name.toLowerCase());
  return kind && { kind, value };
}

/** Throws an `Error` that names the cause. A word can be judged only with its algorithm, by `labelsOf`. */
export function readGoal(text: string): Goal {
  const goal = splitGoal(text);
  if (!goal) throw new Error(`A goal starts with one of ${KINDS.join(", ")}.`);
  const [kind, value] = [goal.kind, goal.value.trim()];
  if (kind === "answer") answersOf(value);
  else if (kind === "period") isAny(value) || lengthOf(value);
  else if (!value) throw new Error("Give the word, such as 41.");
  return { kind, value };
}

export const labelsOf = (algorithm: string | Definition, word: string): string[] =>
  new DigitList(wordDigits(algorithm, word)).labels();

/** For a page that has a goal and no words for it. */
function askingFor({ kind, value }: Goal): string {
  return {
    digits: `Find a point whose digits start with \`${value}\`.`,
    period: `Find a point with a period${isAny(value) ? "" : ` of length ${value}`}.`,
    cylinder: `Select the cylinder \`${value}\`.`,
    answer: "Type your answer.",
  }[kind];
}

export const wordsOfTry = (text: string, goal: Goal | undefined): string | undefined =>
  text || (goal && askingFor(goal));

/** What has been achieved, if the page shows what the goal asks for. It reads signals. */
export function achieved({ kind, value }: Goal): string | undefined {
  const traced = orbit.value;
  if (!traced || kind === "answer") return undefined;
  if (kind === "period") {
    const { period } = traced;
    const isMet = period?.proved && (isAny(value) || period.length === lengthOf(value));
    return isMet ? `this point has a period of length ${period.length}` : undefined;
  }
  try {
    const wanted = labelsOf(traced.spec, value);
    const own =
      kind === "digits" ? traced.digits.labels(wanted.length) : labelsOf(traced.spec, cylinderWord.value);
    if (own.join(" ") !== wanted.join(" ")) return undefined;
  } catch {
    // The word is not of this algorithm.
    return undefined;
  }
  return kind === "digits" ? `the digits start with ${value}` : `this is the cylinder ${value}`;
}

/** What the page shows in the place of the goal, since a phone has no room for the digits. It reads signals. */
export function instead({ kind, value }: Goal): string {
  const traced = orbit.value;
  if (kind === "cylinder" && cylinderWord.value)
    return `: this is the cylinder ${shorten(cylinderWord.value)}`;
  if (kind !== "digits" || !traced?.digits.length) return "";
  try {
    const own = traced.digits.labels(Math.min(SHOWN, labelsOf(traced.spec, value).length));
    return `: the digits start with ${shorten(own.join(" "))}`;
  } catch {
    return "";
  }
}
