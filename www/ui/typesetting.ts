// KaTeX with its style sheet, as one piece that is loaded on demand.
import "katex/dist/katex.min.css";

export { default as katex } from "katex";
