// The list of lessons, and the gallery.
import type { JSX } from "preact";
import { setCaption } from "../state/caption";
import type { DialogProps } from "../state/dialog";
import type { State } from "../state/fields";
import { Dialog } from "../ui/Dialog";
import { Inline } from "../ui/Prose";
import { GALLERY, LESSONS, stateOf, stateOfPage, turnTo } from "./lessons";

export function TourList({ onClose }: DialogProps): JSX.Element {
  const entry = (title: string, text: string, target: () => State | undefined): JSX.Element => (
    <li key={title}>
      <button
        type="button"
        onClick={() => {
          const own = target();
          turnTo(own);
          if (own && !own.tour) setCaption(title, text, own);
          onClose();
        }}
      >
        <strong>{title}</strong>{" "}
        <span>
          <Inline text={text} />
        </span>
      </button>
    </li>
  );
  return (
    <Dialog title="Tours" onClose={onClose}>
      <ol class="cards">
        {[...LESSONS].map(([tour, { title, summary, first }], index) =>
          entry(`${index + 1}. ${title}`, summary, () => stateOfPage(tour, first)),
        )}
      </ol>
      <h3>{GALLERY.title}</h3>
      <ul class="cards gallery">
        {GALLERY.sections.map((section) =>
          entry(section.title, section.paragraphs.join(" "), () => stateOf(section)),
        )}
      </ul>
    </Dialog>
  );
}
