/** Writes each language's sentences for the small engine, which has none built in, so that a page downloads only its own. */

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { LANGUAGES } from "../messages.ts";
import { root } from "./shell.ts";

/** These keys are put together from tables. A test of the locales checks that every other is a literal in the source. */
const BUILT_KEY = /^(task|group|term)\./;

/** The linker has dropped the keys of the code that it dropped, so those that are left say which sentences are needed. */
export function writeSentences(folder: string): void {
  const module = readFileSync(join(folder, "small.wasm"));
  const isNeeded = (line: string) => {
    const key = /^(\S+) = /.exec(line)?.[1];
    return key !== undefined && (BUILT_KEY.test(key) || module.includes(key));
  };
  for (const language of LANGUAGES) {
    const lines = readFileSync(join(root, "crates", "lessons", "locales", `${language}.txt`), "utf8").split("\n");
    writeFileSync(join(folder, `sentences-${language}.txt`), lines.filter(isNeeded).join("\n"));
  }
}
