// Tables as CSV and LaTeX. No cell is ever run as a formula or as TeX.
import { download } from "./download";
import { provenance } from "./provenance";

type Rows = readonly (readonly string[])[];

const NUMBER = /^-?\d+(\.\d+)?(e[-+]?\d+)?( ± [\d.]+|\/\d+)?$/;

function csvCell(text: string): string {
  // A spreadsheet would run a cell that starts with one of these, unless an apostrophe comes first.
  const inert = /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) && !NUMBER.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function saveCsv(title: string, rows: Rows): void {
  const lines = [...rows, [`# ${provenance()}`]].map((row) => `${row.map(csvCell).join(",")}\r\n`);
  // The byte-order mark tells Excel that the text is UTF-8.
  download(title, "csv", "text/csv", "\ufeff", ...lines);
}

const SYMBOLS: Record<string, string> = {
  λ: "\\lambda",
  η: "\\eta",
  μ: "\\mu",
  σ: "\\sigma",
  π: "\\pi",
  τ: "\\tau",
  Δ: "\\Delta",
  "±": "\\pm",
  "×": "\\times",
  "−": "-",
  "≤": "\\le",
  "≥": "\\ge",
  "≈": "\\approx",
  "…": "\\ldots",
  "·": "\\cdot",
  "→": "\\to",
  "′": "'",
  "<": "<",
  ">": ">",
  "⁻": "^-",
};
const ACCENTS: Record<string, string> = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0308": '"',
};

function latexCharacter(character: string): string {
  const [base = "", accent = ""] = character.normalize("NFD");
  if (/[A-Za-z0-9 .,:;()/+=-]/.test(character)) return character;
  if (character in SYMBOLS) return `$${SYMBOLS[character]}$`;
  if (/[₀-₉]/.test(character)) return `$_${character.normalize("NFKC")}$`;
  if (/[⁰¹²³⁴-⁹]/.test(character)) return `$^${character.normalize("NFKC")}$`;
  if (/[A-Za-z]/.test(base) && accent in ACCENTS) return `\\${ACCENTS[accent]}{${base}}`;
  if (/[!-~]/.test(character)) return `\\texttt{\\symbol{${character.charCodeAt(0)}}}`;
  return /\s/.test(character) ? " " : `U+${character.codePointAt(0)?.toString(16).toUpperCase()}`;
}

function latexCell(text: string): string {
  if (!NUMBER.test(text)) return [...text].map(latexCharacter).join("");
  return `$${text.replace("±", "\\pm").replace(/e\+?(-?\d+)/, "\\cdot10^{$1}")}$`;
}

export function saveLatex(title: string, rows: Rows): void {
  const [head = "", ...body] = rows.map((row) => `${row.map(latexCell).join(" & ")} \\\\\n`);
  const columns = "l".repeat(rows[0]?.length ?? 1);
  const table = `\\begin{tabular}{${columns}}\n\\hline\n${head}\\hline\n${body.join("")}\\hline\n\\end{tabular}\n`;
  download(title, "tex", "text/x-tex", `% ${provenance()}\n`, table);
}
