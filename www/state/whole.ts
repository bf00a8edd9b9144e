// Whole numbers as people type them.

const SUPERSCRIPTS = /[⁰¹²³⁴⁵⁶⁷⁸⁹]+/g;

/** `1000000` as `1,000,000`, and a large round number as `5e8`. */
export function formatWhole(value: number): string {
  const short = value.toExponential().replace("+", "");
  return value >= 1e6 && short.length <= 6 ? short : value.toLocaleString("en-US");
}

/** Reads `1000`, `1,000`, `1 000`, `1e3`, `10^3`, `2.5·10³` and the like. */
export function parseWhole(text: string, least: number, most: number): number {
  const plain = text
    .replace(SUPERSCRIPTS, "^$&")
    .normalize("NFKC")
    .replace(/[\u200b\ufeff]/g, "")
    .trim()
    .toLowerCase()
    .replace(/^\+/, "")
    .replace("**", "^")
    .replace(/\s*[*×·x]\s*10\^|^10\^/, (power) => (power.startsWith("10") ? "1e" : "e"));
  if (/^\d{1,3}\.\d{3}$/.test(plain)) throw new Error("That is ambiguous: leave out the point.");
  const isGrouped = /^\d{1,3}([,.\s_'’]\d{3})+$/.test(plain);
  const digits = isGrouped ? plain.replace(/\D/g, "") : plain.replace(",", ".");
  const value = /^\d+(\.\d*)?(e\+?\d+)?$/.test(digits) ? Number(digits) : Number.NaN;
  if (!(Number.isInteger(value) && value >= least && value <= most)) {
    throw new Error(`It must be a whole number from ${formatWhole(least)} to ${formatWhole(most)}.`);
  }
  return value;
}
