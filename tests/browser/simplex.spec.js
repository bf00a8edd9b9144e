import {
  button,
  call,
  chosenPoint,
  colourCount,
  expect,
  field,
  open,
  panel,
  picture,
  rest,
  row,
  screenPoint,
  setting,
  test,
  type,
} from "./page.js";

const cylinders = (page) => page.locator(".simplex [role=img] canvas").first();
const overlay = (page) => page.locator(".simplex [role=img] canvas").last();

test("a click gives a generic point that its link reproduces", async ({ page }) => {
  await open(page);
  await page.mouse.click(...(await screenPoint(page, [0.56, 0.31, 0.13])));
  expect(await chosenPoint(page)).toEqual([0.56, 0.31, 0.13].map((x) => expect.closeTo(x, 2)));
  await rest(page);
  const [point, digits] = [await setting(page, "point"), await page.locator(".digit-bar").innerText()];
  expect((await call(page, "orbit", { point, steps: 3000 })).end).toBeNull();
  await page.reload();
  await rest(page);
  expect(await chosenPoint(page)).toEqual([0.56, 0.31, 0.13].map((x) => expect.closeTo(x, 2)));
  expect(await page.locator(".digit-bar").innerText()).toBe(digits);
});

test("a drag draws the orbit live and is one step of the history", async ({ page }) => {
  await page.clock.install();
  await open(page);
  await page.mouse.move(...(await screenPoint(page, [0.7, 0.2, 0.1])));
  await page.mouse.down();
  for (const [target, digit] of [
    [[0.2, 0.7, 0.1], "2"],
    [[0.3, 0.3, 0.4], "4"],
  ]) {
    const before = await picture(overlay(page));
    await page.mouse.move(...(await screenPoint(page, target)), { steps: 5 });
    await expect(page.locator(".digit-bar .chip").first()).toHaveText(digit);
    expect(await picture(overlay(page))).not.toBe(before);
    await page.clock.fastForward(700);
  }
  await page.mouse.up();
  const point = await field(page, "point").inputValue();
  await page.goBack();
  await expect(field(page, "point")).toHaveValue("1, e, pi");
  await page.goForward();
  await expect(field(page, "point")).toHaveValue(point);
});

test("typed points, their ends and their errors", async ({ page }) => {
  await open(page);
  for (const [text, fate] of [
    ["0,1; 0,2; 0,3", "reaches the boundary after 1 step"],
    ["1, sqrt(2), 1+sqrt(2)", "reaches the boundary after 1 step"],
    ["1, pi, 1+pi", "Undecided after 0 steps"],
    ["4 (123)^inf", "period 3 from step 1"],
    ["[3:1:1]", "period 1 from step 1"],
  ]) {
    await type(page, "point", text);
    await expect(page.locator("[data-fate]")).toContainText(fate);
  }
  for (const [text, cause] of [
    ["1, −2, 3", "negative"],
    ["1, 2", "three"],
    ["9^9^9^9, 1, 1", "too large"],
    ["(5)^inf", "Unknown digit"],
    ["<b>, 1, 1", "<b>"],
  ]) {
    await type(page, "point", text);
    await expect(page.locator(".header .error")).toContainText(cause);
    await expect(field(page, "point")).toHaveValue(text);
    expect(await setting(page, "point")).toBe("[3:1:1]");
  }
  await field(page, "point").press("Escape");
  await expect(field(page, "point")).toHaveValue("[3:1:1]");
});

test("stepping, scrubbing and playing show the cocycle and its convergents", async ({ page }) => {
  await open(page, "point=18,1,1&step=0");
  await button(page, "Next step").click();
  await expect(panel(page)).toContainText("(16 : 1 : 1)");
  await expect(row(page, "2").first()).toContainText("(1, 1, 0) / 2");
  await expect(row(page, "2").first()).toContainText("0.4500");
  await page.getByRole("slider", { name: "Place in the whole orbit" }).fill("7");
  await expect(panel(page)).toContainText("(4 : 1 : 1)");
  await button(page, "Play").click();
  await expect(panel(page)).toContainText("(0 : 1 : 1)");
  await expect(button(page, "Play")).toBeVisible();
});

test("hovering names a cylinder, and a click selects it", async ({ page }) => {
  await open(page, "panel=cylinders&depth=2");
  const inside = await screenPoint(page, [0.62, 0.19, 0.19]);
  await page.mouse.move(...inside);
  await expect(page.locator("[data-hover]")).toHaveText("cylinder 14");
  await page.mouse.click(...inside);
  await expect(row(page, "share of area")).toContainText("1/18");
  await expect(row(page, "measure μ")).toContainText("0.04524193237");
  await button(page, "Parent").click();
  await expect(row(page, "distortion")).toContainText("8");
  await button(page, "Child 2").click();
  await expect(field(page, "word")).toHaveValue("12");
  await type(page, "word", "1 5");
  await expect(panel(page).getByRole("alert")).toContainText("Unknown digit “5”");
  expect(await setting(page, "cylinder")).toBe("12");
});

test("the wheel, the keys and a drag move the view, and a point stays under the pointer", async ({
  page,
}) => {
  await open(page, "panel=cylinders&depth=3");
  const inside = await screenPoint(page, [0.53, 0.29, 0.18]);
  await page.mouse.move(...inside);
  for (let turn = 0; turn < 4; turn++) await page.mouse.wheel(0, -250);
  await expect(page.locator(".readout")).toContainText("× 16");
  await page.mouse.click(...inside);
  expect(await chosenPoint(page)).toEqual([0.53, 0.29, 0.18].map((x) => expect.closeTo(x, 2)));
  await expect(field(page, "word")).toHaveValue("123");
  for (const move of [
    () => page.keyboard.press("ArrowLeft"),
    () => page.keyboard.press("+"),
    async () => {
      await page.mouse.down();
      await page.mouse.move(inside[0] + 90, inside[1], { steps: 3 });
      await page.mouse.up();
    },
  ]) {
    const before = await setting(page, "view");
    await move();
    await expect.poll(() => setting(page, "view")).not.toBe(before);
  }
  await page.keyboard.press("0");
  expect(await setting(page, "view")).toBeNull();
});

for (const [kind, word, digits] of [
  ["thin", "(41132)^40", "41132".repeat(40)],
  ["round", "4^200", "4".repeat(200)],
]) {
  test(`a ${kind} cylinder of depth 200 is drawn where its points are`, async ({ page }) => {
    await open(page, "panel=cylinders");
    await type(page, "word", word);
    await expect(panel(page)).toContainText("Size at depth 200");
    await button(page, "Zoom to it").click();
    await expect(page.locator(".readout")).toContainText(/× 10[⁰-⁹¹²³]{2}/);
    expect(await colourCount(cylinders(page))).toBeGreaterThan(20);
    // The drawn cylinder comes from the picture's lines, and the digits from the exact orbit.
    for (const spot of [
      [0.4, 0.3, 0.3],
      [0.2, 0.5, 0.3],
      [0.25, 0.2, 0.55],
    ]) {
      await page.mouse.click(...(await screenPoint(page, spot)));
      await rest(page);
      const own = (
        await call(page, "orbit", { point: await setting(page, "point"), steps: 203 })
      ).digits.join("");
      const drawn = (
        await call(page, "orbit", { directive: await field(page, "word").inputValue(), steps: 203 })
      ).digits.join("");
      expect(own).toBe(drawn);
      expect(own.slice(0, 200)).toBe(digits);
    }
  });
}

test("each colouring is another picture", async ({ page }) => {
  await open(page, "depth=30");
  const seen = new Set();
  for (const colour of ["nested", "digit", "measure", "distortion", "gasket", "jump"]) {
    await page.getByLabel("colour", { exact: true }).selectOption(colour);
    await rest(page);
    seen.add(await picture(cylinders(page)));
  }
  expect(seen.size).toBe(6);
});

test("a damaged link gives a message and a working page", async ({ page }) => {
  for (const [link, cause] of [
    ["v=2&point=1,e", "three coordinates"],
    ["v=2&point=%E0%A4", "garbled"],
    ["v=2&depth=-3&view=1,2", "depth"],
    ["v=2&algorithm=custom&definition=%7B", "definition"],
    ["v=2&algorithm=brun&cylinder=123%20321&panel=cylinders", "not admissible"],
    ["v=2&tour=nowhere", "no such page"],
    ["v=9&__proto__=1", "format version"],
  ]) {
    await page.goto("about:blank");
    await page.goto(`./#${link}`);
    await expect(page.locator(".notices")).toContainText(cause);
    await expect(cylinders(page)).toBeVisible();
    await expect(field(page, "point")).toHaveValue("1, e, pi");
  }
});
