// The format of the files in `lessons/`: a title and a summary, then sections under `##` headings.
// A section's `state:` line is part of a link, and its `Try:` paragraph is something to do.

export interface Section {
  title: string;
  state: string;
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
  const state = lines.find((line) => line.startsWith("state:"));
  const body = lines.filter((line) => line !== state).join("\n");
  const paragraphs = body
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.trim().replaceAll("\n", " "))
    .filter(Boolean);
  const task = paragraphs.find((paragraph) => paragraph.startsWith("Try:"));
  return {
    title: title.replace(/^#\s*/, "").trim(),
    state: state?.slice("state:".length).trim() ?? "",
    paragraphs: paragraphs.filter((paragraph) => paragraph !== task),
    task: task?.slice("Try:".length).trim(),
  };
}

export function parseContent(text: string): Content {
  const [head, ...sections] = text.split(/^## /m).map(parseSection);
  return { title: head?.title ?? "", summary: head?.paragraphs.join(" ") ?? "", sections };
}
