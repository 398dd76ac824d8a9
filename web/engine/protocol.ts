/** The messages between the client and the worker. */

import type { Echo, Failure, ProgressMessage } from "#wasm/engine.js";

import type { Language } from "../messages.ts";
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

export type Progress = ProgressMessage;

/** What was understood, with the HTML of its formulas by their LaTeX. It comes before the problem is solved. */
export interface Understanding {
  kind: "understood";
  echo: Echo;
  formulas: Record<string, string>;
}

export type Method = keyof Service;

/** `small` has the main lessons and the typesetter. `engine` is the full engine. */
export type ModuleName = "small" | "engine";

/** What a worker can be given: a module, or a language's sentences for the small one. */
export type Part = ModuleName | Language;

export type Supply =
  | { kind: "module"; name: ModuleName; module: WebAssembly.Module }
  | { kind: "sentences"; language: Language; text: string };

export type ToWorker = Supply | { kind: "call"; method: Method; args: unknown[] };

export type FromWorker =
  | Progress
  | Understanding
  | { kind: "done"; value: unknown }
  | { kind: "failed"; failure: Failure }
  /** A panic, or memory ran out. The worker must be replaced. */
  | { kind: "crashed"; detail: string };
