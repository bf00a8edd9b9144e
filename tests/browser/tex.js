// Compiles exported LaTeX.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, program } from "./page.js";

/** Gives the number of pages. */
export function compile(source, info) {
  mkdirSync(info.outputDir, { recursive: true });
  writeFileSync(info.outputPath("figure.tex"), source);
  execFileSync(
    program("PDFLATEX"),
    ["-interaction=batchmode", "-halt-on-error", "-no-shell-escape", "figure.tex"],
    { cwd: info.outputDir },
  );
  expect(readFileSync(info.outputPath("figure.pdf")).length).toBeGreaterThan(3000);
  const log = readFileSync(info.outputPath("figure.log"), "latin1");
  expect(log.match(/Overfull.*/g)).toBeNull();
  return Number(log.match(/\((\d+) pages?/)[1]);
}
