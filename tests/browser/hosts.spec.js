// Strict hosts, failing workers, WebKit, and the set-up's check of Node.
import { spawn, spawnSync } from "node:child_process";
import { call, expect, field, open, panel, program, SMALL, setting, test, type } from "./page.js";

test("the site works under a strict content security policy", async ({ page }) => {
  await page.route("**/*", async (route) => {
    const response = await route.fetch();
    const policy = { "content-security-policy": "default-src 'self' 'wasm-unsafe-eval'" };
    await route.fulfill({ response, headers: { ...response.headers(), ...policy } });
  });
  await open(page, "point=1,\\sqrt[3]{2},\\frac{\\pi}{2}");
  await expect(page.locator(".as-read .katex")).toBeVisible();
  for (const state of [
    `panel=measure&${SMALL}`,
    "tour=convergence&page=2&details=closed",
    "panel=exponents&figure=parts&method=paper&level=3",
  ]) {
    await open(page, state);
    await expect(page.locator(".formula:empty")).toHaveCount(0);
    await expect(page.locator(".notices")).toBeEmpty();
  }
  const algorithm = await call(page, "definition");
  expect((await call(page, "lyapunov", { algorithm, steps: 2e7 })).lambda[0]).toBeCloseTo(0.405, 2);
  await page.unrouteAll({ behavior: "ignoreErrors" });
});

test("workers that cannot start are blamed, and the point is kept", async ({ page }) => {
  page.removeAllListeners("console");
  await page.route(/worker.*\.js/, (route) => route.abort());
  await page.goto("./#v=2&point=1,2,sqrt(7)");
  await expect(page.locator(".notices")).toContainText("Web Workers");
  await expect(page.locator(".notices")).not.toContainText("cannot be used");
  await expect(field(page, "point")).toHaveValue("1,2,sqrt(7)");
  expect(await setting(page, "point")).toBe("1,2,sqrt(7)");
  await type(page, "point", "3, 4, pi");
  await expect(page.locator(".header .error")).toContainText("Web Workers");
  await expect(field(page, "point")).toHaveValue("3, 4, pi");
});

test("the address catches up after the browser has refused to change it", async ({ page }) => {
  await open(page, "step=0");
  await page.evaluate(() => {
    for (const method of ["pushState", "replaceState"])
      history[method] = () => {
        throw new DOMException("Too many calls", "SecurityError");
      };
  });
  await page.getByRole("tab", { name: "Cylinders" }).click();
  await type(page, "depth", "1");
  await expect(panel(page)).toContainText("Size at depth 1");
  await page.evaluate(() => ["pushState", "replaceState"].map((method) => delete history[method]));
  await expect.poll(() => setting(page, "depth")).toBe("1");
  await page.goBack();
  expect(await setting(page, "panel")).toBeNull();
});

test("the set-up takes only the versions of Node that Vite runs on", () => {
  const takes = (version) =>
    spawnSync("bash", ["-c", `. scripts/lib/system.sh; is_usable_node ${version}`]).status === 0;
  const versions = [
    "18.20.4",
    "20.18.3",
    "20.19.0",
    "21.7.3",
    "22.0.0",
    "22.11.0",
    "22.12.0",
    "23.0.0",
    "24.1.0",
  ];
  expect(versions.filter(takes)).toEqual(["20.19.0", "22.12.0", "23.0.0", "24.1.0"]);
});

test("a program that cannot be had is skipped with a word, but not in CI", () => {
  const script = `. scripts/lib/setup.sh; have() { false; }; want_program ABSENT absent absent-one; echo "went on$skipped"`;
  const [outside, inside] = ["", "1"].map((CI) =>
    spawnSync("bash", ["-c", script], { env: { ...process.env, CI }, encoding: "utf8" }),
  );
  expect([outside.status, outside.stdout]).toEqual([0, "went on absent-one\n"]);
  expect(outside.stderr).toContain("skipped");
  expect([inside.status, inside.stdout]).toEqual([1, ""]);
});

// Playwright drives only its own build of WebKit, so the system's is driven through WebDriver.
test("the main job in WebKit", async ({ baseURL }) => {
  const port = Number(process.env.TEST_PORT) + 10_000;
  const env = { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1" };
  const command = [program("WEBKIT_DRIVER"), "--host=127.0.0.1", `--port=${port}`];
  const driver = spawn(program("XVFB"), ["-a", "-s", "-screen 0 1440x900x24", ...command], {
    env,
    detached: true,
    stdio: "ignore",
  });
  const send = async (path, body) => {
    const response = await fetch(
      `http://127.0.0.1:${port}${path}`,
      body && { method: "POST", body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    if (!response.ok) throw new Error(value.message);
    return value;
  };
  try {
    await expect(() => send("/status")).toPass({ timeout: 30_000 });
    const session = `/session/${(await send("/session", { capabilities: {} })).sessionId}`;
    const run = (script, ...args) =>
      send(`${session}/execute/sync`, { script: `return (${script})(...arguments)`, args });
    const shows = (text) =>
      expect.poll(() => run(() => document.body.textContent), { timeout: 60_000 }).toContain(text);
    const press = (name) =>
      run(
        (name) => [...document.querySelectorAll("button")].find((own) => own.textContent === name).click(),
        name,
      );
    await send(`${session}/window/rect`, { width: 1400, height: 880 });
    await send(`${session}/url`, { url: `${baseURL}#v=2&step=4&details=open&width=0.02&error=1e-5` });
    await run(() => {
      window.errors = [];
      for (const type of ["error", "unhandledrejection"])
        addEventListener(type, (event) => window.errors.push(String(event.message ?? event.reason)));
    });
    await shows("(2, 5, 5) / 12");
    const actions = [
      { type: "pointerMove", x: 380, y: 480 },
      { type: "pointerDown", button: 0 },
      { type: "pointerMove", x: 420, y: 450 },
      { type: "pointerUp", button: 0 },
    ];
    await send(`${session}/actions`, { actions: [{ type: "pointer", id: "mouse", actions }] });
    await shows("typical irrational");
    await press("Dive");
    await shows("straightened");
    for (const [tab, text] of [
      ["Words", "Letter frequencies"],
      ["Exponents", "This proves"],
    ]) {
      await press(tab);
      await shows(text);
    }
    // More changes of the address than WebKit allows in ten seconds.
    await run(() => {
      const tabs = document.querySelectorAll("[role=tab]");
      for (let turn = 0; turn < 150; turn++) tabs[turn % 2].click();
    });
    await shows("Size at depth");
    await expect.poll(() => run(() => location.hash), { timeout: 45_000 }).toContain("panel=cylinders");
    expect(await run(() => window.errors)).toEqual([]);
    expect(await run(() => document.querySelector(".notices").textContent)).toBe("");
  } finally {
    process.kill(-driver.pid);
  }
});
