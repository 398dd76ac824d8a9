/** Runs every test, after installing the programs that they drive. */

import { readdirSync } from "node:fs";
import { join } from "node:path";

import { CHROMIUM, FIREFOX, PDFLATEX, provide, SINGULAR, SYMPY } from "./programs.ts";
import { root, run } from "./shell.ts";

const programs = provide([CHROMIUM, FIREFOX, SINGULAR, PDFLATEX, SYMPY]);
const files = readdirSync(join(root, "tests"), { recursive: true, encoding: "utf8" }).filter((file) =>
  file.endsWith(".test.js"),
);
run("cargo", ["test", "--locked", "--workspace", "--exclude", "escalera-xtask", "--tests"], { INSTA_UPDATE: "no" }, 1);
run(
  process.execPath,
  ["--test", "--test-reporter=spec", "--test-concurrency=2", ...files.map((file) => join("tests", file))],
  programs,
  1,
);
