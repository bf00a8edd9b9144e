// One page of a lesson, with the parts of the view that its Try needs.
import type { JSX } from "preact";
import { useEffect, useLayoutEffect } from "preact/hooks";
import { notify } from "../state/notices";
import { togglePresenting } from "../state/presenting";
import { state, update } from "../state/store";
import { directionOf } from "../ui/keys";
import { tried, trySlot } from "../ui/Part";
import { Inline, Prose } from "../ui/Prose";
import { isShortLink, LESSONS, sectionOf, stateOf, stateOfPage, turnTo } from "./lessons";

/** Goes a page on or back, from one lesson into the next. */
function turn(by: number): void {
  const pages = [...LESSONS].flatMap(([tour, { sections, first }]) =>
    sections.map((_, index) => ({ tour, page: index + first })),
  );
  const target =
    pages[pages.findIndex(({ tour, page }) => tour === state.tour.peek() && page === state.page.peek()) + by];
  if (target) turnTo(stateOfPage(target.tour, target.page));
}

const leave = (kind?: "correction"): void => update({ tour: "", page: 1 }, kind);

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
      return leave("correction");
    }
    // A short link names only the page, and stands for that page's state.
    if (isShortLink()) update(stateOf(section, { tour, page }), "correction");
    tried.value = section.uses;
    return () => {
      tried.value = [];
    };
  }, [tour, page]);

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
  const place = page - lesson.first + 1;
  const isLast = place === lesson.sections.length;
  const hasNext = !isLast || tour !== [...LESSONS.keys()].at(-1);
  return (
    <section class="tour" aria-label="Tour">
      <div class="row">
        <span class="label grow">
          {place} of {lesson.sections.length}: {lesson.title}
        </span>
        <button
          type="button"
          disabled={place === 1 && tour === [...LESSONS.keys()][0]}
          onClick={() => turn(-1)}
        >
          Back
        </button>
        <button type="button" class="primary" disabled={!hasNext} onClick={() => turn(1)}>
          {isLast && hasNext ? "Next lesson" : "Next"}
        </button>
        {state.show.value === "large" && (
          <button type="button" title="Stop presenting" onClick={togglePresenting}>
            Exit
          </button>
        )}
        {state.show.value !== "panel" && (
          <button
            type="button"
            class={hasNext ? undefined : "primary"}
            aria-label={hasNext ? "Leave the tour" : undefined}
            title="Leave the tour"
            onClick={() => leave()}
          >
            {hasNext ? "×" : "Finish"}
          </button>
        )}
      </div>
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
    </section>
  );
}
