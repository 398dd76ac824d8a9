/** One step's blocks, with its buttons wired up. */

import { html, nothing, type TemplateResult } from "lit";

import type { Position, Setting } from "#wasm/engine.js";

import { blocksNode } from "../render/nodes.ts";
import { copyText } from "./clipboard.ts";
import type { Lesson } from "./lesson.ts";

const FEEDBACK_MS = 1500;

async function copyFormula(lesson: Lesson, path: number[], setting: Setting, button: HTMLElement): Promise<void> {
  const copied = await copyText(await lesson.ask("stepLatex", path, Number(button.dataset.formula), setting));
  button.dataset.feedback = lesson.say(copied ? "export.copied" : "export.not-copied");
  setTimeout(() => delete button.dataset.feedback, FEEDBACK_MS);
}

export function sheet(lesson: Lesson, { path, step }: Position, setting: Setting): TemplateResult {
  const onClick = ({ target }: Event) => {
    const button = target instanceof Element ? target.closest("button") : null;
    const { link, formula, choice } = button?.dataset ?? {};
    if (link) lesson.go([...path, Number(link), 1]);
    if (choice) button?.dispatchEvent(new CustomEvent("amend", { detail: { pairs: choice }, bubbles: true }));
    if (button && formula) void lesson.guarded(() => copyFormula(lesson, path, setting, button));
  };
  const aside = step.aside.length > 0 ? html`<div class="aside">${blocksNode(step.aside, lesson.say)}</div>` : nothing;
  return html`<div class="sheet" @click=${onClick}>
    <div class="main">${blocksNode(step.blocks, lesson.say)}</div>
    ${aside}
  </div>`;
}
