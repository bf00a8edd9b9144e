// The second use: choose a depth, and explore its cylinders.
import {
  button,
  call,
  colourAt,
  downloaded,
  expect,
  field,
  panel,
  rest,
  row,
  screenPoint,
  setting,
  stage,
  test,
  type,
  visit,
} from "./page.js";

const census = (page) => page.locator("[data-census]");
const wordsOf = (depth) =>
  depth === 0 ? [""] : wordsOf(depth - 1).flatMap((word) => [..."1234"].map((digit) => word + digit));

test("the depth comes first, selects the point's cylinder, and stays as it was chosen", async ({ page }) => {
  await visit(page);
  await page.getByRole("tab", { name: "Cylinders" }).click();
  await expect(page.locator("#panel input").first()).toHaveAccessibleName("depth");
  await type(page, "depth", "4");
  await expect(field(page, "word")).toHaveValue("4114");
  await expect(panel(page)).toContainText("Size at depth 4");
  await page.getByRole("slider", { name: "Depth of the cylinders" }).fill("6");
  await expect(field(page, "word")).toHaveValue("411431");
  for (const act of [
    async () => page.mouse.click(...(await screenPoint(page, [0.53, 0.29, 0.18]))),
    () => button(page, "Parent").click(),
    () => type(page, "word", "1^20 4"),
    () => button(page, "Zoom to it").click(),
    () => button(page, "Zoom in").click(),
    () => button(page, "Follow the point").click(),
  ]) {
    await act();
    await rest(page);
    expect(await setting(page, "depth")).toBe("6");
  }
  await expect(field(page, "word")).toHaveValue(/^123\d{3}$/);
});

test("the whole depth agrees with its cylinders one by one, and leads to them", async ({ page }) => {
  await visit(page, "panel=cylinders&depth=3");
  await expect(census(page)).toHaveText("Depth 3 has 64 cylinders exact");
  const cylinders = [];
  for (const word of wordsOf(3)) {
    const { area, vertices } = await call(page, "cylinder", { word });
    const value = (text) =>
      text
        .split("/")
        .map(Number)
        .reduce((top, bottom) => top / bottom);
    const centre = [0, 1, 2].map((k) => vertices.reduce((sum, vertex) => sum + value(vertex[k]) / 3, 0));
    cylinders.push({ area, size: value(area), centre });
  }
  cylinders.sort((a, b) => a.size - b.size);
  const extremes = page.locator(".extremes dd");
  await expect(extremes).toContainText([cylinders.at(-1).area, cylinders[0].area]);

  const mark = page.getByRole("combobox", { name: "mark" });
  await mark.selectOption({ index: 1 });
  await rest(page);
  const [from, to] = (await setting(page, "band")).split(",").map((own) => 10 ** own);
  const isIn = ({ size }) => size >= from && size < to;
  await expect(mark.locator(":checked")).toContainText(`: ${cylinders.filter(isIn).length} cylinders`);
  // The marked ones are orange, under whatever word lies on their centre.
  const canvas = stage(page).locator("canvas").last();
  const isOrange = ([red, , blue]) => red > blue + 80;
  const isMarked = async ({ centre }) => {
    const [x, y] = await screenPoint(page, centre);
    return (await Promise.all([-4, 0, 4].map((across) => colourAt(canvas, [x + across, y])))).some(isOrange);
  };
  expect(await Promise.all(cylinders.map(isMarked))).toEqual(cylinders.map(isIn));

  await extremes.last().getByRole("button").click();
  await expect(row(page, "share of area")).toContainText(cylinders[0].area);
});

test("depth 10 is exact, and a deeper one says that it is sampled", async ({ page }) => {
  await visit(page, "panel=cylinders&depth=10");
  await expect(census(page)).toHaveText("Depth 10 has 1,048,576 cylinders exact");
  await type(page, "depth", "20");
  await expect(census(page)).toHaveText("Depth 20 has 1,099,511,627,776 cylinders sampled");
  await expect(panel(page)).toContainText("largest found");
  await visit(page, "panel=cylinders&depth=2&algorithm=jacobi-perron");
  await expect(census(page)).toHaveText("Depth 2 has infinitely many cylinders sampled");
});

test("an export carries the words of the depth", async ({ page }) => {
  await visit(page, "step=8&depth=3&colour=nested");
  await button(page, "Export").click();
  const svg = String(await downloaded(page, () => button(page, "SVG").click()));
  expect(wordsOf(3).filter((word) => svg.includes(`>${word}<`)).length).toBeGreaterThan(20);
});
