/** Times whole processes, and single calls to the engine. */

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { execute, scratch } from "../support/command.js";
import { startEngine } from "../support/engine.js";

const RUNS = 3;
export const PEER_SECONDS = 30;
const folder = scratch();

/** The median time. Output goes to a file, so that reading a pipe is not part of it. */
export function timed(program, args, { runs = RUNS, limit = 600 } = {}) {
  const out = join(folder, "stdout");
  const times = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    const { status, error } = execute("sh", ["-c", 'exec "$@" > "$0"', out, program, ...args], {
      timeout: 1000 * limit,
      killSignal: "SIGKILL",
    });
    if (error?.code === "ETIMEDOUT") return { seconds: Infinity };
    if (status !== 0) return undefined;
    times.push((performance.now() - start) / 1000);
  }
  return { seconds: times.sort((a, b) => a - b)[runs >> 1], output: readFileSync(out, "utf8") };
}

export function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

export const shown = (run) =>
  run === undefined ? "not installed" : run.seconds === Infinity ? `> ${PEER_SECONDS}` : run.seconds.toFixed(2);

/** A fresh engine's time for a request and its last step, and its wasm memory after them. */
export async function engineCost(request, method = "step") {
  const { call, close } = await startEngine();
  const idle = await call("memoryBytes", request);
  const start = performance.now();
  const value = await (method === "step" ? call("step", request, [1e9], "alone") : call(method, request, false));
  const [milliseconds, bytes] = [performance.now() - start, await call("memoryBytes", request)];
  await close();
  return { milliseconds, megabytes: bytes / 2 ** 20, grown: (bytes - idle) / 2 ** 20, value };
}
