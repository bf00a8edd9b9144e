import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { type Page, test } from "@playwright/test";
import { openClip, saveClip } from "../lib/clip";
import { open, report } from "./measure";

/** The resident memory of the tab's process, in megabytes. It has the workers and the software encoder too. */
async function resident(page: Page): Promise<number> {
  const session = await page.context().browser()?.newBrowserCDPSession();
  const { processInfo = [] } = (await session?.send("SystemInfo.getProcessInfo")) ?? {};
  await session?.detach();
  const renderers = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  const sizes = execFileSync("ps", ["-o", "rss=", "-p", renderers.join()], { encoding: "utf8" });
  return Math.max(...sizes.trim().split(/\s+/).map(Number)) / 1024;
}

test("quick: clips", async ({ page }) => {
  for (const [name, choices, to, format] of [
    ["a dive, 1280 × 720, as video", { motion: "dive", size: "1280,720" }, 42, "Video"],
    ["the same as a GIF", { motion: "dive", size: "1280,720" }, 42, "GIF"],
    ["steps and their bars, 800 × 450, as a GIF", { motion: "steps", size: "800,450" }, 3, "GIF"],
    ["the same, 800 wide in the figure's shape", { motion: "steps", size: "800" }, 3, "GIF"],
  ] as const) {
    await open(page);
    await openClip(page, choices, to);
    const before = await resident(page);
    let [peak, path] = [before, ""];
    const start = performance.now();
    const saving = saveClip(page, format).then((own) => {
      path = own;
      return (performance.now() - start) / 1000;
    });
    while (!path)
      [peak] = await Promise.all([
        resident(page).then((now) => Math.max(peak, now)),
        page.waitForTimeout(250),
      ]);
    const lasts = Number(await page.locator("[data-seconds]").getAttribute("data-seconds"));
    report(
      `${lasts.toFixed(1)} s of ${name}`,
      `${(await saving).toFixed(1)} s, ${(statSync(path).size / 1e6).toFixed(2)} MB; the tab has ${before.toFixed(0)} MB before and ${peak.toFixed(0)} MB at most`,
    );
  }
});
