/** What a lesson shows at its first step. The build writes this for the opening example, so it needs no browser. */

import type { Echo, Position, Span, Summary, TaskInfo } from "#wasm/engine.js";

import type { Request } from "../options.ts";

/** Beyond any lesson's last step, to which the engine clamps it. */
export const LAST = 1e9;

export const isAnswer = ({ step, trail }: Position) => trail.length === 0 && step.number === step.total;

/** A summary, with its sentence and each of its formulas as one piece of a line. */
export interface Gist {
  pieces: Span[][];
  offers: Summary["offers"];
}

export function gistOf({ sentence, formulas, offers }: Summary): Gist {
  return { pieces: [sentence, ...formulas.map((math) => [{ math }])].filter((piece) => piece.length > 0), offers };
}

export interface FirstStep {
  request: Request;
  tasks: TaskInfo[];
  echo: Echo;
  proved: boolean;
  summary: Gist;
  answer: Position;
  position: Position;
  /** The HTML of each formula in these, by its LaTeX. */
  formulas: Record<string, string>;
}
