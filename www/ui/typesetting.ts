// KaTeX with its style sheet, as one file that is loaded on demand.
import katex from "katex";
import css from "katex/dist/katex.min.css?inline";

/** Without trust, a formula holds no link, picture or style. */
const OPTIONS = { trust: false, strict: false, maxSize: 12 };
/** A few macros can expand to millions of symbols. */
const DEFINITION = /\\([egx]?def|(future)?let|(re)?newcommand|providecommand)(?![a-z])/i;
const MAX_CHARACTERS = 2000;

export function typeset(source: string, element: HTMLElement, displayMode: boolean): void {
  katex.render(source, element, { ...OPTIONS, displayMode });
}

/** Why a stranger's formula cannot be typeset, if it cannot. */
export function faultOf(source: string, displayMode: boolean): string | undefined {
  if (source.length > MAX_CHARACTERS) return `It has more than ${MAX_CHARACTERS} characters.`;
  if (DEFINITION.test(source)) return "It cannot define a macro.";
  try {
    katex.renderToString(source, { ...OPTIONS, displayMode, output: "html" });
    return undefined;
  } catch (error) {
    return error instanceof katex.ParseError ? `${error.rawMessage}.` : "It is nested too deeply.";
  }
}

const sheet = new CSSStyleSheet();
sheet.replaceSync(css);
document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];

// A browser asks for a font once. If the second try fails too, formulas are set in the system's fonts.
const again = (): void => sheet.replaceSync(css.replaceAll(".woff2", ".woff2?again"));
document.fonts.addEventListener("loadingerror", again, { once: true });
