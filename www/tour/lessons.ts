// The lessons and the gallery, and the states that their sections stand for.
import gallery from "../lessons/gallery.md?raw";
import type { State } from "../state/fields";
import { decodeLink } from "../state/link";
import { snapshot } from "../state/store";
import { type Content, parseContent, type Section } from "./content";

const files = import.meta.glob<string>("../lessons/[0-9]-*.md", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** By the name in links: that of `1-hole.md` is `hole`. */
export const LESSONS = new Map<string, Content>(
  Object.entries(files).map(([path, text]) => [path.replace(/.*\/\d-|\.md$/g, ""), parseContent(text)]),
);

export const GALLERY = parseContent(gallery);

/** A section sets the whole state, apart from how the page is shown and the user's own algorithm. */
export function stateOf(section: Section, place: Partial<State> = {}): State {
  const { theme, show, workers, definition, draft } = snapshot();
  const { state, problems } = decodeLink(section.state);
  if (problems.length > 0)
    throw new Error(`The section “${section.title}” is damaged. ${problems.join(" ")}`);
  return { ...state, theme, show, workers, definition, draft, ...place };
}

export function stateOfPage(tour: string, page: number): State | undefined {
  const section = LESSONS.get(tour)?.sections[page - 1];
  return section && stateOf(section, { tour, page });
}
