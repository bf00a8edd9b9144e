// Our lessons and the gallery, the lesson in a link, and the states that their pages stand for.
import { messageOf } from "../engine/calls";
import gallery from "../lessons/gallery.md?raw";
import { MOTIONS } from "../motion/motions";
import { KEYS, PACKED, type State } from "../state/fields";
import { home, state } from "../state/store";
import type { Lesson } from "./file/lesson";
import { unpack } from "./file/pack";
import { type Reading, readLesson } from "./file/read";
import { meaningOf, stateOf } from "./meaning";

const files = import.meta.glob<string>("../lessons/[0-9]-*.md", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** By the name in links: that of `1-hole.md` is `hole`. */
export const LESSONS = new Map<string, Lesson>(
  Object.entries(files).map(([path, text]) => [path.replace(/.*\/\d-|\.md$/g, ""), readLesson(text).lesson]),
);

export const GALLERY = readLesson(gallery).lesson;

/** `damage` is a sentence, if the link does not hold the whole lesson. */
type Found = Partial<Reading> & { damage?: string };

function opened(packed: string): Found {
  try {
    const { text, isWhole } = unpack(packed);
    const damage =
      "This link is cut off or garbled, so its lesson is not whole. Ask for it again, or for the lesson's file.";
    return { ...readLesson(text), ...(!isWhole && { damage }) };
  } catch (error) {
    return { damage: `The lesson in this link is refused. ${messageOf(error)}` };
  }
}

let latest: [tour: string, Found] | undefined;

export function lessonOf(tour: string): Found {
  if (!tour.startsWith(PACKED)) return { lesson: LESSONS.get(tour) };
  if (latest?.[0] !== tour) latest = [tour, opened(tour)];
  return latest[1];
}

/** Whether the link names a page of a tour and nothing more. */
export function isShortLink(): boolean {
  const bare = { ...home(), tour: state.tour.value, page: state.page.value };
  return KEYS.every((key) => state[key].value === bare[key]);
}

/** A page with a motion opens where that starts. */
export function stateOfPage(tour: string, page: number): State | undefined {
  const own = lessonOf(tour).lesson?.pages[page - 1];
  if (!own) return undefined;
  const [base, { motion }] = [stateOf(own), meaningOf(own)];
  return { ...base, ...(motion && MOTIONS[motion.name].pose(motion.from, base)), tour, page };
}
