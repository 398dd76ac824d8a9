/** A host that compresses as a real one does, counts what it sends, and can hold files back. */

import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { gzipSync } from "node:zlib";

import { host, site } from "./browser.js";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm" };

const PACKET_BYTES = 8192;

const compressed = new Map();

function gzipped(path) {
  if (!compressed.has(path)) compressed.set(path, gzipSync(readFileSync(join(site, path))));
  return compressed.get(path);
}

/** A line that all the responses share, a packet at a time. Chromium's own throttling misses what a worker asks for. */
export function slowLine({ bytesPerSecond, latency }) {
  let freeAt = 0;
  return async (body, response) => {
    await setTimeout(latency);
    for (let start = 0; start < body.length; start += PACKET_BYTES) {
      const packet = body.subarray(start, start + PACKET_BYTES);
      freeAt = Math.max(freeAt, performance.now()) + (1000 * packet.length) / bytesPerSecond;
      await setTimeout(freeAt - performance.now());
      response.write(packet);
    }
    response.end();
  };
}

/** Serves the site, each file once `wait(path)` has resolved. `sent` lists the files, whichever thread asked for them. */
export async function recordingHost(wait = () => {}, line = (body, response) => response.end(body)) {
  const sent = [];
  const send = async (path, response) => {
    await wait(path);
    sent.push(path);
    response.setHeader("Content-Type", TYPES[extname(path)] ?? "application/octet-stream");
    await line(gzipped(path), response.setHeader("Content-Encoding", "gzip"));
  };
  const address = await host(site, ({ url }, response) => send(url === "/" ? "/index.html" : url, response));
  const bytes = (except = []) =>
    sent.filter((path) => !except.includes(path)).reduce((sum, path) => sum + gzipped(path).length, 0);
  return { address, sent, bytes };
}

/** `wait` resolves at once, except that a path which matches waits for `release`. */
export function holdingBack(pattern) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  return { release, wait: (path) => pattern.test(path) && released };
}
