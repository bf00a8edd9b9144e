import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import { button, downloaded, expect, open, PANELS, panel, SMALL, saved, test } from "./page.js";

function compile(source, info) {
  mkdirSync(info.outputDir, { recursive: true });
  writeFileSync(info.outputPath("figure.tex"), source);
  execFileSync(
    process.env.PDFLATEX ?? "pdflatex",
    ["-interaction=batchmode", "-halt-on-error", "-no-shell-escape", "figure.tex"],
    { cwd: info.outputDir },
  );
  expect(readFileSync(info.outputPath("figure.pdf")).length).toBeGreaterThan(3000);
}

async function savedSimplex(page, format) {
  await button(page, "Export").click();
  const file = await downloaded(page, () => button(page, format).click());
  await button(page, "Close").click();
  return file;
}

test("every figure is well-formed SVG that records its state, and every table compiles", async ({
  page,
}, info) => {
  let [figures, tables] = [0, ""];
  for (const id of PANELS) {
    await open(page, `panel=${id}&${SMALL}&method=paper`);
    for (const menu of await panel(page).locator(".save").all()) {
      await menu.locator("summary").click();
      const isFigure = await menu.getByRole("button", { name: "SVG" }).isVisible();
      const text = String(
        await downloaded(page, () => menu.getByRole("button", { name: isFigure ? "SVG" : "LaTeX" }).click()),
      );
      expect(text).toContain("#v=1&");
      if (!isFigure) {
        tables += `${text}\\par\n`;
        continue;
      }
      const count = (text) => {
        const svg = new DOMParser().parseFromString(text, "image/svg+xml");
        return svg.querySelector("parsererror") || /NaN|inf"/.test(text)
          ? 0
          : svg.querySelectorAll("polygon, polyline, path").length;
      };
      expect(await page.evaluate(count, text), id).toBeGreaterThan(2);
      figures++;
    }
  }
  expect(figures).toBeGreaterThan(25);
  compile(`\\documentclass{article}\n\\begin{document}\n${tables}\\end{document}\n`, info);
});

test("the simplex as TikZ compiles, and as PNG is large and carries its link", async ({ page }, info) => {
  for (const state of ["depth=3&cylinder=123", "depth=30&colour=measure"]) {
    await open(page, state);
    compile(await savedSimplex(page, "TikZ"), info);
  }
  const png = await savedSimplex(page, "PNG");
  expect(png.readUInt32BE(16)).toBe(2800);
  const end = 41 + png.readUInt32BE(33);
  expect(png.toString("latin1", 37, end)).toMatch(/^tEXtComment\0.*depth=30&colour=measure$/);
  expect(png.readUInt32BE(end)).toBe(crc32(png.subarray(37, end)));
});

test("exact numbers stay exact in CSV and for Sage", async ({ page }) => {
  await open(page, "panel=cylinders&cylinder=4^100&point=1/2,sqrt(2),pi^2&step=1");
  expect(String(await saved(page, "table: Size", "CSV"))).toContain(`share of area,1/${4n ** 100n},`);
  await button(page, "Export").click();
  const sage = await page.getByRole("textbox", { name: "For Sage" }).inputValue();
  expect(sage).toContain("point = vector(SR, [1, (2*sqrt(2)), (2*(pi^2))])");
  expect(sage).toContain("cocycle = matrix(ZZ, [[1, 0, 1], [0, 1, 1], [0, 0, 1]])");
  expect(sage).toContain('"4": WordMorphism({1: [2, 3], 2: [3, 1], 3: [1, 2]})');
});
