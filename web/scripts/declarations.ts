/** The package's types: those of `run`, and the ones generated from Rust that they refer to. */

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import ts from "typescript";

import { root } from "./shell.ts";

export function writeDeclarations(): void {
  const { outputText } = ts.transpileDeclaration(readFileSync(join(root, "web", "command", "run.ts"), "utf8"), {});
  writeFileSync(join(root, "dist", "index.d.ts"), outputText.replaceAll("#wasm/engine.js", "./types.js"));
  // The bindings' own declarations need DOM types that a user's project may not have.
  const generated = ts.createSourceFile(
    "engine.d.ts",
    readFileSync(join(root, "build", "wasm", "engine.d.ts"), "utf8"),
    ts.ScriptTarget.Latest,
    true,
  );
  const isData = (node: ts.Statement) =>
    (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) && !node.name.text.includes("Init");
  writeFileSync(
    join(root, "dist", "types.d.ts"),
    `${generated.statements
      .filter(isData)
      .map((node) => node.getFullText())
      .join("")}\n`,
  );
}
