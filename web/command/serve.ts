/** Serves the site on loopback. */

import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

import sirv from "sirv";

const USUAL_PORT = 8150;

/** Resolves to the address. Without a port, takes the usual one, or any if that is busy. */
export async function serve(folder: string, port?: number): Promise<string> {
  const server = createServer(
    sirv(folder, {
      dev: true,
      etag: true,
      setHeaders: (response) => response.setHeader("Access-Control-Allow-Origin", "*"),
    }),
  );
  const listen = (wanted: number) => once(server.listen(wanted, "127.0.0.1"), "listening");
  await (port === undefined ? listen(USUAL_PORT).catch(() => listen(0)) : listen(port));
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
