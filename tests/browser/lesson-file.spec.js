// The format of a lesson's file, without a page.
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { readLesson } from "../../www/tour/file/read.ts";
import { writeLesson } from "../../www/tour/file/write.ts";

const SAMPLE = readFileSync("tests/data/lesson-v1.md", "utf8");

function content(text) {
  const { lesson, mistakes } = readLesson(text);
  const bare = (own) => own.replace(/ +$/gm, "");
  return {
    ...lesson,
    mistakes,
    pages: lesson.pages.map(({ lines, text, ...page }) => ({ ...page, text: bare(text) })),
  };
}

test("a lesson of format 1 is read whole", () => {
  const { title, summary, pages, mistakes } = content(SAMPLE);
  expect([title, summary, mistakes]).toEqual([
    "Digits for beginners",
    "Three pictures for a first class.",
    [],
  ]);
  expect(pages.map((page) => page.title)).toEqual(["One step", "Find 41", "Pieces"]);
  expect(pages[1]).toEqual({
    title: "Find 41",
    state: "panel=cylinders&depth=2",
    uses: "word",
    motion: "",
    goal: "cylinder 41",
    text: "A word names a triangle.",
    task: "Select the cylinder 41, by a click or by its word.",
  });
  expect(readLesson(SAMPLE).lesson.pages[1].lines).toEqual({
    title: 20,
    state: 22,
    uses: 23,
    goal: 24,
    text: 26,
    task: 28,
  });
});

test("a lesson is read as people save it", () => {
  const variants = [
    SAMPLE.replaceAll("\n", "\r\n"),
    SAMPLE.replaceAll("\n", "\r"),
    SAMPLE.replaceAll("\n", "  \n"),
    SAMPLE.replaceAll(" ", "\u00a0"),
    `\ufeff\n\n${SAMPLE.trimEnd()}\0`,
    SAMPLE.replace(/^## (.*)/gm, "##$1 ##"),
    SAMPLE.replace(/^(state|uses|goal|motion)/gm, (key) => key[0].toUpperCase() + key.slice(1)),
    SAMPLE.replaceAll("Try:", "**Try:**"),
    SAMPLE.replaceAll("Try:", "try :"),
    SAMPLE.replace("format: 1\n", ""),
    SAMPLE.replace(/^# (.*)/, '---\nauthor: A\ntitle: "$1"\n---'),
  ];
  for (const variant of variants) expect(content(variant), JSON.stringify(variant)).toEqual(content(SAMPLE));
  expect(content("## A\nGoal: to see why.").pages[0]).toMatchObject({ goal: "", text: "Goal: to see why." });
});

test("a mistake in the shape is named with its line, and costs no other page", () => {
  const text = SAMPLE.replace("format: 1", "format: 2\nuses: next").replace(
    "uses: word",
    "uses: word\nuses: depth\n```",
  );
  const { pages, mistakes } = content(text);
  expect(mistakes.map(({ line }) => line)).toEqual([3, 4, 25]);
  expect([pages[0], pages[2]]).toEqual(content(SAMPLE).pages.toSpliced(1, 1));
});

test("whatever is typed is read back as it was written", () => {
  const pieces = [
    "## ",
    "# ",
    "#",
    "\\",
    "state: ",
    "Try: ",
    "goal: digits",
    "format: 1",
    "a",
    "é",
    " ",
    "\n",
    "\n\n",
    "```",
    "---",
    "$",
  ];
  let seed = 1;
  const random = (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  const typed = () => `${Array.from({ length: random(7) }, () => pieces[random(pieces.length)]).join("")}`;
  const line = () => typed().replace(/\s+/g, " ").trim();
  const block = () =>
    typed()
      .replace(/^\s*\n/, "")
      .replace(/ +$/gm, "")
      .trimEnd();
  for (let round = 0; round < 600; round++) {
    const page = () => ({
      title: line(),
      state: "",
      uses: "next",
      motion: "",
      goal: line(),
      text: block(),
      task: line(),
    });
    const lesson = { title: line(), summary: line(), pages: [page(), page()] };
    const read = content(writeLesson(lesson));
    if (JSON.stringify(read) !== JSON.stringify({ ...lesson, mistakes: [] }))
      expect(read).toEqual({ ...lesson, mistakes: [] });
  }
});

test("a lesson past a limit is refused", () => {
  expect(content("## a\n".repeat(100)).pages).toHaveLength(100);
  expect(() => readLesson("## a\n".repeat(101))).toThrow("100 pages");
  expect(() => readLesson(`## a\n${"é".repeat(125_000)}`)).toThrow("250 KB");
  const { pages, mistakes } = content(`## a\n\n${"b".repeat(10_001)}\n## c\nd`);
  expect([mistakes[0].line, pages[1].text]).toEqual([3, "d"]);
  expect(mistakes[0].message).toContain("10,000");
});
