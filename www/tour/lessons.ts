// The lessons and the gallery, and the states that their sections stand for.
import gallery from "../lessons/gallery.md?raw";
import { INITIAL, KEYS, OPENING, type State } from "../state/fields";
import { decodeLink } from "../state/link";
import { halt } from "../state/motion";
import { personal, snapshot, update } from "../state/store";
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
  const now = snapshot();
  const bare = { ...INITIAL, ...personal(), tour: now.tour, page: now.page };
  return KEYS.every((key) => now[key] === bare[key]);
}

/** Stops whatever plays, and opens a state. */
export function turnTo(target: State | undefined): void {
  halt();
  update(target ?? {});
}

/** A section sets all of the state that is not personal. What it leaves out is as the page opens. */
export function stateOf(section: Section, place: Partial<State> = {}): State {
  const { state, problems } = decodeLink(section.state, OPENING);
  if (problems.length > 0)
    throw new Error(`The section “${section.title}” is damaged. ${problems.join(" ")}`);
  return { ...state, ...personal(), ...place };
}

export function sectionOf(tour: string, page: number): Section | undefined {
  const lesson = LESSONS.get(tour);
  return lesson?.sections[page - lesson.first];
}

export function stateOfPage(tour: string, page: number): State | undefined {
  const section = sectionOf(tour, page);
  return section && stateOf(section, { tour, page });
}
