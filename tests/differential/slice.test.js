import assert from "node:assert/strict";
import { test } from "node:test";

import { compare } from "./compare.js";
import { compareLarge } from "./large/compare.js";

test("random systems over every kind of field and order agree with Singular", async () => {
  const { faults, met } = await compare(1, 100);
  assert.deepEqual(faults, []);
  assert.deepEqual(Object.keys(met).sort(), ["infinitely many", "no solution", "not radical", "radical"]);
});

test("so do systems large enough for the modular routes", async () => {
  const { faults, met } = await compareLarge(1, 16);
  assert.deepEqual(faults, []);
  assert.deepEqual(Object.keys(met).sort(), ["basis", "block order", "elimination", "points", "repeated points"]);
});
