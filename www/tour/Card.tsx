// An entry of a list of tours or pictures.
import type { ComponentChildren, JSX } from "preact";
import { Inline } from "../ui/Prose";

interface Props {
  title: string;
  /** The project's own. */
  text: string;
  onClick(): void;
  /** What stands beside it. */
  children?: ComponentChildren;
}

export function Card({ title, text, onClick, children }: Props): JSX.Element {
  return (
    <li>
      <button type="button" class="card" onClick={onClick}>
        <strong>{title}</strong>{" "}
        <span>
          <Inline text={text} />
        </span>
      </button>
      {children}
    </li>
  );
}
