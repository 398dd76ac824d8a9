import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";

import { chromium } from "playwright-core";
import sirv from "sirv";

import { root } from "./command.js";

export const site = join(root, "dist", "site");

/** `npm test` and `npm run bench` find the browser and set CHROMIUM. */
export function launch() {
  // Software WebGL, for machines with no graphics card.
  return chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--enable-unsafe-swiftshader"] });
}

/** A server on loopback. `intercept` may answer a request itself, by returning true, or just add headers. */
export async function host(folder, intercept = () => false) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => intercept(request, response) || files(request, response));
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${server.address().port}/`;
}

export function fragment(settings) {
  return `#v=1${Object.entries(settings)
    .map(([key, value]) => `&${key}=${encodeURIComponent(value)}`)
    .join("")}`;
}
