// Tours, presenting and embedding.
import { readdirSync, readFileSync } from "node:fs";
import { button, expect, field, open, panel, rest, setting, test } from "./page.js";

const pageCount = readdirSync("www/lessons")
  .filter((name) => /^\d/.test(name))
  .reduce((count, name) => count + readFileSync(`www/lessons/${name}`, "utf8").match(/^## /gm).length, 0);

test("a clicker steps through every page of every tour", async ({ page }) => {
  await open(page);
  await button(page, "Tour").click();
  await page.getByRole("button", { name: /From Euclid to Reverse/ }).click();
  const links = new Set();
  for (let turn = 0; turn < pageCount; turn++) {
    await rest(page);
    await expect(page.locator(".tour .task")).toBeVisible();
    await expect(page.locator(".notices")).toBeEmpty();
    await expect(page.locator(".formula:empty")).toHaveCount(0);
    expect(await page.locator(".tour").innerText()).not.toMatch(/[$`[\]]/);
    links.add(await page.evaluate(() => location.hash));
    await page.keyboard.press(turn % 2 ? "PageDown" : "ArrowRight");
  }
  expect(links.size).toBe(pageCount);
  await expect(button(page, "Next")).toBeDisabled();
  await page.keyboard.press("PageUp");
  await expect(page.locator(".tour h2")).toHaveText("The balance theorem");
});

test("a short link opens a page of a tour, and a term opens its definition", async ({ page }) => {
  await open(page, "tour=hole&page=2");
  await expect(field(page, "point")).toHaveValue("6,2,1");
  await page.locator(".tour").getByRole("button", { name: "simplex" }).click();
  await expect(page.locator(".definition:popover-open")).toContainText("triples of positive numbers");
});

test("every entry of the gallery opens", async ({ page }) => {
  await open(page);
  const seen = new Set();
  for (let index = 0, count = 1; index < count; index++) {
    await button(page, "Tour").click();
    const entries = page.locator(".gallery button");
    await expect(entries.first()).toBeVisible();
    count = await entries.count();
    await entries.nth(index).click();
    await expect(panel(page).locator("figure").first()).toBeVisible();
    await expect(page.locator(".notices")).toBeEmpty();
    seen.add(page.url());
  }
  expect(seen.size).toBeGreaterThanOrEqual(10);
});

test("presenting enlarges the type, and ? lists the keys", async ({ page }) => {
  await open(page);
  const size = () => panel(page).evaluate((element) => Number.parseFloat(getComputedStyle(element).fontSize));
  const before = await size();
  await page.keyboard.press("f");
  await expect.poll(size).toBeGreaterThan(1.1 * before);
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await page.keyboard.press("PageDown");
  expect(await setting(page, "step")).toBe("5");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Page Down");
});

test("the embedding code shows one view in a frame", async ({ page }) => {
  await open(page, "panel=fractal&point=(123)^inf");
  await button(page, "Share").click();
  const frames = await Promise.all(
    ["The simplex", "The open panel"].map((name) => page.getByRole("textbox", { name }).inputValue()),
  );
  await page.route("**/course.html", (route) =>
    route.fulfill({ contentType: "text/html", body: `<link rel="icon" href="data:,">${frames.join("")}` }),
  );
  await page.goto("./course.html");
  const [simplex, fractal] = [0, 1].map((index) => page.locator("iframe").nth(index).contentFrame());
  await expect(simplex.locator(".digit-bar .chip").first()).toHaveText("1");
  await expect(simplex.locator("#panel, .header")).toHaveCount(0);
  await expect(fractal.locator("[data-points]")).toHaveAttribute("data-points", "1000000");
  await expect(fractal.locator(".stage")).toHaveCount(0);
});
