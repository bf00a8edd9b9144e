// The README's moving picture, which `scripts/picture` makes.
import { copyFileSync } from "node:fs";
import { test } from "@playwright/test";
import { openClip, saveClip } from "./clip";

test("the README's picture", async ({ page }) => {
  // From the single file, the link that the clip records names no host.
  await page.goto(new URL("../../dist/reverse-explorer.html#v=2&point=5,e,pi&trail=5", import.meta.url).href);
  await page.getByRole("img", { name: "Its trail goes on" }).waitFor({ state: "attached" });
  await openClip(page, { motion: "steps", size: "800,450" }, 3);
  copyFileSync(await saveClip(page, "GIF"), "docs/steps.gif");
});
