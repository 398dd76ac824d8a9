/** What stands in for a lesson while it is computed, or when it cannot be. */

import { html, nothing, type TemplateResult } from "lit";

import type { Notice } from "#wasm/engine.js";

import type { Say } from "../messages.ts";
import type { Lesson } from "./lesson.ts";

export function noticeText({ message, line, column }: Notice, say: Say): string {
  return line === undefined ? message : `${say("notice.place", { line, column: column ?? 1 })} ${message}`;
}

export function progress(lesson: Lesson): TemplateResult {
  const { say } = lesson;
  const { stage, first, second } = lesson.progress ?? { stage: "working", first: 0, second: 0 };
  return html`<div class="progress">
    <progress aria-label=${say("progress.working")}></progress>
    <span>${say(`progress.${stage}`, { first, second })}</span>
    <button @click=${() => lesson.stop()}>${say("progress.stop")}</button>
  </div>`;
}

/** `onExport` offers the problem to other systems, where there is a dialog for that. */
export function trouble(lesson: Lesson, onExport?: () => void): TemplateResult | typeof nothing {
  const { error, say } = lesson;
  if (!error) return nothing;
  const notice = error.describe(say);
  const reload = (unlimited: boolean) => () => lesson.load(lesson.request, lesson.path, unlimited);
  const isInterrupted = error.trouble === "timeout" || error.trouble === "stopped";
  const isTooLarge = lesson.echo && (isInterrupted || notice.code === "limit");
  return html`<div class="trouble" role="alert">
    <p>${error.trouble === "timeout" ? say("trouble.budget") : noticeText(notice, say)}</p>
    ${isInterrupted ? html`<button @click=${reload(true)}>${say("trouble.go-on")}</button>` : nothing}
    ${error.trouble === "crashed" || error.trouble === "unavailable" ? html`<button @click=${reload(false)}>${say("trouble.retry")}</button>` : nothing}
    ${isTooLarge && onExport ? html`<button @click=${onExport}>${say("trouble.export")}</button>` : nothing}
  </div>`;
}
