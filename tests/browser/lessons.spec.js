// Playing someone's lesson, from a link or a file.
import { readdirSync, readFileSync } from "node:fs";
import { goal, packed, play, SAMPLE } from "./lesson.js";
import {
  button,
  call,
  expect,
  field,
  MOVING,
  rest,
  runUntil,
  screenPoint,
  setting,
  stage,
  stopClock,
  test,
  type,
  upload,
  visit,
} from "./page.js";

const heading = (page) => page.locator(".tour h2");

test("a lesson plays from its link, with a clicker, and its goals are acknowledged", async ({ page }) => {
  await play(page, SAMPLE, "show=large");
  await expect(page.locator(".tour li strong")).toHaveText("loses");
  await expect(page.locator(".tour .katex").first()).toBeVisible();
  await expect(page.getByRole("link", { name: "the paper" })).toHaveAttribute(
    "href",
    "https://arxiv.org/abs/2602.14142",
  );
  await page.keyboard.press("PageDown");
  await expect.poll(() => setting(page, "step")).toBe("2");
  await expect(heading(page)).toHaveText("One step");
  await page.keyboard.press("PageDown");
  await expect(page.locator(".tour [data-try=word] input")).toHaveValue("41");
  await rest(page);
  for (const [word, state] of [
    ["4 1 1", "open"],
    ["4 1", "met"],
    ["14", "open"],
  ]) {
    await type(page, "word", word);
    await expect(goal(page)).toHaveAttribute("data-goal", state);
  }
  await button(page, "Next").click();
  await type(page, "answer", "4");
  await expect(goal(page)).toHaveText("Not quite.");
  await type(page, "answer", " Three.");
  await expect(goal(page)).toContainText("That is right.");
  await button(page, "Back").click();
  await button(page, "Next").click();
  await expect(goal(page)).toContainText("That is right.");
  await expect(button(page, "Next")).toBeDisabled();
  await expect(page.locator(".notices")).toBeEmpty();
});

test("goals of digits, periods and answers take what students type", async ({ page }) => {
  const cases = [
    ["digits 4 1^2", "point", ["1, e, pi", "411 (123)^inf"], ["7, 4, 2", "41 (23)^inf"]],
    ["period 3", "point", ["4 (123)^inf", "1, a, a^2 where a^3 = a^2 + a + 1"], ["(1234)^inf", "1, e, pi"]],
    ["answer 7, 5, 3", "answer", ["(7,5,3)", "7 5 3", "x = 7; 5; 3."], ["7, 5", "3, 5, 7", "75, 3"]],
    ["answer 1/4", "answer", ["0,25", "2/8", " .25", "\\frac{1}{4}"], ["1", "0.251", "1/0"]],
    ["answer -0.103 ± 0.001", "answer", ["−0.1032", "~ -0,104"], ["0.103", "-0.1"]],
    ["answer 1500", "answer", ["1,500", "1.5e3"], ["1.5"]],
  ];
  await play(page, cases.map(([own]) => `## a\nstate: point=9,2,1\nuses: point\ngoal: ${own}`).join("\n"));
  for (const [index, [own, label, right, wrong]] of cases.entries()) {
    if (index > 0) await button(page, "Next").click();
    for (const text of [...wrong, ...right]) {
      await type(page, label, text);
      if (label === "point") await rest(page);
      await expect(goal(page), `${own}: ${text}`).toHaveAttribute(
        "data-goal",
        right.includes(text) ? "met" : "open",
      );
    }
  }
});

test("an answer that is near or cannot be read is told so, and a goal brings its control", async ({
  page,
}) => {
  await play(
    page,
    "## a\ngoal: answer 1/16\n## b\nstate: panel=measure\ngoal: period 2\n## c\ngoal: digits 42\n## d\ngoal: cylinder 42",
  );
  for (const [text, reply] of [
    ["0.063", "Close"],
    ["one sixteenth", "cannot be read"],
    ["1/8", "Not quite"],
  ]) {
    await type(page, "answer", text);
    await expect(goal(page)).toContainText(reply);
  }
  await button(page, "Next").click();
  await expect(page.locator(".tour [data-try=point] input")).toBeVisible();
  await button(page, "Next").click();
  await expect(goal(page)).toHaveText("not yet: the digits start with 4 1");
  await type(page, "point", "42 (123)^inf");
  await expect(goal(page)).toContainText("Yes");
  await button(page, "Next").click();
  await expect(goal(page)).toContainText("not yet: this is the cylinder 41");
  await rest(page);
  await page.mouse.click(...(await screenPoint(page, [0.44, 0.14, 0.42])));
  await expect(goal(page)).toContainText("Yes");
  await button(page, "Back").click();
  await expect(goal(page)).toHaveText("You solved this before.");
});

test.describe(() => {
  test.use(MOVING);
  test("a page's motion goes through the way between its ends", async ({ page }) => {
    await play(page, "## a\nstate: panel=cylinders\nmotion: dive 2-4\n## b\nmotion: staircase from 0 to 100");
    await stopClock(page);
    expect([await setting(page, "view"), await setting(page, "step")]).toEqual(["dive", "2"]);
    await button(page, "Play the motion").click();
    await runUntil(page, async () => (await setting(page, "phase")) !== null);
    await runUntil(page, () => button(page, "Play the motion").isVisible());
    expect([await setting(page, "step"), await setting(page, "phase")]).toEqual(["4", null]);
    await page.clock.resume();
    await button(page, "Next").click();
    await button(page, "Play the motion").click();
    await expect(stage(page).getByRole("img", { name: "seen along its line" })).toBeVisible();
  });
});

test("a stranger's lesson runs no script, loads nothing and starts no long run", async ({
  page,
  baseURL,
}) => {
  const text = String.raw`# <script>window.ran = 1</script>
## <img src=x onerror="window.ran = 1">
state: steps=1e6&theme=dark&workers=16&show=figure
<script>window.ran = 1</script> <img src="other.png"> ![a picture](${baseURL}picture.png)
[one](javascript:window.ran=1) [two](data:text/html,a) [three](//host.invalid) <mailto:a@host.invalid> [[constructor]]
$\href{javascript:window.ran=1}{a}$ $\includegraphics{formula.png}$ $\def\a{\a\a}\a$ $${"{".repeat(990)}$
${">".repeat(2000)} deep`;
  const asked = [];
  page.on("request", (request) => asked.push(request.url()));
  await play(page, text);
  await expect(page.locator(".tour")).toContainText("<script>window.ran = 1</script> <img");
  await page.getByText(/This page has \d+ mistakes/).click();
  await expect(page.locator(".mistakes")).toContainText(
    /Line 3.*100,000.*Line 4.*picture.*Line 5.*http.*Line 6.*macro/,
  );
  expect(await page.locator(".tour a").evaluateAll((links) => links.map((link) => link.href))).toEqual([
    `${baseURL}picture.png`,
  ]);
  await expect(page.locator(".tour :is(img, script)")).toHaveCount(0);
  expect(await Promise.all(["steps", "theme", "workers", "show"].map((name) => setting(page, name)))).toEqual(
    ["100000", null, null, null],
  );
  expect(
    asked.filter((url) => !url.startsWith(`${baseURL}assets/`) && !/\/(guard\.js)?(#.*)?$/.test(url)),
  ).toEqual([]);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});

test("a link that is cut off, garbled or too large says so", async ({ page }) => {
  const link = packed(SAMPLE);
  await visit(page, `tour=${link.slice(0, 200)}%0A%20${link.slice(200)}.`);
  await expect(page.locator(".tour")).toContainText("1 of 3");
  await expect(page.locator(".notices")).toBeEmpty();
  for (const [tour, message] of [
    [link.slice(0, 300), "cut off"],
    [packed(`## a\n${"a".repeat(2e8)}`), "250 KB"],
    [link.slice(0, -3) + (link.endsWith("AAA") ? "BBB" : "AAA"), "cut off or garbled"],
    [packed("## a\n".repeat(101)), "100 pages"],
    ["lesson.", "cut off"],
  ]) {
    await visit(page, `tour=${tour}`);
    await expect(page.locator(".notices")).toContainText(message);
    await button(page, "Dismiss").click();
    await expect(stage(page).locator("canvas").first()).toBeVisible();
  }
});

test("a file opens by its button or by a drop, and its mistakes are named by their lines", async ({
  page,
}) => {
  await visit(page);
  await button(page, "Tour").click();
  for (const [content, message] of [
    ["", "empty"],
    ["no pages", "no lesson"],
    ["a".repeat(600_000), "250 KB"],
  ]) {
    await upload(page, content);
    await expect(page.getByRole("dialog").getByRole("alert")).toContainText(message);
  }
  const faulty = SAMPLE.replace("7,4,2", "7,4,")
    .replace("next, bars", "nxet")
    .replace("depth=2", "depth=two")
    .replace("cylinder 41\n", "cylinder 45\n")
    .replace("A word names", "A word\nnames $\\frac{1}$")
    .replace("exchange from 0 to 100", "exchange to 100");
  await upload(page, faulty);
  await expect(page.locator(".mistakes strong")).toHaveText(
    [9, 10, 22, 24, 27, 35].map((line) => `Line ${line}.`),
  );
  await upload(
    page,
    "## a\ngaol: answer 1\n\nAll $4^n cylinders of depth $n$.\n\n\\emph{Note}: it costs $5, or \\$ 6.",
  );
  await expect(page.locator(".mistakes li")).toHaveText([
    /Line 2.*goal:/,
    /Line 4.*partner/,
    /Line 6.*\*emphasis\*/,
  ]);
  await upload(page, Buffer.from(SAMPLE.replace("One step", "Étape"), "latin1"));
  await expect(page.locator(".mistakes")).toContainText(/Line 7.*not UTF-8/);
  await button(page, "Play it as it is").click();
  await expect(heading(page)).toHaveText("Étape");

  await button(page, "Tour").click();
  await expect(page.getByText("or drop it here")).toBeVisible();
  const bytes = [...Buffer.from(`\ufeff${SAMPLE.replace("One step", "冈 👩‍🔬")}`, "utf16le")];
  const dataTransfer = await page.evaluateHandle((bytes) => {
    const own = new DataTransfer();
    own.items.add(new File([new Uint8Array(bytes)], "lesson.md"));
    return own;
  }, bytes);
  await page.getByRole("dialog").dispatchEvent("drop", { dataTransfer });
  await expect(heading(page)).toHaveText("冈 👩‍🔬");
  await expect(field(page, "point")).toHaveValue("7,4,2");
});

test("our own lessons and gallery have no mistake, and a lesson can name every part", async ({ page }) => {
  const sources = readdirSync("www", { recursive: true }).filter((path) => path.endsWith(".tsx"));
  const named = /(?:<(?:Part|Figure|Chart|Triangle|FractalFigure)\s+name=|tryMark\()"([\w-]+)"/g;
  const names = sources.flatMap((path) =>
    [...readFileSync(`www/${path}`, "utf8").matchAll(named)].map(([, name]) => name),
  );
  expect(names.length).toBeGreaterThan(80);
  const pages = readdirSync("www/lessons")
    .filter((name) => name !== "glossary.md")
    .map((name) => readFileSync(`www/lessons/${name}`, "utf8").replace(/^[\s\S]*?^## /m, "## "));
  await visit(page);
  await button(page, "Tour").click();
  await upload(page, `## All\nuses: ${names.join(", ")}, last\n${pages.join("\n")}`);
  await expect(page.locator(".mistakes li")).toHaveText(["Line 2. No view has a part “last”."]);
});

test("a lesson brings its own algorithm, and leaves the reader's as it was", async ({ page }) => {
  await visit(page);
  const own = async (name) =>
    encodeURIComponent(JSON.stringify({ ...(await call(page, "definition")), name }));
  await visit(page, `definition=${await own("Reader's")}`);
  await button(page, "Tour").click();
  await upload(page, `## a\nstate: algorithm=custom&definition=${await own("Lecturer's")}`);
  const menu = page.getByRole("combobox", { name: "algorithm" });
  await expect(menu.locator(":checked")).toHaveText("Yours: Lecturer's");
  await button(page, "Finish").click();
  await expect(menu).toContainText("Yours: Reader's");
});
