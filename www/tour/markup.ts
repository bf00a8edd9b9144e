// The Markdown of lessons, as tokens. It has formulas and terms, and neither HTML nor pictures.
import MarkdownIt, { type StateBlock, type StateInline, type Token } from "markdown-it";

/** A mark that follows is kept with it, so that no line starts with the mark. A price such as $5 opens nothing. */
const FORMULA = /\$\$(.+?)\$\$|\\\[(.+?)\\\]|(?:\$((?:\\.|[^\\$])+)\$(?!\d)|\\\((.+?)\\\))([.,;:]?)/sy;
const TERM = /\[\[([^[\]|]+)(?:\|([^[\]|]+))?\]\]([.,;:]?)/y;

/** An inline rule for a pattern. A token's `info` is the mark after it. */
const ruleOf =
  (pattern: RegExp, fill: (found: RegExpExecArray) => Partial<Token>) =>
  (state: StateInline, isSilent: boolean): boolean => {
    pattern.lastIndex = state.pos;
    const found = pattern.exec(state.src);
    if (!found || pattern.lastIndex > state.posMax) return false;
    if (!isSilent) Object.assign(state.push("", "", 0), fill(found));
    state.pos += found[0].length;
    return true;
  };

/** A displayed formula on lines of its own, which may start with a sign that would begin a list. */
function displayed(state: StateBlock, first: number, end: number, isSilent: boolean): boolean {
  const textOf = (line: number): string => state.getLines(line, line + 1, state.blkIndent, false).trim();
  const opening = textOf(first);
  const closing = opening.startsWith("$$") ? "$$" : opening.startsWith("\\[") ? "\\]" : undefined;
  if (!closing || opening.includes(closing, 2)) return false;
  let last = first + 1;
  while (last < end && !state.isEmpty(last) && !textOf(last).includes(closing)) last++;
  if (last === end || !textOf(last).endsWith(closing)) return false;
  if (isSilent) return true;
  const content = state
    .getLines(first, last + 1, state.blkIndent, false)
    .trim()
    .slice(2, -2);
  Object.assign(state.push("display", "", 0), { content, map: [first, last + 1] });
  state.line = last + 1;
  return true;
}

const parser = new MarkdownIt({ html: false, linkify: true, maxNesting: 20 }).disable(["code", "text_join"]);
// Every link is read as one, so that `addressOf` can refuse it and the mistake can be named.
parser.validateLink = () => true;
parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
parser.block.ruler.before("table", "display", displayed, { alt: ["paragraph"] });
parser.inline.ruler.before(
  "escape",
  "formula",
  ruleOf(FORMULA, ([, dollars, brackets, dollar, round, info]) => ({
    type: dollars || brackets ? "display" : "formula",
    content: dollars ?? brackets ?? dollar ?? round,
    info: info ?? "",
  })),
);
parser.inline.ruler.before(
  "link",
  "term",
  ruleOf(TERM, ([, shown = "", term = shown, info]) => ({
    type: "term",
    content: shown,
    markup: term.trim(),
    info,
  })),
);

export const blocksOf = (text: string): Token[] => parser.parse(text, {});
export const spansOf = (text: string): Token[] => parser.parseInline(text, {});

/** Where a link or a picture leads, if that is a plain address on the web. */
export function addressOf(token: Token): string | undefined {
  const address = String(token.attrGet("href") ?? token.attrGet("src") ?? "");
  return /^https?:\/\/[^/]/i.test(address) ? address : undefined;
}
