/** A host that compresses as a real one does, counts what it sends, and can hold files back. */

import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

import { host, site } from "./browser.js";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm" };

const compressed = new Map();

export function gzipped(path) {
  if (!compressed.has(path)) compressed.set(path, gzipSync(readFileSync(join(site, path))));
  return compressed.get(path);
}

/** Serves the site, each file once `wait(path)` has resolved. `sent` lists the files, whichever thread asked for them. */
export async function recordingHost(wait = () => {}) {
  const sent = [];
  const send = async (path, response) => {
    await wait(path);
    sent.push(path);
    response.setHeader("Content-Type", TYPES[extname(path)] ?? "application/octet-stream");
    response.setHeader("Content-Encoding", "gzip").end(gzipped(path));
  };
  const address = await host(site, ({ url }, response) => send(url === "/" ? "/index.html" : url, response));
  return { address, sent, bytes: () => sent.reduce((sum, path) => sum + gzipped(path).length, 0) };
}

/** `wait` resolves at once, except that a path which matches waits for `release`. */
export function holdingBack(pattern) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  return { release, wait: (path) => pattern.test(path) && released };
}
