// A lesson as its file has it. `docs/lessons.md` describes the format.

export const FORMAT = 1;
export const MAX_PAGES = 100;
/** Of a page's text, and of its Try. */
export const MAX_CHARACTERS = 10_000;
/** Of the whole file, in UTF-8. */
export const MAX_BYTES = 250_000;

export const SETTINGS = ["state", "uses", "motion", "goal"] as const;
export type Setting = (typeof SETTINGS)[number];
export type PageField = Setting | "title" | "text" | "task";

/** Each field is kept as it was written, so that a mistake in one loses nothing. */
export interface Page extends Record<PageField, string> {
  /** Where each field starts, if the page was read from a file. */
  lines?: Partial<Record<PageField, number>>;
}

export interface Lesson {
  title: string;
  summary: string;
  pages: Page[];
}

export interface Mistake {
  message: string;
  line?: number;
  field?: PageField;
}

export const BLANK: Page = { title: "", state: "", uses: "", motion: "", goal: "", text: "", task: "" };

export const TOO_LARGE = `A lesson may hold ${MAX_BYTES / 1000} KB of text at most.`;
export const TOO_MANY = `A lesson may have ${MAX_PAGES} pages at most.`;
export const TOO_LONG = `The text of a page may have ${MAX_CHARACTERS.toLocaleString("en-US")} characters at most.`;

export const isTooLarge = (text: string): boolean =>
  text.length > MAX_BYTES || new TextEncoder().encode(text).length > MAX_BYTES;

export const titleOf = ({ title }: Lesson): string => title.trim() || "A lesson";
