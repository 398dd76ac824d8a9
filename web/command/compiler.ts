/** Suits V8's optimising compiler to a process that lives for one problem. A library must not do this to its host. */

import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";

/** V8 complains of a flag that it does not know. These exist from Node 20 to this version. */
const LAST_NODE_TRIED = 24;

/** Left alone, it optimises much that is nearly done, takes the engine's core to do so, and delays the exit. */
export function tuneCompiler(): void {
  if (parseInt(process.versions.node) > LAST_NODE_TRIED) return;
  const flags = [
    "--wasm-tiering-budget=40000000",
    `--wasm-num-compilation-tasks=${Math.max(availableParallelism() - 1, 1)}`,
    "--no-wasm-loop-unrolling",
    "--no-wasm-loop-peeling",
  ];
  setFlagsFromString(flags.join(" "));
}
