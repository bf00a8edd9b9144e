// The dialog in which the user makes her own lesson.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { messageOf } from "../engine/calls";
import { type DialogProps, openDialog, played, retaken } from "../state/dialog";
import { state } from "../state/store";
import { turnTo } from "../state/touring";
import { type Lesson, titleOf } from "../tour/file/lesson";
import { pack } from "../tour/file/pack";
import { writeLesson } from "../tour/file/write";
import { lessonOf, stateOfPage } from "../tour/lessons";
import { stateOf } from "../tour/meaning";
import { Dialog } from "../ui/Dialog";
import { counted } from "../ui/format";
import { useRehearsal } from "../view/rehearsal";
import { capturedPage } from "./capture";
import {
  canRedo,
  canUndo,
  choose,
  chosen,
  draft,
  draftText,
  edit,
  isKept,
  keepDraft,
  redo,
  undo,
  unlined,
} from "./draft";
import { HandingOut, saveDraft } from "./HandingOut";
import { PageForm } from "./PageForm";
import { PageList } from "./PageList";
import { Writing } from "./Writing";

/** Another lesson, which waits for the user to say what it is to do to her draft. */
const offer = signal<Lesson>();

/** Opens the dialog on a copy of a lesson. A draft that has pages is never replaced without asking. */
export function startFrom(lesson: Lesson, page = 0): void {
  if (writeLesson(lesson) === draftText.peek()) choose(page);
  else if (draft.peek().pages.length > 0) offer.value = unlined(lesson);
  else edit(unlined(lesson), page);
  openDialog("author");
}

function Offer({ lesson, attempt }: { lesson: Lesson; attempt(change: () => void): void }): JSX.Element {
  const [{ pages }, isCopy] = [draft.value, lesson.pages.length > 0];
  const answer = (change?: Partial<Lesson>, page = 0): void =>
    attempt(() => {
      if (change) edit(change, page);
      offer.value = undefined;
    });
  return (
    <div class="note warning" role="alert">
      This browser keeps one lesson, and yours has {counted(pages.length, "page")}. Before{" "}
      {isCopy ? `a copy of “${titleOf(lesson)}”` : "a new one"} takes its place, you may want to save it.
      <div class="row">
        <button type="button" onClick={saveDraft}>
          Save mine as a file
        </button>
        <button type="button" onClick={() => answer(lesson)}>
          Replace mine
        </button>
        {isCopy && (
          <button type="button" onClick={() => answer({ pages: [...pages, ...lesson.pages] }, pages.length)}>
            Add its pages to mine
          </button>
        )}
        <button type="button" onClick={() => answer()}>
          Leave mine as it is
        </button>
      </div>
    </div>
  );
}

function Unkept(): JSX.Element {
  return (
    <p class="row note warning" role="alert">
      <span class="grow">
        This browser's storage is full or turned off, so your lesson is lost when this tab closes. Save it as
        a file before you leave.
      </span>
      <button type="button" onClick={saveDraft}>
        Save it now
      </button>
    </p>
  );
}

function onKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key)) return;
  event.preventDefault();
  (key === "y" || event.shiftKey ? redo : undo)();
}

function Editing({ onClose, adds }: DialogProps & { adds?: boolean }): JSX.Element {
  const [refusal, setRefusal] = useState("");
  const attempt = (change: () => void): void => {
    try {
      change();
      setRefusal("");
    } catch (error) {
      setRefusal(messageOf(error));
    }
  };
  // The rehearsal changes what is on the screen, so that is taken before it.
  const captured = useMemo(capturedPage, []);
  const add = (): void =>
    attempt(() => edit({ pages: [...draft.peek().pages, captured] }, draft.peek().pages.length));
  useLayoutEffect(() => {
    retaken.value = false;
    // Trying the storage tells of a fault before there is any work to lose.
    (adds ? add : keepDraft)();
    addEventListener("keydown", onKey);
    return () => {
      removeEventListener("keydown", onKey);
      offer.value = undefined;
    };
  }, []);
  useRehearsal();

  const [{ title, summary, pages }, index] = [draft.value, chosen.value];
  const page = pages[index];
  const play = (number: number): void => {
    played.value = pack(draftText.peek());
    turnTo(stateOfPage(played.peek(), number));
    onClose();
  };
  const retake = (): void => {
    turnTo(page && stateOf(page));
    retaken.value = true;
    onClose();
  };
  return (
    <Dialog title="My lesson" onClose={onClose}>
      <div class="author">
        {!isKept.value && <Unkept />}
        {offer.value && <Offer lesson={offer.value} attempt={attempt} />}
        <div class="row names">
          <Writing label="lesson title" value={title} onInput={(title) => edit({ title }, index, "title")} />
          <Writing
            label="summary"
            value={summary}
            onInput={(summary) => edit({ summary }, index, "summary")}
          />
          <button type="button" disabled={!canUndo.value} onClick={undo}>
            Undo
          </button>
          <button type="button" disabled={!canRedo.value} onClick={redo}>
            Redo
          </button>
          <button
            type="button"
            disabled={!page}
            onClick={() => startFrom({ title: "", summary: "", pages: [] })}
          >
            New lesson
          </button>
        </div>
        {refusal && (
          <p class="error" role="alert">
            {refusal}
          </p>
        )}
        {page ? (
          <>
            <div class="pages">
              <PageList attempt={attempt} onMore={onClose} />
              <PageForm
                key={index}
                page={page}
                isNew={page === captured}
                onRetake={retake}
                onPlay={() => play(index + 1)}
              />
            </div>
            <HandingOut onPlay={() => play(1)} />
          </>
        ) : (
          <>
            <p>
              A lesson is a row of pictures, each with your text and something to try. Set up a picture in any
              view, and press <em>+ Add to my lesson</em> at the top of the page. Your lesson stays in this
              browser until you hand it out.
            </p>
            <button type="button" class="primary" onClick={add}>
              Start with the picture on the screen
            </button>
          </>
        )}
      </div>
    </Dialog>
  );
}

export const Author = (props: DialogProps): JSX.Element => <Editing {...props} />;

/** The same, with what is on the screen as a new page. */
export const Capture = (props: DialogProps): JSX.Element => <Editing {...props} adds />;

/** Leads to the same, with the lesson that is being played. */
export function EditOpen(): null {
  useLayoutEffect(() => {
    const { lesson } = lessonOf(state.tour.peek());
    if (lesson) startFrom(lesson, state.page.peek() - 1);
  }, []);
  return null;
}
