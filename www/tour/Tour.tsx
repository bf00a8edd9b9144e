// One page of a lesson, above the panel that it drives.
import type { JSX } from "preact";
import { useEffect, useLayoutEffect } from "preact/hooks";
import { directionOf } from "../shell/keys";
import { KEYS } from "../state/fields";
import { notify } from "../state/notices";
import { snapshot, state, update } from "../state/store";
import { Inline, Prose } from "../ui/Prose";
import { LESSONS, stateOf, stateOfPage } from "./lessons";

/** Goes a page on or back, from one lesson into the next. */
function turn(by: number): void {
  const pages = [...LESSONS].flatMap(([tour, { sections }]) =>
    sections.map((_, index) => ({ tour, page: index + 1 })),
  );
  const target =
    pages[pages.findIndex(({ tour, page }) => tour === state.tour.peek() && page === state.page.peek()) + by];
  update((target && stateOfPage(target.tour, target.page)) ?? {});
}

const leave = (kind?: "correction"): void => update({ tour: "", page: 1 }, kind);

export function Tour(): JSX.Element | null {
  const [tour, page] = [state.tour.value, state.page.value];
  const lesson = LESSONS.get(tour);
  const section = lesson?.sections[page - 1];

  useLayoutEffect(() => {
    if (!tour) return;
    if (!section) {
      notify("This link is damaged: there is no such page of a tour.");
      return leave("correction");
    }
    // A short link names only the page, and stands for that page's state.
    const [now, bare] = [snapshot(), stateOf({ ...section, state: "" }, { tour, page })];
    if (KEYS.every((key) => now[key] === bare[key])) update(stateOf(section, { tour, page }), "correction");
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
  const isLast = page === lesson.sections.length;
  const hasNext = !isLast || tour !== [...LESSONS.keys()].at(-1);
  return (
    <section class="tour" aria-label="Tour">
      <div class="row">
        <span class="label grow">
          {lesson.title}, {page} of {lesson.sections.length}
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
        <button type="button" aria-label="Leave the tour" onClick={() => leave()}>
          ×
        </button>
      </div>
      <div aria-live="polite">
        <div key={`${tour} ${page}`}>
          <h2>{section.title}</h2>
          {section.paragraphs.map((text) => (
            <Prose key={text} text={text} />
          ))}
          {section.task && (
            <p class="task">
              <strong>Try.</strong> <Inline text={section.task} />
            </p>
          )}
        </div>
      </div>
    </section>
  );
}
