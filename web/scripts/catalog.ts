/** Writes the engine's tasks and options as TypeScript, for the code that must know them before it loads. */

import { writeFileSync } from "node:fs";
import { join } from "node:path";

import type * as Engine from "#wasm/engine.js";

import { loadModule } from "./modules.ts";

/** As `run` takes it. */
function typeOf(kind: Engine.Kind): string {
  if (kind.name === "choice") return kind.values.map((value) => JSON.stringify(value)).join(" | ");
  return { flag: "boolean", number: "number", text: "string", list: "string | readonly string[]" }[kind.name];
}

export async function writeCatalog(folder: string): Promise<void> {
  const engine = await loadModule(folder, "engine");
  const options = engine.options();
  const text = `import type { OptionInfo } from "./engine.js";

export interface Options {
${options.map(({ key, kind }) => `  "${key}"?: ${typeOf(kind)};`).join("\n")}
}

/** The options as a link, an attribute or a command line gives them: all text. */
export type Request = { [key in keyof Options]?: string };

export const OPTIONS: Record<keyof Options, OptionInfo> = ${JSON.stringify(Object.fromEntries(options.map((option) => [option.key, option])))};

export const EXERCISE_TASKS = ${JSON.stringify(engine.exerciseTasks())};

export const TASKS = ${JSON.stringify(engine.catalog("").map(({ id }) => id))};
`;
  writeFileSync(join(folder, "catalog.ts"), text);
}
