// The format of the files in `lessons/`: a title and a summary, then sections under `##` headings.
// A section's `state:` line is part of a link, and its `Try:` paragraph is something to do.
// Pages are numbered from 1, and links hold those numbers.
// Its `uses:` line names the parts of the view that this needs.

export interface Section {
  title: string;
  state: string;
  uses: string[];
  paragraphs: string[];
  task?: string;
}

export interface Content {
  title: string;
  summary: string;
  sections: Section[];
}

function parseSection(text: string): Section {
  const [title = "", ...lines] = text.split(/\r?\n/);
  const setting = (name: string): string =>
    lines
      .find((line) => line.startsWith(`${name}:`))
      ?.slice(name.length + 1)
      .trim() ?? "";
  const body = lines.filter((line) => !/^(state|uses):/.test(line)).join("\n");
  const paragraphs = body
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.trim().replaceAll("\n", " "))
    .filter(Boolean);
  const task = paragraphs.find((paragraph) => paragraph.startsWith("Try:"));
  return {
    title: title.replace(/^#\s*/, "").trim(),
    state: setting("state"),
    uses: setting("uses")
      .split(/[\s,]+/)
      .filter(Boolean),
    paragraphs: paragraphs.filter((paragraph) => paragraph !== task),
    task: task?.slice("Try:".length).trim(),
  };
}

export function parseContent(text: string): Content {
  const [head, ...sections] = text.split(/^## /m).map(parseSection);
  return { title: head?.title ?? "", summary: head?.paragraphs.join(" ") ?? "", sections };
}
