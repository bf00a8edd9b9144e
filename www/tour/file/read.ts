// A lesson from the text of its file.
import {
  BLANK,
  FORMAT,
  isTooLarge,
  type Lesson,
  MAX_CHARACTERS,
  MAX_PAGES,
  type Mistake,
  type Page,
  TOO_LARGE,
  TOO_LONG,
  TOO_MANY,
} from "./lesson";
import { type Line, lineOf, linesOf } from "./lines";

type Numbered = Line & { number: number; source: string };

export interface Reading {
  lesson: Lesson;
  /** Those of the file's shape. What its settings mean is checked page by page. */
  mistakes: Mistake[];
}

function pageOf([heading, ...lines]: Numbered[], mistakes: Mistake[]): Page {
  const at: NonNullable<Page["lines"]> = { title: heading?.number };
  const page: Page = { ...BLANK, title: heading?.value ?? "", lines: at };
  // A line that is not text leaves an empty one, so that the others keep their numbers.
  const text: string[] = [];
  let isInTask = false;
  for (const { kind, value, number, source } of lines) {
    isInTask &&= kind === "text" && value.trim() !== "";
    if (isInTask) page.task = `${page.task} ${value.trim()}`.trim();
    if (kind === "text") text.push(isInTask ? "" : value);
    else if (kind === "page" || kind === "title" || kind === "format") text.push(source);
    else if (at[kind]) {
      const name = kind === "task" ? "Try" : kind;
      mistakes.push({
        line: number,
        message: `The page has its “${name}:” in line ${at[kind]} already, so this is shown as text.`,
      });
      text.push(source);
    } else {
      [page[kind], at[kind], isInTask] = [value, number, kind === "task"];
      text.push("");
    }
  }
  const first = Math.max(
    0,
    text.findIndex((line) => line.trim()),
  );
  [page.text, at.text] = [text.slice(first).join("\n").trimEnd(), lines[first]?.number];
  for (const field of ["title", "text", "task"] as const) {
    if (page[field].length <= MAX_CHARACTERS) continue;
    mistakes.push({ line: at[field], message: `${TOO_LONG} The rest is left out.` });
    page[field] = page[field].slice(0, MAX_CHARACTERS);
  }
  return page;
}

function headOf(lines: Numbered[], mistakes: Mistake[]): Omit<Lesson, "pages"> {
  // Some editors put a block of their own between two rules at the top.
  const isRule = ({ source }: Numbered): boolean => source.trim() === "---";
  const end = lines[0] && isRule(lines[0]) ? lines.findIndex((line, index) => index > 0 && isRule(line)) : -1;
  const named = lines.slice(0, Math.max(end, 0)).find(({ source }) => source.startsWith("title:"));
  let title: string | undefined;
  const summary: string[] = [];
  for (const { kind, value, number, source } of lines.slice(end + 1)) {
    if (kind === "title" && title === undefined) title = value;
    else if (kind === "text" || kind === "title") summary.push(value.trim());
    else if (kind !== "format") {
      mistakes.push({
        line: number,
        message: "This belongs to a page, but stands above the first “##” heading.",
      });
      summary.push(source);
    } else if (value !== String(FORMAT))
      mistakes.push({
        line: number,
        message: `This page reads lessons of format ${FORMAT}, so it may misread this one.`,
      });
  }
  title ??=
    named?.source
      .slice("title:".length)
      .trim()
      .replace(/^(["'])(.*)\1$/, "$2") ?? "";
  return {
    title: title.slice(0, MAX_CHARACTERS),
    summary: summary.filter(Boolean).join(" ").slice(0, MAX_CHARACTERS),
  };
}

/** Throws only past a limit. */
export function readLesson(text: string): Reading {
  if (isTooLarge(text)) throw new Error(TOO_LARGE);
  const [head, groups]: [Numbered[], Numbered[][]] = [[], []];
  for (const [index, source] of linesOf(text).entries()) {
    const line = { ...lineOf(source), number: index + 1, source };
    if (line.kind === "page" && groups.push([]) > MAX_PAGES) throw new Error(TOO_MANY);
    (groups.at(-1) ?? head).push(line);
  }
  const mistakes: Mistake[] = [];
  const lesson = { ...headOf(head, mistakes), pages: groups.map((group) => pageOf(group, mistakes)) };
  return { lesson, mistakes };
}
