// The lessons and the gallery, and the states that their sections stand for.
import gallery from "../lessons/gallery.md?raw";
import { KEYS, type State } from "../state/fields";
import { decodeOwn } from "../state/link";
import { home, personal, state } from "../state/store";
import { type Content, parseContent, type Section } from "../ui/content";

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

/** Whether the link names a page of a tour and nothing more. */
export function isShortLink(): boolean {
  const bare = { ...home(), tour: state.tour.value, page: state.page.value };
  return KEYS.every((key) => state[key].value === bare[key]);
}

/** A section sets all of the state that is not personal. What it leaves out is as the page opens. */
export function stateOf(section: Section, place: Partial<State> = {}): State {
  const { state: own, problems } = decodeOwn(section.state);
  if (problems.length > 0)
    throw new Error(`The section “${section.title}” is damaged. ${problems.join(" ")}`);
  return { ...own, ...personal(), ...place };
}

export function sectionOf(tour: string, page: number): Section | undefined {
  return LESSONS.get(tour)?.sections[page - 1];
}

export function stateOfPage(tour: string, page: number): State | undefined {
  const section = sectionOf(tour, page);
  return section && stateOf(section, { tour, page });
}
