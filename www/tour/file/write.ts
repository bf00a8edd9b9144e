// A lesson as the text of its file.
import { FORMAT, type Lesson, type Page, SETTINGS } from "./lesson";
import { escaped, linesOf } from "./lines";

const oneLine = (text: string): string =>
  linesOf(text)
    .map((line) => line.trim())
    .filter(Boolean)
    .join(" ");

/** A hash at the end would be read as closing the heading. */
const heading = (hashes: string, title: string): string =>
  `${hashes} ${oneLine(title).replace(/#$/, "\\#")}`.trim();

function blocksOf(page: Page): string[] {
  const settings = SETTINGS.filter((name) => page[name].trim()).map(
    (name) => `${name}: ${oneLine(page[name])}`,
  );
  const [text, task] = [linesOf(page.text).map(escaped).join("\n").trimEnd(), oneLine(page.task)];
  return [heading("##", page.title), settings.join("\n"), text, task && `Try: ${task}`];
}

export function writeLesson({ title, summary, pages }: Lesson): string {
  const blocks = [
    heading("#", title),
    `format: ${FORMAT}`,
    escaped(oneLine(summary)),
    ...pages.flatMap(blocksOf),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
