/** A lesson: the answer first, and the steps beneath it. */

import "./printout.ts";
import "./stepper.ts";

import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";

import type { Position } from "#wasm/engine.js";

import { blocksNode } from "../render/nodes.ts";
import { define, LessonComponent } from "./component.ts";
import { icon } from "./icons.ts";
import { sheet } from "./sheet.ts";
import { progress, trouble } from "./status.ts";
import type { Stepper } from "./stepper.ts";

/** The presenter's heading states this many of the problem's formulas. */
const MOST_STATED = 6;

export class LessonView extends LessonComponent {
  static override properties = {
    practice: { type: Boolean },
    hidesAnswer: { type: Boolean },
    offersExport: { type: Boolean },
    presenting: { type: Boolean, reflect: true },
    decimals: { type: Boolean, reflect: true },
  };
  declare practice: boolean;
  declare hidesAnswer: boolean;
  declare offersExport: boolean;
  declare presenting: boolean;
  declare decimals: boolean;

  constructor() {
    super();
    this.addEventListener("fullscreenchange", () => (this.presenting = this.matches(":fullscreen")));
    for (const name of ["pointerover", "focusin"]) this.addEventListener(name, ({ target }) => this.linkPoints(target));
  }

  handleKey(event: KeyboardEvent): void {
    if (event.key === "Escape" && this.presenting) this.stopPresenting();
    else this.querySelector<Stepper>("escalera-stepper")?.handleKey(event);
  }

  /** Fills the window even where the browser refuses full screen. */
  async present(): Promise<void> {
    this.presenting = true;
    if (document.fullscreenEnabled) this.requestFullscreen().catch(() => undefined);
    await this.updateComplete;
    this.querySelector<HTMLElement>(".controls")?.focus();
  }

  private stopPresenting(): void {
    this.presenting = false;
    if (this.matches(":fullscreen")) void document.exitFullscreen();
  }

  /** A solution's rows and its marks in the pictures light up together. */
  private linkPoints(target: EventTarget | null): void {
    const point = target instanceof Element ? target.closest("[data-point]")?.getAttribute("data-point") : undefined;
    for (const element of this.querySelectorAll("[data-point]"))
      element.classList.toggle("linked", element.getAttribute("data-point") === point);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    // Keeps the page from jumping while the next lesson is computed.
    if (!this.lesson.working) this.style.minHeight = "";
    else if (!this.style.minHeight) this.style.minHeight = `${this.offsetHeight}px`;
  }

  private answer(answer: Position): TemplateResult {
    const { say, proved } = this.lesson;
    const hasDecimals = answer.step.blocks.some(
      (block) => block.kind === "table" && block.rows.some((row) => row.cells.some((cell) => cell.decimal)),
    );
    const form = (decimals: boolean) =>
      html`<button aria-pressed=${Boolean(this.decimals) === decimals} @click=${() => (this.decimals = decimals)}>
        ${say(decimals ? "answer.decimal" : "answer.exact")}
      </button>`;
    return html`<section class="answer">
      <div class="title">
        <h2>${say("answer.title")}</h2>
        ${proved ? nothing : html`<button @click=${() => this.emit("amend", { verify: "1" })}>${say("answer.verify")}</button>`}
        ${hasDecimals ? html`<span class="segments">${form(false)}${form(true)}</span>` : nothing}
      </div>
      ${sheet(this.lesson, answer, "as-answer")}
    </section>`;
  }

  private stage(): TemplateResult {
    const { echo, say } = this.lesson;
    return html`<div class="stage">
      ${guard([echo], () => blocksNode(echo?.blocks.filter((block) => block.kind === "formula").slice(0, MOST_STATED) ?? [], say, false))}
      <button
        class="move"
        aria-label=${say("present.leave")}
        title=${say("present.leave")}
        @click=${() => this.stopPresenting()}
      >
        ${icon("close")}
      </button>
    </div>`;
  }

  protected override render(): TemplateResult {
    const { lesson } = this;
    const showsAnswer = !this.hidesAnswer && !this.practice && !this.presenting;
    return html`${this.presenting ? this.stage() : nothing}${lesson.working ? progress(lesson) : nothing}
      ${trouble(lesson, this.offersExport ? () => this.emit("show-export", undefined) : undefined)}
      ${lesson.answer && lesson.position && showsAnswer ? this.answer(lesson.answer) : nothing}
      <escalera-stepper .lesson=${lesson} .practice=${this.practice} .presenting=${this.presenting}></escalera-stepper>
      <escalera-printout .lesson=${lesson}></escalera-printout>`;
  }
}

define("escalera-view", LessonView);
