// KaTeX with its style sheet, as one file that is loaded on demand.
import css from "katex/dist/katex.min.css?inline";

export { default as katex } from "katex";

const sheet = new CSSStyleSheet();
sheet.replaceSync(css);
document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];

// A browser asks for a font once. If the second try fails too, formulas are set in the system's fonts.
const again = (): void => sheet.replaceSync(css.replaceAll(".woff2", ".woff2?again"));
document.fonts.addEventListener("loadingerror", again, { once: true });
