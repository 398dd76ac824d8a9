/** The opening example, whose first step was typeset by the build and so need not wait for the engine. */

import type { FirstStep } from "../components/first-step.ts";
import type { Lesson } from "../components/lesson.ts";
import { isSameRequest, type Request } from "../options.ts";
import { loadUsualFonts } from "../render/fonts.ts";
import { OPENING_TASK } from "./example.ts";
import { exampleOfTask } from "./gallery.ts";

const FIRST_STEPS = import.meta.glob<FirstStep>("../../build/wasm/opening-*.json", { import: "default" });

export const openingRequest = (lang: string | undefined): Request => ({ ...exampleOfTask(OPENING_TASK, lang), lang });

/** Does nothing for another problem or step. If this download fails or is the slower, the engine gives the step. */
export async function showOpening(lesson: Lesson): Promise<void> {
  const { request, path } = lesson;
  const download = FIRST_STEPS[`../../build/wasm/opening-${request.lang}.json`];
  if (!download || path.join() !== "1" || !isSameRequest(request, openingRequest(request.lang))) return;
  // Formulas would move if their fonts came after them.
  const [step] = await Promise.all([download().catch(() => undefined), loadUsualFonts()]);
  if (step) lesson.adopt(step);
}
