/** A module that has just been built, for the later stages of the build to ask. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

import type * as Engine from "#wasm/engine.js";
import type * as Small from "#wasm/small.js";

interface Modules {
  engine: typeof Engine;
  small: typeof Small;
}

export async function loadModule<Name extends keyof Modules>(folder: string, name: Name): Promise<Modules[Name]> {
  const bindings = (await import(pathToFileURL(join(folder, `${name}.js`)).href)) as Modules[Name];
  bindings.initSync({ module: readFileSync(join(folder, `${name}.wasm`)) });
  return bindings;
}
