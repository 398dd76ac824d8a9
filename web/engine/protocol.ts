/** The messages between the client and the worker. */

import type { Failure, Stage } from "#wasm/engine.js";

import type { Request } from "../options.ts";
import type { Service } from "./service.ts";

/** Every call names its whole problem, so a new worker can take over from one that was stopped. */
export interface Job {
  /** The worker keeps one solved problem for each owner. */
  owner: number;
  request: Request;
  /** Undefined for no limit. */
  seconds?: number | undefined;
}

export interface Progress {
  stage: Stage;
  first: number;
  second: number;
}

export type Method = keyof Service;

export type ModuleName = "engine" | "fast";

export type ToWorker =
  { kind: "module"; name: ModuleName; module: WebAssembly.Module } | { kind: "call"; method: Method; args: unknown[] };

export type FromWorker =
  | { kind: "progress"; progress: Progress }
  | { kind: "done"; value: unknown }
  | { kind: "failed"; failure: Failure }
  /** A panic, or memory ran out. The worker must be replaced. */
  | { kind: "crashed"; detail: string };
