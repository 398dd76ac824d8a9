/** The form of a file in `web/gallery`, which the page and the build both read. */

import { chooseLanguage, type Language } from "../messages.ts";
import type { Request } from "../options.ts";

export const CHAPTERS = [
  "division",
  "bases",
  "solving",
  "questions",
  "components",
  "applications",
  "parameters",
] as const;

/** Without a link, the page opens with the first example of this task. */
export const OPENING_TASK = "solve";

export type Example = { chapter: (typeof CHAPTERS)[number]; request: Request } & Record<
  Language,
  /** `input` is the request's, with its comments translated. */
  { title: string; notice: string; input?: string }
>;

export function requestOf(example: Example, tag: string | undefined): Request {
  const { input } = example[chooseLanguage([tag])];
  return { ...example.request, ...(input && { input }) };
}
