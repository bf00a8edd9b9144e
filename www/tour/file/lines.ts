// What a line of a lesson's file is. Pages are told by lines alone, so that no mistake in one reaches the next.
import { SETTINGS, type Setting } from "./lesson";

export type Key = Setting | "task" | "format";

export type Line =
  | { kind: "page" | "title" | Key; value: string }
  /** `isEscaped` if it has a backslash in front of what would not be text. */
  | { kind: "text"; value: string; isEscaped: boolean };

const HEADING = /^ {0,3}(#{1,2})(?!#)(.*)$/s;
const KEYED =
  /^ {0,3}[*_]{0,2}(state|uses|motion|goal|try|format)[*_]{0,2}\s?[:：](?:[*_]{1,2}(?=\s))?(.*)$/is;

/** A sentence may start with "Goal:" too, so with a capital letter the value must look like a setting's. */
const LOOKS: Record<string, RegExp> = {
  state: /^\S*\w=/,
  uses: /^[\w-]+(,\s*[\w-]+)*$/,
  motion: /^\w+$|\d\s*(to|\W+)\s*\d/,
  goal: /^(digits|period|cylinder|answer)\b/i,
  format: /^\d+$/,
};

/** Without the hashes that may close it. */
function headingOf(text: string): string {
  const trimmed = text.trim();
  const start = trimmed.search(/\s#+$/);
  return (start < 0 ? trimmed : trimmed.slice(0, start).trim()).replace(/\\#$/, "#");
}

function marked(text: string): Line | undefined {
  const [, hashes, title = ""] = HEADING.exec(text) ?? [];
  if (hashes) return { kind: hashes === "#" ? "title" : "page", value: headingOf(title) };
  const [, name = "", rest = ""] = KEYED.exec(text) ?? [];
  const [key, value] = [name.toLowerCase(), rest.trim()];
  if (!key || (name !== key && LOOKS[key]?.test(value) === false)) return undefined;
  return { kind: key === "try" ? "task" : (key as Key), value };
}

export function lineOf(text: string): Line {
  const isEscaped = text.startsWith("\\") && marked(text.replace(/^\\+/, "")) !== undefined;
  return marked(text) ?? { kind: "text", value: isEscaped ? text.slice(1) : text, isEscaped };
}

/** The key that a line of text seems to misspell: with letters out of order, or with one more, less or other. */
export function misspelt(text: string): string | undefined {
  if (/^(tyr|rty|tr[iy]e?s?):\s/i.test(text) && !/^try:/i.test(text)) return "Try";
  const [, word = ""] = /^([a-z]{3,7}):\s/.exec(text) ?? [];
  const extra = (one: string, other: string): number =>
    [...one].filter((letter) => !other.includes(letter)).length;
  const isLike = (key: string): boolean =>
    key[0] === word[0] &&
    Math.abs(key.length - word.length) <= 1 &&
    extra(key, word) <= 1 &&
    extra(word, key) <= 1;
  return SETTINGS.find((key) => key !== word && isLike(key));
}

/** A line of text as it must be written to be read back as that text. */
export function escaped(text: string): string {
  const line = lineOf(text);
  return line.kind !== "text" || line.isEscaped ? `\\${text}` : text;
}

/** Any line ends are taken. Control characters are dropped, and a space that does not break is a space. */
export const linesOf = (text: string): string[] =>
  text
    .normalize()
    .split(/\r\n?|[\n\u2028\u2029\u0085]/)
    .map((line) => line.replace(/[^\P{Cc}\t]|\ufeff/gu, "").replaceAll("\u00a0", " "));
