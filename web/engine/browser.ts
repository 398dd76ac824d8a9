/** The one engine that every lesson on a page shares. */

import engineUrl from "#wasm/engine.wasm?url";
import smallUrl from "#wasm/small.wasm?url";
import workerUrl from "#wasm/worker.js?url";

import { compileModule, download } from "../download.ts";
import { Engine, type WorkerHandle } from "./client.ts";
import type { FromWorker } from "./protocol.ts";

const SENTENCES = import.meta.glob<string>("../../build/wasm/sentences-*.txt", {
  query: "?url",
  import: "default",
  eager: true,
});

let blobUrl: string | undefined;

/** A worker cannot start from another origin or from a file, but can from a blob. */
async function workerAddress(): Promise<string> {
  const url = new URL(workerUrl, location.href);
  if (url.origin === self.origin && url.protocol.startsWith("http")) return workerUrl;
  return (blobUrl ??= URL.createObjectURL(
    new Blob([await (await download(workerUrl)).text()], { type: "text/javascript" }),
  ));
}

export const engine = new Engine({
  first: "small",
  compile: (name) => compileModule({ engine: engineUrl, small: smallUrl }[name]),
  sentences: async (language) => (await download(SENTENCES[`../../build/wasm/sentences-${language}.txt`] ?? "")).text(),
  async spawn(receive) {
    const worker = new Worker(await workerAddress());
    await new Promise((resolve, reject) => {
      worker.addEventListener("message", resolve, { once: true });
      worker.addEventListener("error", reject, { once: true });
    });
    const handle: WorkerHandle = {
      post: (message) => worker.postMessage(message),
      terminate: () => worker.terminate(),
    };
    worker.addEventListener("message", (event: MessageEvent<FromWorker>) => receive(event.data, handle));
    worker.addEventListener("error", (event) => receive({ kind: "crashed", detail: event.message }, handle));
    return handle;
  },
});
