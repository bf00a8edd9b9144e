// The draft's pages in order, and what can be done with the chosen one.
import type { JSX } from "preact";
import type { Page } from "../tour/file/lesson";
import { MarkedLine } from "../tour/Markdown";
import { choose, chosen, draft, edit } from "./draft";

/** A title keeps its formulas in the list, but a button can hold no term or link. */
const plain = (title: string): string => title.replace(/\[\[|\]\]|\]\(|:\/\//g, " ").trim();

interface Props {
  /** Runs a change, and tells the user if it is refused. */
  attempt(change: () => void): void;
  onMore(): void;
}

export function PageList({ attempt, onMore }: Props): JSX.Element {
  const [{ pages }, index] = [draft.value, chosen.value];
  const page = pages[index] as Page;
  const action = (name: string, after: Page[], then: number): JSX.Element => (
    <button
      type="button"
      disabled={name.startsWith("Move") && !pages[then]}
      onClick={() => attempt(() => edit({ pages: after }, then))}
    >
      {name}
    </button>
  );
  const others = pages.toSpliced(index, 1);
  return (
    <div class="page-list">
      <ol aria-label="Pages">
        {pages.map(({ title }, own) => (
          <li key={own}>
            <button
              type="button"
              aria-current={own === index ? "page" : undefined}
              onClick={() => choose(own)}
            >
              {own + 1}. <MarkedLine text={plain(title) || "no title yet"} />
            </button>
          </li>
        ))}
      </ol>
      <div class="actions">
        {action("Move up", others.toSpliced(index - 1, 0, page), index - 1)}
        {action("Move down", others.toSpliced(index + 1, 0, page), index + 1)}
        {action("Duplicate", pages.toSpliced(index, 0, page), index + 1)}
        {action("Delete", others, index)}
      </div>
      <button type="button" class="primary" onClick={onMore}>
        Set up the next page
      </button>
      <p class="aside">Choose its picture in any view, and press + at the top again. Tour leads back here.</p>
    </div>
  );
}
