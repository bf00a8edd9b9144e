// What is on the screen, as a page of a lesson.
import { INITIAL, type State } from "../state/fields";
import { encodeLink } from "../state/link";
import { pause } from "../state/motion";
import { ownState } from "../state/store";
import { BLANK, type Page } from "../tour/file/lesson";
import { partsOfView } from "../tour/parts";
import { tried } from "../ui/Part";

/** The controls that a new page shows, of those that its view has. */
const USUAL: Partial<Record<State["panel"], string[]>> = {
  orbit: ["point", "next"],
  cylinders: ["depth", "word"],
};
const OTHERS = ["next", "cloud", "sweeps", "pieces", "along", "exchange"];

/** The picture alone, without how it is shown and without an algorithm of the user's that it does not need. */
export function pictureOf(state: State): State {
  const { tour, page, theme, show, field, workers, details, definition, draft } = INITIAL;
  const needsOwn = [state.algorithm, state.other].includes("custom") || state.panel === "editor";
  return {
    ...state,
    tour,
    page,
    theme,
    show,
    field,
    workers,
    details,
    ...(!needsOwn && { definition, draft }),
  };
}

export function capturedState(): string {
  pause();
  return encodeLink(pictureOf(ownState())).split("&").slice(1).join("&");
}

export function capturedPage(): Page {
  const { panel, tour } = ownState();
  const usual = partsOfView().filter((name) => (USUAL[panel] ?? OTHERS).includes(name));
  return { ...BLANK, state: capturedState(), uses: (tour ? tried.peek() : usual).join(", ") };
}
