import { readFileSync, writeFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import { button, call, downloaded, expect, open, picture, rest, SLOW, saved, test, type } from "./page.js";
import { compile } from "./tex.js";

async function savedSimplex(page, format) {
  await button(page, "Export").click();
  const file = await downloaded(page, () => button(page, format).click());
  await button(page, "Close").click();
  return file;
}

test("tables of any size compile", async ({ page }, info) => {
  let tables = "";
  for (const [state, title] of [
    ["panel=cylinders&cylinder=(41132)^400", "Vertices"],
    ["panel=words&source=counts&counts=9000,3,20", "Words"],
    ["panel=complexity&rank=20", "The factors"],
    ["step=200", "The three"],
  ]) {
    await open(page, state);
    tables += `${await saved(page, `table: ${title}`, "LaTeX")}\\par\n`;
  }
  compile(`\\documentclass{article}\n\\begin{document}\n${tables}\\end{document}\n`, info);
});

test("the simplex and a chart compile as TikZ, and a PNG is large and carries its link", async ({
  page,
}, info) => {
  for (const state of ["depth=3&cylinder=123", "panel=balance"]) {
    await open(page, state);
    compile(await savedSimplex(page, "TikZ"), info);
  }
  await open(page, "depth=30&colour=measure");
  const png = await savedSimplex(page, "PNG");
  expect(png.readUInt32BE(16)).toBe(2835);
  const chunks = {};
  for (let at = 8, end; at < png.length; at = end + 4) {
    end = at + 8 + png.readUInt32BE(at);
    expect(png.readUInt32BE(end)).toBe(crc32(png.subarray(at + 4, end)));
    chunks[png.toString("latin1", at + 4, at + 8)] = png.subarray(at + 8, end);
  }
  expect(String(chunks.tEXt)).toMatch(/^Comment\0.*depth=30&colour=measure&details=open$/);
  writeFileSync(info.outputPath("picture.png"), png);
  const measured =
    "\\setbox0\\hbox{\\pdfximage{picture.png}\\pdfrefximage\\pdflastximage}\\typeout{wide \\the\\wd0}";
  compile(`\\documentclass{article}\\begin{document}${measured}\\noindent\\box0\\end{document}`, info);
  const [, points] = readFileSync(info.outputPath("figure.log"), "latin1").match(/wide ([\d.]+)pt/);
  expect((points * 2.54) / 72.27).toBeCloseTo(12, 1);
});

test("exact numbers stay exact in CSV and for Sage", async ({ page }) => {
  await open(page, "panel=cylinders&cylinder=4^100&point=1/2,sqrt(2),pi^2&step=1");
  expect(String(await saved(page, "table: Size", "CSV"))).toContain(`share of area,1/${4n ** 100n},`);
  await open(page, "panel=cylinders&cylinder=14&point=1, e, 3");
  const lines = String(await saved(page, "table: Size", "CSV"))
    .trim()
    .split("\r\n");
  expect(lines[1]).toMatch(/^share of area, 1\/18,/);
  expect(lines.at(-1)).toMatch(/^# Reverse Explorer: [^,"]*point=1%2C%20e[^,"]*$/);
  await open(page, "panel=cylinders&cylinder=4^100&point=1/2,sqrt(2),pi^2&step=1");
  await button(page, "Export").click();
  const sage = await page.getByRole("textbox", { name: "For Sage" }).inputValue();
  expect(sage).toContain("point = vector(SR, [1, (2*sqrt(2)), (2*(pi^2))])");
  expect(sage).toContain("transpose");
  expect(sage).toContain("cocycle = matrix(ZZ, [[1, 0, 1], [0, 1, 1], [0, 0, 1]])");
  expect(sage).toContain('"4": WordMorphism({1: [2, 3], 2: [3, 1], 3: [1, 2]})');
});

test("the preview's layers, background and width are those of the files", async ({ page }) => {
  await open(page, "view=dive&step=60&colour=digit");
  await button(page, "Export").click();
  const file = (format) => downloaded(page, () => button(page, format).click());
  const preview = page.getByRole("img", { name: /^Preview/ });
  const [whole, before] = [String(await file("SVG")), await picture(preview)];
  for (const piece of [
    'width="340.16pt"',
    '<rect width="100%" height="100%" fill="#ffffff"',
    "last digit",
    "<circle",
    "straightened",
  ])
    expect(whole).toContain(piece);
  for (const layer of ["point", "key of the colours"])
    await page.getByRole("checkbox", { name: layer }).uncheck();
  await page.getByLabel("background").selectOption("transparent");
  await type(page, "width", "3,5 in");
  await expect(page.getByRole("dialog")).toContainText("8.9 cm");
  expect(await picture(preview)).not.toBe(before);
  const bare = String(await file("SVG"));
  for (const piece of ["<rect", "last digit", "<circle"]) expect(bare).not.toContain(piece);
  for (const piece of ['width="252.00pt"', "straightened"]) expect(bare).toContain(piece);
  await type(page, "width", "12");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("unit");
});

test("a transparent PNG has an empty corner, and labels are set as mathematics", SLOW, async ({ page }) => {
  await open(page, "depth=7");
  await button(page, "Export").click();
  const file = (format) => downloaded(page, () => button(page, format).click());
  expect(String(await file("SVG"))).toMatch(/font-style="italic">x<\/tspan><tspan dy="[\d.]+"[^>]*>1</);
  expect(String(await file("TikZ"))).toMatch(/\$\{x\}\{\}_\{\{1\}\}\$/);
  await type(page, "width", "1,000 px");
  const corner = async () =>
    page.evaluate(
      async (bytes) => {
        const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
        const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
        context.drawImage(image, 0, 0);
        return [image.width, ...context.getImageData(image.width - 1, 0, 1, 1).data];
      },
      [...(await file("PNG"))],
    );
  expect(await corner()).toEqual([1000, 255, 255, 255, 255]);
  await page.getByLabel("background").selectOption("transparent");
  expect(await corner()).toEqual([1000, 0, 0, 0, 0]);
});

test(
  "TikZ compiles to one page when the view is far in, or the figure has very many cells",
  SLOW,
  async ({ page }, info) => {
    for (const state of [
      "step=1&phase=50&algorithm=brun",
      "view=dive&step=60",
      "trail=10000&step=300",
      "depth=30&colour=measure",
      "panel=measure&figure=cloud&spread=7&view=0,0.33,7",
      "step=3&phase=50&view=0.1,0.3,12&cylinder=44",
      "panel=exponents&figure=parts&method=oscillation&level=2&view=0,0.33,20",
      "panel=words&source=counts&sum=200",
      "panel=extension",
      "panel=complexity&rules=α->αβ,β->α",
      "panel=fractal&figure=staircase",
      "panel=planes",
      "panel=planes&faces=patch&point=(123)^inf&step=5",
      "panel=planes&faces=patch&point=(123)^inf&step=17&shrink=100",
    ]) {
      await open(page, state);
      expect(compile(await savedSimplex(page, "TikZ"), info), state).toBe(1);
    }
  },
);

test("an SVG keeps its spaces, and is valid whatever an algorithm is called", async ({ page }) => {
  await open(page);
  const definition = { ...(await call(page, "definition")), name: "a\uffff\ufffe<b" };
  await open(
    page,
    `panel=compare&algorithm=custom&definition=${encodeURIComponent(JSON.stringify(definition))}`,
  );
  const svg = String(await savedSimplex(page, "SVG"));
  expect(svg).toContain("a\ufffd\ufffd&lt;b");
  const read = (text) => {
    const { documentElement: root } = new DOMParser().parseFromString(text, "image/svg+xml");
    return [root.querySelector("parsererror"), root.getAttribute("xml:space")];
  };
  expect(await page.evaluate(read, svg)).toEqual([null, "preserve"]);
});

test("every digit of a Sage text has its matrix and its substitution", async ({ page }) => {
  for (const algorithm of ["brun", "jacobi-perron"]) {
    await open(page, `algorithm=${algorithm}&point=1, e, cbrt(pi), sqrt(2)&step=12`);
    await button(page, "Export").click();
    const sage = await page.getByRole("textbox", { name: "For Sage" }).inputValue();
    const digits = JSON.parse(sage.match(/^digits = (.*)$/m)[1]);
    expect(digits).toHaveLength(12);
    for (const digit of digits)
      for (const value of ["matrix", "WordMorphism"]) expect(sage).toContain(`"${digit}": ${value}(`);
    expect(sage).toContain("(pi^(1/3))");
    await button(page, "Close").click();
  }
});

test("a figure that was still being computed is exported as it ends", async ({ page }) => {
  await page.goto("./#v=2&panel=exponents&width=0.05&error=1e-5");
  await button(page, "Export").click();
  await rest(page);
  const early = await downloaded(page, () => button(page, "SVG").click());
  await button(page, "Close").click();
  await button(page, "Export").click();
  expect(String(early)).toBe(String(await downloaded(page, () => button(page, "SVG").click())));
});
