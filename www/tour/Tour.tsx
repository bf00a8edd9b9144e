// One page of a lesson, with the parts of the view that its Try needs.
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo } from "preact/hooks";
import { openDialog } from "../state/dialog";
import { INITIAL } from "../state/fields";
import { notify } from "../state/notices";
import { togglePresenting } from "../state/presenting";
import { personal, state, update } from "../state/store";
import { leaveTour, turnTo } from "../state/touring";
import { directionOf } from "../ui/keys";
import { tried, trySlot } from "../ui/Part";
import { Inline, Prose } from "../ui/Prose";
import { isShortLink, LESSONS, sectionOf, stateOfPage } from "./lessons";
import { strayed } from "./strayed";

/** Goes a page on or back, from one lesson into the next. */
function turn(by: number): void {
  const pages = [...LESSONS].flatMap(([tour, { sections }]) =>
    sections.map((_, index) => ({ tour, page: index + 1 })),
  );
  const target =
    pages[pages.findIndex(({ tour, page }) => tour === state.tour.peek() && page === state.page.peek()) + by];
  if (target) turnTo(stateOfPage(target.tour, target.page));
}

/** Ends the tour, and keeps what is on the screen. A trail that the lesson cut short grows back. */
const stay = (kind?: "correction"): void =>
  update({ tour: "", page: 1, trail: Math.max(state.trail.peek(), INITIAL.trail) }, kind);

const keepSlot = (element: HTMLElement | null): void => {
  trySlot.value = element;
};

export function Tour(): JSX.Element | null {
  const [tour, page] = [state.tour.value, state.page.value];
  const lesson = LESSONS.get(tour);
  const section = sectionOf(tour, page);

  useLayoutEffect(() => {
    if (!tour) return;
    if (!section) {
      notify("This link is damaged: there is no such page of a tour.");
      return stay("correction");
    }
    tried.value = section.uses;
    return () => {
      tried.value = [];
    };
  }, [tour, page]);

  // A short link names only the page, and stands for that page's state.
  const [own, isShort] = [useMemo(() => stateOfPage(tour, page), [tour, page]), isShortLink()];
  useLayoutEffect(
    () => void (own && isShort && update({ ...own, ...personal() }, "correction")),
    [own, isShort],
  );

  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const direction = directionOf(event);
      if (!direction) return;
      event.preventDefault();
      turn(direction);
    };
    addEventListener("keydown", onKey, { capture: true });
    return () => removeEventListener("keydown", onKey, { capture: true });
  }, []);

  if (!lesson || !section) return null;
  const other = own && !isShort && strayed(section, own);
  const isLast = page === lesson.sections.length;
  const hasNext = !isLast || tour !== [...LESSONS.keys()].at(-1);
  return (
    <section class="tour" aria-label="Tour">
      <div class="row">
        <span class="label grow">
          {page} of {lesson.sections.length}: {lesson.title}
        </span>
        <button
          type="button"
          disabled={page === 1 && tour === [...LESSONS.keys()][0]}
          onClick={() => turn(-1)}
        >
          Back
        </button>
        <button type="button" class="primary" disabled={!hasNext} onClick={() => turn(1)}>
          {isLast && hasNext ? "Next lesson" : "Next"}
        </button>
        {state.show.value === "large" && (
          <>
            <button type="button" onClick={() => openDialog("share")}>
              Share
            </button>
            <button type="button" onClick={togglePresenting}>
              Exit Present
            </button>
          </>
        )}
        {state.show.value !== "panel" && (
          <button
            type="button"
            class={hasNext ? undefined : "primary"}
            aria-label={hasNext ? "Leave the tour" : undefined}
            title="Leave the tour"
            onClick={leaveTour}
          >
            {hasNext ? "×" : "Finish"}
          </button>
        )}
      </div>
      {other && (
        <p class="row note warning" role="status" data-strayed>
          <span class="grow">This text is about another {other}.</span>
          <button type="button" class="primary" onClick={() => turnTo(stateOfPage(tour, page))}>
            Go back to it
          </button>
        </p>
      )}
      <div class="lesson" aria-live="polite">
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: on a small screen the text scrolls, by keyboard too */}
        <div key={`${tour} ${page}`} tabIndex={0}>
          <h2>{section.title}</h2>
          {section.paragraphs.map((text) => (
            <Prose key={text} text={text} />
          ))}
        </div>
        {section.task && (
          <p class="task">
            <strong>Try.</strong> <Inline key={section.task} text={section.task} />
          </p>
        )}
      </div>
      <div ref={keepSlot} class="try" />
      {state.show.value === "page" && (
        <button type="button" class="quiet explore" onClick={() => stay()}>
          Explore this picture, with all its controls
        </button>
      )}
    </section>
  );
}
