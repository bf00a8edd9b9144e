// The project's own text: $formulas$, $$displayed ones$$, *emphasis*, `input` and [[terms]].
// A user's text never comes through here.
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { hasFirstPicture } from "../state/appearance";
import { definitionOf } from "./glossary";
import { onDemand } from "./lazy";

const typesetting = onDemand("The typesetter of formulas", () => import("./typesetting"));

/** `source` is the project's own TeX, or the engine's. */
export function Formula({ source, display }: { source: string; display: boolean }): JSX.Element {
  const element = useRef<HTMLSpanElement>(null);
  const katex = hasFirstPicture.value ? typesetting.get()?.katex : undefined;
  useLayoutEffect(() => {
    if (element.current) katex?.render(source, element.current, { displayMode: display });
  }, [katex, source]);
  return <span ref={element} class={display ? "formula display" : "formula"} />;
}

/** `mark` follows the term, on the same line. */
function Term({ shown, term, mark }: { shown: string; term: string; mark: string | undefined }): JSX.Element {
  const id = useId();
  return (
    <span class="unbroken">
      <button type="button" class="term" popovertarget={id}>
        {shown}
      </button>
      <span id={id} popover="auto" class="definition">
        <strong>{term}.</strong> <Inline text={definitionOf(term)} />
      </span>
      {mark}
    </span>
  );
}

export function Inline({ text }: { text: string }): JSX.Element {
  const pieces = text
    .split(/(\$\$.+?\$\$|\$.+?\$[.,;:]?|\[\[.+?\]\][.,;:]?|\*.+?\*|`.+?`)/s)
    .map((piece, index) => {
      if (index % 2 === 0) return piece;
      const inner = piece.slice(1, -1);
      if (piece.startsWith("[[")) {
        const [named = "", mark] = piece.slice(2).split("]]");
        const [shown = "", term = shown] = named.split("|");
        return <Term key={piece + index} shown={shown} term={term} mark={mark} />;
      }
      if (piece.startsWith("*")) return <em key={index}>{inner}</em>;
      if (piece.startsWith("`")) return <code key={index}>{inner}</code>;
      if (piece.startsWith("$$")) return <Formula key={index} source={inner.slice(1, -1)} display />;
      // A mark after a formula is set with it, so that no line starts with the mark.
      const source = piece.slice(1).replace(/\$(.?)$/, (_, mark) => mark && `\\text{${mark}}`);
      return <Formula key={index} source={source} display={false} />;
    });
  return <>{pieces}</>;
}

export function Prose({ text }: { text: string }): JSX.Element {
  return (
    <p>
      <Inline text={text} />
    </p>
  );
}
