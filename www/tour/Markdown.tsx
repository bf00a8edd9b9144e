// A lesson's text on the page. Its tokens become elements, so none of it is ever read as HTML.
import type { Token } from "markdown-it";
import { type ComponentChild, Fragment, h, type JSX } from "preact";
import { useMemo } from "preact/hooks";
import { termFor } from "../ui/glossary";
import { Formula, Term, typesetting, withMark } from "../ui/Prose";
import { addressOf, blocksOf, spansOf } from "./markup";

const TAGS = "p em strong s ul ol li blockquote table thead tbody tr th td".split(" ");

/** One that cannot be typeset stands as it was written. */
function Foreign({ token: { type, content, info } }: { token: Token }): JSX.Element {
  const typesetter = typesetting.get();
  const display = type === "display";
  const fault = useMemo(() => typesetter?.faultOf(content, display), [typesetter, content, display]);
  if (fault === undefined) return <Formula source={withMark(content, info)} display={display} />;
  return (
    <code class="faulty" title={fault}>
      {content + info}
    </code>
  );
}

function linked(token: Token, children: ComponentChild): ComponentChild {
  const href = addressOf(token);
  return href ? (
    <a href={href} target="_blank" rel="noopener noreferrer">
      {children}
    </a>
  ) : (
    children
  );
}

function wrapped(token: Token, children: ComponentChild[]): ComponentChild {
  if (token.tag === "a") return linked(token, children);
  const tag = /^h\d$/.test(token.tag) ? "h3" : token.tag;
  if (token.hidden || (tag !== "h3" && !TAGS.includes(tag))) return h(Fragment, {}, ...children);
  return h(tag, tag === "ol" ? { start: Number(token.attrGet("start") ?? 1) } : {}, ...children);
}

function leaf(token: Token): ComponentChild {
  const { type, content, info, markup } = token;
  switch (type) {
    case "inline":
      return h(Fragment, {}, ...elementsOf(token.children ?? []));
    case "formula":
    case "display":
      return <Foreign token={token} />;
    case "term": {
      const term = termFor(markup);
      return term ? <Term key={term} shown={content} term={term} mark={info} /> : content + info;
    }
    case "image":
      return linked(token, content || "picture");
    case "code_inline":
      return <code>{content}</code>;
    case "fence":
      return <pre>{content}</pre>;
    case "softbreak":
      return " ";
    case "hardbreak":
      return <br />;
    case "hr":
      return <hr />;
    default:
      return content;
  }
}

function elementsOf(tokens: Token[]): ComponentChild[] {
  const top: ComponentChild[] = [];
  const open: [Token, ComponentChild[]][] = [];
  for (const token of tokens) {
    const closed = token.nesting < 0 && open.pop();
    if (token.nesting > 0) open.push([token, []]);
    else (open.at(-1)?.[1] ?? top).push(closed ? wrapped(...closed) : leaf(token));
  }
  return top;
}

export function Markdown({ text }: { text: string }): JSX.Element {
  return useMemo(() => h(Fragment, {}, ...elementsOf(blocksOf(text))), [text]);
}

/** Text that is part of a paragraph or a heading. */
export function MarkedLine({ text }: { text: string }): JSX.Element {
  return useMemo(() => h(Fragment, {}, ...elementsOf(spansOf(text))), [text]);
}
