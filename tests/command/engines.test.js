/** The small engine gives what the full one gives, or asks for it. */

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { gallery, root } from "../support/command.js";
import { startEngine } from "../support/engine.js";
import { katsura } from "../support/systems.js";

const MAIN = ["solve", "divide", "spoly", "groebner", "quotient"];

async function start(t, modules) {
  const { call, close } = await startEngine(undefined, modules);
  t.after(close);
  return call;
}

test("the gallery's main lessons are the same in both engines, step by step", async (t) => {
  const [small, full] = [await start(t, ["small"]), await start(t, ["engine"])];
  const main = gallery.filter(({ request }) => MAIN.includes(request.task));
  const declined = [];
  for (const { name, request } of main) {
    const steps = await small("walkthrough", request).catch((error) =>
      assert.match(error.message, /needs-full-engine/),
    );
    if (!steps) {
      declined.push(name);
      continue;
    }
    assert.deepEqual(steps, await full("walkthrough", request), name);
    // Alone, a step also has its questions and what stands beside it.
    const spanish = { ...request, lang: "es" };
    for (let number = 1; number <= steps.length; number++)
      assert.deepEqual(
        await small("step", spanish, [number], "alone"),
        await full("step", spanish, [number], "alone"),
        name,
      );
  }
  assert.ok(main.length >= 15);
  // Components, parameters and denominators need the full engine.
  const withParameters = main.filter(({ request }) => request.params).map(({ name }) => name);
  assert.deepEqual(declined, ["line-and-point", "plane-and-line", ...withParameters, "denominators"]);
});

test("both engines draw the same curves, without their repeated factors", async (t) => {
  const [small, full] = [await start(t, ["small"]), await start(t, ["engine"])];
  for (const [input, degrees] of [
    ["x^2 + y^2 = 5, xy = 2", [2, 2]],
    ["x^2, y^3", [1, 1]],
    ["(x^2 + y^2 - 1)^2, (x - y)^2 (x + 1)", [2, 2]],
    ["(x - sqrt(2) y)^2, (y - 1)^2 y", [1, 2]],
    ["(x + y + z)^2, (z - xy)^2, y - 1", [1, 2, 1]],
    // The line on which the small engine first tries a curve is y = 3x - 3.
    ["(y - 3x)^2 (x - 1), y = 3x - 3", [2, 1]],
  ]) {
    const position = await small("step", { input }, [1e9], "alone");
    assert.deepEqual(position, await full("step", { input }, [1e9], "alone"), input);
    const { shapes } = position.step.aside.find(({ kind }) => kind === "picture").picture;
    const degree = ({ equations }) => equations[0].exponents[0].reduce((sum, exponent) => sum + exponent);
    assert.deepEqual(shapes.map(degree), degrees, input);
  }
});

test("the small engine declines other tasks, scripts, F4, long work, whole documents, answers and examples", async (t) => {
  const [small, full] = [await start(t, ["small"]), await start(t, ["engine"])];
  for (const [method, request, ...args] of [
    ["isProved", { task: "radical", input: "x^2" }],
    ["echo", { input: "ring r = 0, (x), dp; ideal I = x2 - 1;" }],
    ["isProved", { task: "groebner", input: katsura(5).input.join("\n") }],
    ["isProved", { input: "x^60 + x = 1", digits: "1000" }],
    ["latex", { input: "x = 1" }, true],
    ["check", { task: "divide", poly: "x^2", input: "x - 1" }, [2], 0, "x"],
    ["example", { input: "x = 1" }, "monomial"],
  ]) {
    await assert.rejects(small(method, request, ...args), /needs-full-engine/, JSON.stringify(request));
    await full(method, request, ...args);
  }
});

test("the typesetter lets only \\htmlClass reach the document, and declines what it cannot read", async (t) => {
  const call = await start(t, ["small"]);
  const formulas = ["\\htmlClass{new}{x}", "\\htmlStyle{position:fixed}{x}", "\\href{javascript:1}{x}", "\\frac{"];
  const [marked, styled, linked, broken] = await call("typeset", {}, formulas);
  assert.match(marked, /class="enclosing new"/);
  assert.deepEqual([styled, linked, broken], [undefined, undefined, undefined]);
});

test("no text is written with {:?}, which the small engine is built without", () => {
  const files = readdirSync(join(root, "crates"), { recursive: true }).filter((file) => /src.*\.rs$/.test(file));
  const shipped = (file) => readFileSync(join(root, "crates", file), "utf8").split("#[cfg(test)]")[0];
  assert.ok(files.length > 100);
  assert.deepEqual(
    files.filter((file) => /:#?\?\}/.test(shipped(file))),
    [],
  );
});

test("typesetting stops when its time is up, but never before the first formula", async (t) => {
  const call = await start(t, ["small"]);
  const formulas = ["x^2", String.raw`\nonsense`, "y"];
  const all = await call("typeset", {}, formulas);
  assert.deepEqual(all.map(Boolean), [true, false, true]);
  assert.deepEqual(await call("typeset", {}, formulas, 0), all.slice(0, 1));
});
