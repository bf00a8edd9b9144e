// Saves a clip from the open page, as a user would.
import type { Page } from "@playwright/test";

const press = (page: Page, name: string): Promise<void> =>
  page.getByRole("button", { name, exact: true }).click();

/** `choices` has the value of each menu, by its label. */
export async function openClip(page: Page, choices: Record<string, string>, to: number): Promise<void> {
  await press(page, "Export");
  await press(page, "Clip");
  const dialog = page.getByRole("dialog");
  for (const [label, value] of Object.entries(choices))
    await dialog.getByLabel(label, { exact: true }).selectOption(value);
  await dialog.getByLabel("to", { exact: true }).fill(String(to));
  await page.keyboard.press("Enter");
}

/** Gives the path of the file. */
export async function saveClip(page: Page, format: string): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent("download", { timeout: 0 }), press(page, format)]);
  return download.path();
}
