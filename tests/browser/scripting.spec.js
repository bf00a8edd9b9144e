import { readFileSync } from "node:fs";
import { call, cases, expect, IS_THOROUGH, open, test } from "./page.js";

test.beforeEach(({ page }) => open(page));

test("the reference values come out of window.explorer", async ({ page }) => {
  for (const { point, digits, letters, balance, complexity } of cases.orbits) {
    expect((await call(page, "orbit", { point, steps: Math.max(10, digits.length) })).digits.join("")).toBe(
      digits,
    );
    if (!letters) continue;
    expect((await call(page, "word", { point, length: letters.length })).letters).toBe(letters);
    expect((await call(page, "balance", { letters })).balance).toBe(balance);
    expect((await call(page, "complexity", { point, upTo: 12 })).counts).toEqual(complexity);
  }
  for (const { word, measure, ...exact } of cases.cylinders) {
    expect(await call(page, "cylinder", { word })).toMatchObject({
      ...exact,
      measure: expect.closeTo(measure, 13),
    });
  }
});

test("ends, periods and directives", async ({ page }) => {
  const end = async (request) => (await call(page, "orbit", { steps: 20, ...request })).end;
  expect(await end({ point: "1, e, pi" })).toBeNull();
  expect(await end({ point: "0.1, 0.2, 0.3" })).toBe("boundary");
  expect(await end({ point: "1, sqrt(2), 1+sqrt(2)" })).toBe("boundary");
  expect(await end({ point: "1, pi, 1+pi" })).toBe("undecided");
  expect(await end({ point: "1, e, pi", algorithm: "arnoux-rauzy" })).toBe("undefined");
  expect((await call(page, "orbit", { point: "3, 1, 1", steps: 9 })).period).toEqual({
    start: 1,
    length: 1,
    proved: true,
  });
  expect((await call(page, "orbit", { directive: "4 (123)^inf", steps: 5 })).digits).toEqual([..."41231"]);
  expect((await call(page, "orbit", { directive: "4 1^3 2", steps: 5 })).digits).toEqual([..."41112"]);
  expect((await call(page, "word", { directive: "1^inf", length: 9 })).shortfall).toContain("does not grow");
  expect((await call(page, "word", { point: "1, e, pi", length: 1e7, firstLetter: 3 })).letters).toHaveLength(
    1e7,
  );
  expect((await call(page, "discrepancy", { directive: "(123)^inf", length: 1e5 })).discrepancy).toBeLessThan(
    1,
  );
});

test("a bad request is rejected with its cause", async ({ page }) => {
  for (const [name, request, cause] of [
    ["orbit", { point: "1, -2, 3", steps: 5 }, "negative"],
    ["orbit", { point: "1, 2, 3", steps: -1 }, "whole number"],
    ["orbit", { point: "1, 2, 3", steps: 2 ** 32 + 1 }, "limit"],
    ["orbit", { point: "1, 2, 3" }, "steps"],
    ["orbit", { steps: 5 }, "point or a directive"],
    ["orbit", { point: [1, 2, 3], steps: 5 }, "text"],
    ["orbit", { point: "1, 2, 3", steps: 5, algorithm: "jacobi" }, "Unknown algorithm"],
    ["cylinder", { word: "15" }, "Unknown digit"],
    ["cylinder", undefined, "word"],
    ["word", { point: "1, e, pi", length: 5, firstLetter: 4 }, "first letter"],
    ["lyapunov", { steps: 1e6, workers: 0 }, "workers"],
    ["lyapunov", { steps: 1e6, algorithm: "poincare" }, "not convergent"],
    ["certify", { method: "paper", depth: 40 }, "1 to 15"],
    ["certify", { method: "guess", depth: 2 }, "guess"],
    ["balance", { letters: "12z" }, "Unknown letter"],
    ["complexity", { point: "1, e, pi", upTo: 1e6 }, "10000"],
  ]) {
    await expect(call(page, name, request), cause).rejects.toThrow(cause);
  }
});

test("the SIMD kernel gives the known exponents, the same for any number of workers", async ({ page }) => {
  const runs = [];
  for (const workers of [1, 2, 5]) runs.push(await call(page, "lyapunov", { steps: 3e8, seed: 7, workers }));
  const [{ lambda, stderr, steps }] = runs;
  for (const run of runs) expect([run.lambda, run.stderr]).toEqual([lambda, stderr]);
  expect(steps).toBe(3e8);
  expect(stderr[0]).toBeLessThan(3e-4);
  expect(Math.abs(lambda[0] - 0.40487976)).toBeLessThan(3 * stderr[0]);
  expect(Math.abs(lambda[1] + 0.1032)).toBeLessThan(3 * stderr[1] + 1e-5);
  expect((await call(page, "lyapunov", { steps: 3e8, seed: 8 })).lambda).not.toEqual(lambda);
});

test("a user's copy has the built-in algorithm's digits and exponents", async ({ page }) => {
  const agree = (own, built) => {
    for (const k of [0, 1, 2])
      expect(Math.abs(own.lambda[k] - built.lambda[k])).toBeLessThan(
        4 * Math.hypot(own.stderr[k], built.stderr[k]),
      );
  };
  for (const algorithm of ["reverse", "sorted-reverse", "brun", "selmer", "cassaigne", "arp"].slice(
    0,
    IS_THOROUGH ? 6 : 1,
  )) {
    const copy = await call(page, "definition", { algorithm });
    const orbit = (algorithm) => call(page, "orbit", { algorithm, point: "1, e, pi", steps: 300 });
    expect(await orbit(copy)).toEqual(await orbit(algorithm));
    const built = await call(page, "lyapunov", { algorithm, steps: 1e8 });
    agree(await call(page, "lyapunov", { algorithm: copy, steps: 1e8 }), built);
    // A true but needless inequality with a large coefficient sends the copy to the plain kernel.
    copy.branches[0].cone += ", 100 x1 + x2 > 0";
    agree(await call(page, "lyapunov", { algorithm: copy, steps: 2e6 }), built);
  }
});

test("the certificates match the recomputed tables", async ({ page }) => {
  for (const [depth, bulk] of [
    [2, 0.076637489],
    [4, 0.0348802449],
    [8, -0.0105547478],
    [10, -0.0233381006],
  ]) {
    expect((await call(page, "certify", { method: "paper", depth })).bulk).toBeCloseTo(bulk, 9);
  }
  const paper = await call(page, "certify", { method: "paper", depth: 12 });
  expect(paper).toMatchObject({
    bulk: expect.closeTo(-0.0329350113, 9),
    corners: expect.closeTo(0.0035343, 7),
  });
  expect(paper.details).toMatchObject({
    withPaperConstant: expect.closeTo(0.0240012067, 9),
    withPrintedSquare: expect.closeTo(0.0338783528, 8),
  });
  const whole = await call(page, "certify", { method: "oscillation", depth: 12, workers: 1 });
  expect(whole.upper).toBeCloseTo(-0.060866068, 8);
  expect((await call(page, "certify", { method: "oscillation", depth: 12, workers: 3 })).upper).toBe(
    whole.upper,
  );
  const cut = await call(page, "certify", { method: "oscillation", depth: 12, cutoff: 14 });
  expect(cut.upper).toBeGreaterThan(whole.upper);
  expect(cut.cylinders).toBeLessThan(whole.cylinders);
});

test("a script gets an orbit's points and convergents, a fractal's points and the check of a certificate", async ({
  page,
}) => {
  const euclid = { algorithm: "jacobi-perron", point: "1, pi", steps: 4 };
  expect(await call(page, "convergents", euclid)).toEqual({
    matrix: [
      ["106", "113"],
      ["333", "355"],
    ],
    end: null,
  });
  const near = (points) => points.map((own) => own.map((x) => expect.closeTo(x, 14)));
  expect(await call(page, "positions", { point: "4, 1, 1", steps: 9 })).toEqual({
    points: near([
      [2 / 3, 1 / 6, 1 / 6],
      [1 / 2, 1 / 4, 1 / 4],
      [0, 1 / 2, 1 / 2],
    ]),
    end: "boundary",
  });
  const { points, letters } = await call(page, "fractal", { rules: "a->ab, b->a", length: 500 });
  expect([letters.slice(0, 8), points.length]).toEqual(["abaababa", 500]);
  // The two pieces of Fibonacci's fractal are intervals in the golden ratio.
  const [a, b] = [..."ab"]
    .map((own) => points.filter((_, k) => letters[k] === own).map(([x]) => x))
    .map((xs) => Math.max(...xs) - Math.min(...xs));
  expect(a / b).toBeCloseTo(1.618, 1);
  const file = JSON.parse(readFileSync("tests/data/certificate-v1.json", "utf8"));
  const verify = () => call(page, "verify", { certificate: JSON.stringify(file) });
  const bounds = {
    lower: expect.closeTo(file.certificate.lower, 13),
    upper: expect.closeTo(file.certificate.upper, 13),
  };
  expect(await verify()).toEqual({ holds: true, objection: null, ...bounds });
  file.certificate.upper -= 1e-6;
  expect(await verify()).toMatchObject({ holds: false, ...bounds });
  await expect(call(page, "verify", { certificate: "{" })).rejects.toThrow("damaged");
  expect((await call(page, "lyapunov", { steps: 1000, seed: 2 ** 53 })).lambda).toHaveLength(3);
});
