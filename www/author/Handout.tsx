// The draft on paper: each page's figure, text and link.
import { createPortal, type JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Style } from "../generated/engine.js";
import { openDialog } from "../state/dialog";
import { linkTo } from "../state/store";
import { type Page, titleOf } from "../tour/file/lesson";
import { Markdown, MarkedLine } from "../tour/Markdown";
import { stateOf } from "../tour/meaning";
import { Outcome } from "../ui/Outcome";
import { typesetting } from "../ui/Prose";
import { useTask } from "../ui/tasks";
import { rehearse, useRehearsal } from "../view/rehearsal";
import { pictureOf } from "./capture";
import { draft } from "./draft";
import { linkOfDraft } from "./HandingOut";
import { PageText } from "./PageText";
import { Still, stillOf } from "./Still";

const ON_PAPER: Style = { dark: false, emphasis: 1, ground: "white" };
/** That is 300 dots an inch at 7 cm. */
const PIXELS = 820;

function Sheet({
  page,
  number,
  still,
}: {
  page: Page;
  number: number;
  still?: HTMLCanvasElement;
}): JSX.Element {
  const link = linkTo(pictureOf(stateOf(page)));
  return (
    <section>
      <Still canvas={still} label={`The figure of page ${number}`} />
      <div class="prose">
        <h2>
          {number}. <MarkedLine text={page.title} />
        </h2>
        <PageText page={page} />
      </div>
      <a class="address" href={link} target="_blank" rel="noopener">
        {link}
      </a>
    </section>
  );
}

const back = (): void => openDialog("author");

export function Handout(): JSX.Element {
  useRehearsal();
  const [lesson] = useState(draft.peek());
  const [link] = useState(linkOfDraft);
  const [stills, setStills] = useState<HTMLCanvasElement[]>([]);
  const job = useTask(async (signal, _report, advance) => {
    const made: HTMLCanvasElement[] = [];
    await typesetting.loaded();
    for (const page of lesson.pages) {
      const exhibits = await rehearse({ ...stateOf(page), show: "page" }, signal, true);
      made.push(await stillOf(exhibits, PIXELS, ON_PAPER));
      setStills([...made]);
      advance(made.length / lesson.pages.length);
    }
  }, []);
  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent): void => void (key === "Escape" && back());
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
  // Browsers do not break a dialog into pages, so this stands beside the app.
  return createPortal(
    <div class="handout" role="dialog" aria-label="Handout" aria-modal="true">
      <div class="row">
        <button type="button" class="primary" disabled={job.status.value !== "done"} onClick={() => print()}>
          Print
        </button>
        <button type="button" onClick={back}>
          Back to the lesson
        </button>
        <Outcome job={job}>{() => null}</Outcome>
      </div>
      <h1>{titleOf(lesson)}</h1>
      <Markdown text={lesson.summary} />
      {link.startsWith("http") && (
        <p class="aside">
          On a screen, <a href={link}>this link plays the whole lesson</a>.
        </p>
      )}
      {lesson.pages.map((page, index) => (
        <Sheet key={index} page={page} number={index + 1} still={stills[index]} />
      ))}
    </div>,
    document.body,
  );
}
