// The list of lessons, and the gallery.
import type { JSX } from "preact";
import { setCaption } from "../state/caption";
import { type DialogProps, openDialog } from "../state/dialog";
import { turnTo } from "../state/touring";
import { Dialog } from "../ui/Dialog";
import { Inline } from "../ui/Prose";
import { GALLERY, LESSONS, stateOf, stateOfPage } from "./lessons";

function Card({ title, text, onClick }: { title: string; text: string; onClick(): void }): JSX.Element {
  return (
    <li>
      <button type="button" onClick={onClick}>
        <strong>{title}</strong>{" "}
        <span>
          <Inline text={text} />
        </span>
      </button>
    </li>
  );
}

export function TourList({ onClose }: DialogProps): JSX.Element {
  const start = (tour: string): void => {
    turnTo(stateOfPage(tour, 1));
    onClose();
  };
  return (
    <Dialog title="Tours" onClose={onClose}>
      <ol class="cards">
        {[...LESSONS].map(([tour, { title, summary }], index) => (
          <Card key={tour} title={`${index + 1}. ${title}`} text={summary} onClick={() => start(tour)} />
        ))}
      </ol>
      <button type="button" onClick={() => openDialog("gallery")}>
        Or browse the gallery
      </button>
    </Dialog>
  );
}

export function Gallery({ onClose }: DialogProps): JSX.Element {
  return (
    <Dialog title={GALLERY.title} onClose={onClose}>
      <ul class="cards gallery">
        {GALLERY.sections.map((section) => {
          const [{ title }, text] = [section, section.paragraphs.join(" ")];
          const show = (): void => {
            const own = stateOf(section);
            turnTo(own);
            setCaption(title, text, own);
            onClose();
          };
          return <Card key={title} title={title} text={text} onClick={show} />;
        })}
      </ul>
    </Dialog>
  );
}
