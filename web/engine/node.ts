/** The engine in Node, on the same wasm files that the site serves. */

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";

import { Engine, type WorkerHandle } from "./client.ts";
import type { FromWorker } from "./protocol.ts";

/** This module is bundled into `dist/`, beside the site. */
const DIST = fileURLToPath(new URL(".", import.meta.url));

export const SITE = join(DIST, "site");

/** One of the site's assets, whose file name is its own name, a hash, and its extension. */
export function readAsset(name: string, extension: string): Buffer<ArrayBuffer> {
  const folder = join(SITE, "assets");
  const file = readdirSync(folder).find((file) => file.startsWith(`${name}-`) && file.endsWith(extension));
  return readFileSync(join(folder, file ?? name + extension));
}

export function startEngine(): Engine {
  return new Engine({
    first: "engine",
    compile: (name) => WebAssembly.compile(readAsset(name, ".wasm")),
    sentences: (language) => Promise.resolve(readAsset(`sentences-${language}`, ".txt").toString()),
    spawn(receive) {
      // The caller's own flags, such as --input-type, do not suit this file.
      const worker = new Worker(join(DIST, "worker.js"), { execArgv: [] });
      const handle: WorkerHandle = {
        post: (message) => worker.postMessage(message),
        terminate: () => void worker.terminate(),
      };
      worker.on("message", (message: FromWorker) => receive(message, handle));
      worker.on("error", (error) => receive({ kind: "crashed", detail: String(error) }, handle));
      return Promise.resolve(handle);
    },
  });
}
