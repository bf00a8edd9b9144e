// The user's own lesson, and the way back through its changes. Only what she does here changes it.
import { batch, computed, signal } from "@preact/signals";
import { isTooLarge, type Lesson, MAX_PAGES, type Page, TOO_LARGE, TOO_MANY } from "../tour/file/lesson";
import { readLesson } from "../tour/file/read";
import { writeLesson } from "../tour/file/write";
import { followOtherTabs, keep, keptText } from "./keeping";

const MAX_UNDO = 200;
/** Typing in one field with no longer pause than this is one change. */
const PAUSE_MS = 1500;

interface Version {
  lesson: Lesson;
  /** The index of the page that is being edited. */
  chosen: number;
}

/** Line numbers would not stay true. */
export const unlined = (lesson: Lesson): Lesson => ({
  ...lesson,
  pages: lesson.pages.map(({ lines: _lines, ...page }) => page),
});

function opened(text: string): Lesson {
  try {
    return unlined(readLesson(text).lesson);
  } catch {
    return readLesson("").lesson;
  }
}

const now = signal<Version>({ lesson: opened(keptText()), chosen: 0 });
const [past, future] = [signal<Version[]>([]), signal<Version[]>([])];
let typing = { field: "", at: 0 };

export const draft = computed(() => now.value.lesson);
export const draftText = computed(() => writeLesson(draft.value));
export const chosen = computed(() => Math.max(0, Math.min(now.value.chosen, draft.value.pages.length - 1)));
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

/** Whether the draft outlasts this tab. */
export const isKept = signal(true);
/** The text as it was last saved as a file. */
export const savedText = signal("");

export function keepDraft(): void {
  isKept.value = keep(draftText.peek());
}

function remember(): void {
  past.value = [...past.peek(), now.peek()].slice(-MAX_UNDO);
  future.value = [];
}

/** Throws past a limit, and then changes nothing. `field` names the one that is being typed in. */
export function edit(change: Partial<Lesson>, page = chosen.peek(), field = ""): void {
  const lesson = { ...draft.peek(), ...change };
  if (lesson.pages.length > MAX_PAGES) throw new Error(TOO_MANY);
  if (isTooLarge(writeLesson(lesson))) throw new Error(TOO_LARGE);
  const goesOn = field !== "" && field === typing.field && performance.now() - typing.at < PAUSE_MS;
  typing = { field, at: performance.now() };
  batch(() => {
    if (!goesOn) remember();
    now.value = { lesson, chosen: page };
    keepDraft();
  });
}

export function editPage(change: Partial<Page>, isTyping = false): void {
  const index = chosen.peek();
  const pages = draft.peek().pages.map((page, own) => (own === index ? { ...page, ...change } : page));
  edit({ pages }, index, isTyping ? `${index} ${Object.keys(change)}` : "");
}

export function choose(index: number): void {
  now.value = { ...now.peek(), chosen: index };
}

function travel(from: typeof past, to: typeof past): void {
  const version = from.peek().at(-1);
  if (!version) return;
  typing.field = "";
  batch(() => {
    [from.value, to.value] = [from.peek().slice(0, -1), [...to.peek(), now.peek()]];
    now.value = version;
    keepDraft();
  });
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);

// What this tab had before stays within reach of Undo.
followOtherTabs((text) => {
  if (text === draftText.peek()) return;
  batch(() => {
    remember();
    now.value = { ...now.peek(), lesson: opened(text) };
  });
});

// Each entry of the history has its own copy, which may be an old one.
addEventListener("popstate", () => isKept.peek() || keepDraft());

addEventListener("beforeunload", (event) => {
  if (!isKept.peek() && draft.peek().pages.length > 0 && savedText.peek() !== draftText.peek())
    event.preventDefault();
});
