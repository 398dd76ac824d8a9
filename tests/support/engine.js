/** One worker for many requests, which is much quicker than a process for each. */

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";

import { root } from "./command.js";

const assets = join(root, "dist", "site", "assets");

export const asset = (name) =>
  readFileSync(
    join(
      assets,
      readdirSync(assets).find((each) => each.startsWith(`${name}-`)),
    ),
  );

/** `call(method, request, ...args)` resolves to the value, and rejects with the worker's message. */
export async function startEngine(seconds, modules = ["small", "engine"]) {
  const worker = new Worker(join(root, "dist", "worker.js"), { execArgv: [] });
  for (const name of modules)
    worker.postMessage({ kind: "module", name, module: await WebAssembly.compile(asset(name)) });
  if (!modules.includes("engine"))
    for (const language of ["en", "es"])
      worker.postMessage({ kind: "sentences", language, text: asset(`sentences-${language}`).toString() });
  const call = (method, request, ...args) =>
    new Promise((resolve, reject) => {
      worker.removeAllListeners("message").on("message", (message) => {
        if (message.kind === "done") resolve(message.value);
        else if (message.kind !== "progress")
          reject(new Error(`${JSON.stringify(message)} for ${JSON.stringify(request)}`));
      });
      worker.postMessage({ kind: "call", method, args: [{ owner: 0, request, seconds }, ...args] });
    });
  return { call, close: () => worker.terminate() };
}
