// One page of a lesson, with the parts of the view that its Try needs.
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { motionInWords } from "../motion/motions";
import { playMotion } from "../motion/playing";
import { openDialog, played } from "../state/dialog";
import { INITIAL } from "../state/fields";
import { isPerforming, pause } from "../state/motion";
import { notify } from "../state/notices";
import { arrivals, state, update } from "../state/store";
import { turnTo } from "../state/touring";
import { IconButton } from "../ui/IconButton";
import { tried, trySlot } from "../ui/Part";
import { useTask } from "../ui/tasks";
import { mistakesOf } from "./checking";
import type { Mistake, Page } from "./file/lesson";
import { isShortLink, LESSONS, lessonOf, stateOfPage } from "./lessons";
import { Markdown, MarkedLine } from "./Markdown";
import { Mistakes } from "./Mistakes";
import { meaningOf, stateOf } from "./meaning";
import { Pager } from "./Pager";
import { strayed } from "./strayed";
import { Task } from "./Task";

/** Ends the tour, and keeps what is on the screen. A trail that the lesson cut short grows back. */
const stay = (kind?: "correction"): void =>
  update({ tour: "", page: 1, trail: Math.max(state.trail.peek(), INITIAL.trail) }, kind);

const keepSlot = (element: HTMLElement | null): void => {
  trySlot.value = element;
};

/** What is wrong with a page of someone's file. `known` are the mistakes in its shape. */
function Faults({ page, known }: { page: Page; known: Mistake[] }): JSX.Element | null {
  const all = [...known, ...(useTask((signal) => mistakesOf(page, signal), [page]).value.value ?? [])];
  if (all.length === 0) return null;
  return (
    <details class="note warning">
      <summary>This page has {all.length === 1 ? "a mistake" : `${all.length} mistakes`}</summary>
      <Mistakes mistakes={all} />
    </details>
  );
}

export function Tour(): JSX.Element | null {
  const [tour, number] = [state.tour.value, state.page.value];
  const { lesson, mistakes = [], damage } = lessonOf(tour);
  const page = lesson?.pages[number - 1];
  const hasPlayed = useRef(false);

  useLayoutEffect(() => void (damage && notify(damage)), [tour]);
  useLayoutEffect(() => {
    hasPlayed.current = false;
    if (!tour) return;
    if (!page) {
      if (!damage) notify("This link is damaged: there is no such page of a tour.");
      return stay("correction");
    }
    tried.value = meaningOf(page).uses;
    return () => {
      tried.value = [];
    };
  }, [tour, number]);

  // A short link names only the page, and stands for that page's state. The reader may come to the same by hand.
  const own = useMemo(() => stateOfPage(tour, number), [tour, number]);
  useLayoutEffect(() => {
    if (isShortLink()) update(stateOfPage(tour, number) ?? {}, "correction");
  }, [own, arrivals.value]);

  if (!lesson || !page || !own) return null;
  const meaning = meaningOf(page);
  const { motion, goal } = meaning;
  const play = (): true => {
    if (motion) playMotion(motion.name, motion, stateOf(page));
    hasPlayed.current = true;
    return true;
  };
  const other = strayed(meaning, own);
  const [first, next] = [number > 1 ? page.lines?.title : 0, lesson.pages[number]?.lines?.title];
  const known = mistakes.filter(({ line = 0 }) => line >= (first ?? 0) && line < (next ?? Infinity));
  return (
    <section class="tour" aria-label="Tour">
      {/* As on a slide, a clicker plays the page's motion before it turns the page. */}
      <Pager lesson={lesson} onForward={() => motion !== undefined && !hasPlayed.current && play()} />
      {other && (
        <p class="row note warning" role="status" data-strayed>
          <span class="grow">This text is about another {other}.</span>
          <button type="button" class="primary" onClick={() => turnTo(stateOfPage(tour, number))}>
            Go back to it
          </button>
        </p>
      )}
      <div class="lesson" aria-live="polite">
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: on a small screen the text scrolls, by keyboard too */}
        <div key={`${tour} ${number}`} class="prose" tabIndex={0}>
          {page.title && (
            <h2>
              <MarkedLine text={page.title} />
            </h2>
          )}
          {!LESSONS.has(tour) && <Faults page={page} known={known} />}
          <Markdown text={page.text} />
        </div>
        <Task
          key={`task ${tour} ${number}`}
          text={page.task}
          goal={goal}
          counts={state.algorithm.value === own.algorithm}
        />
      </div>
      {motion && (
        <div class="row motion">
          <IconButton
            label={isPerforming.value ? "Stop the motion" : "Play the motion"}
            icon={isPerforming.value ? "pause" : "play"}
            onClick={isPerforming.value ? pause : play}
            isNamed
          />
          <span class="label">{motionInWords(motion)}</span>
        </div>
      )}
      <div ref={keepSlot} class="try" />
      {state.show.value === "page" && (
        <div class="explore">
          <button type="button" class="quiet" onClick={() => stay()}>
            Explore this picture, with all its controls
          </button>
          {tour === played.value && (
            <button type="button" class="quiet" onClick={() => openDialog("edit")}>
              Edit this lesson
            </button>
          )}
        </div>
      )}
    </section>
  );
}
