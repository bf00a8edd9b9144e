// The table from the paper's statements to the links that show them.
import { readFileSync } from "node:fs";
import { expect, field, open, panel, SLOW, test, type, visit } from "./page.js";

const table = readFileSync("docs/paper.md", "utf8");
/** How many numbered statements each section of the paper has. */
const SECTIONS = [5, 7, 4, 5, 10];

test("every numbered statement has a link, which opens on what its text names", SLOW, async ({ page }) => {
  const rows = [...table.matchAll(/^\| \w+ (\d\.\d+) \|.*\[.+\]\(<.+>\) \|$/gm)].map(([, number]) => number);
  expect(rows).toEqual(
    SECTIONS.flatMap((count, section) => Array.from({ length: count }, (_, k) => `${section + 1}.${k + 1}`)),
  );
  const links = new Map(
    [...table.matchAll(/\[([^\]]+)\]\(<[^#]+#v=2&([^>]+)>\)/g)].map(([all, ...own]) => [all, own]),
  );
  expect(links.size).toBeGreaterThan(20);
  for (const [text, state] of links.values()) {
    await visit(page, state);
    await expect(panel(page), state).toContainText(text);
    await expect(page.locator(".notices"), state).toBeEmpty();
    await expect(panel(page).locator(".error"), state).toHaveCount(0);
  }
});

test("the cocycle, the final bound and another block are in the details", async ({ page }) => {
  await open(page, "point=5,3,1&step=1");
  await page.getByText("The cocycle D, singular").click();
  await expect(page.locator("[data-cocycle]").getByRole("img")).toHaveAccessibleName(
    /rows 0.6667, −0.1111; −0.3333, 0.8889/,
  );
  await open(page, "panel=theorem&point=(123)^inf");
  await expect(page.locator("[data-bound]")).toContainText(/5\.8 × 10¹³.*the true balance2/);
  await open(page, "panel=theorem&point=(132)^inf");
  await expect(panel(page)).toContainText("does not apply");
  await type(page, "block", "132");
  await expect(panel(page)).toContainText("variant for this block applies");
  await expect(page.locator("[data-pattern]")).toContainText("(132)⁶");
  await expect(field(page, "block")).toHaveValue("132");
});
