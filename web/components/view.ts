/** A lesson: the answer in brief, and the steps beneath it. */

import "./answer.ts";
import "./glossary.ts";
import "./printout.ts";
import "./sliders.ts";
import "./stepper.ts";

import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";

import { blocksNode } from "../render/nodes.ts";
import { define, type Events, LessonComponent } from "./component.ts";
import { copyBox } from "./copy-box.ts";
import { dialog } from "./dialog.ts";
import { icon } from "./icons.ts";
import { newTabLink } from "./new-tab.ts";
import { progress, trouble } from "./status.ts";
import type { Stepper } from "./stepper.ts";

export class LessonView extends LessonComponent {
  static override properties = {
    practice: { type: Boolean },
    hidesAnswer: { type: Boolean },
    hasForm: { type: Boolean },
    presenting: { type: Boolean, reflect: true },
    decimals: { type: Boolean, reflect: true },
    opensAnswer: { state: true },
    defining: { state: true },
    uncopied: { state: true },
  };
  declare practice: boolean;
  declare hidesAnswer: boolean;
  /** Whether the page around it can change the task, and export the problem. */
  declare hasForm: boolean;
  /** Where this lesson can be opened alone, if it is in someone's iframe. */
  declare address: (() => string) | undefined;
  /** Whether the author has forbidden changing the problem. */
  declare isFixed: boolean;
  declare presenting: boolean;
  declare decimals: boolean;
  declare private opensAnswer: boolean;
  declare private defining: Partial<Events["define"]> | undefined;
  declare private uncopied: Events["copy-by-hand"] | undefined;

  constructor() {
    super();
    this.addEventListener("fullscreenchange", () => (this.presenting = this.matches(":fullscreen")));
    for (const name of ["pointerover", "focusin"]) this.addEventListener(name, ({ target }) => this.linkPoints(target));
    this.listen("define", (detail) => (this.defining = detail));
    this.listen("copy-by-hand", (detail) => (this.uncopied = detail));
  }

  showGlossary(): void {
    this.defining = {};
  }

  handleKey(event: KeyboardEvent): void {
    const open = this.querySelector<HTMLDialogElement>("dialog[open]");
    // A clicker has no other way to put a definition away.
    if (open?.matches(".anchored") && this.presenting && /^(Page|ArrowLeft|ArrowRight)/.test(event.key)) {
      event.preventDefault();
      open.close();
    }
    if (open) return;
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
    if (changed.has("opensAnswer")) this.lesson.openAnswer(this.opensAnswer);
    this.toggleAttribute("data-values", Boolean(this.lesson.request.at));
    this.toggleAttribute("data-behind", this.lesson.isBehind);
    // Keeps the page from jumping while the next lesson is computed.
    if (!this.lesson.working) this.style.minHeight = "";
    else if (!this.style.minHeight) this.style.minHeight = `${this.offsetHeight}px`;
  }

  private answer(): TemplateResult {
    return html`<escalera-answer
      .lesson=${this.lesson}
      .isOpen=${this.opensAnswer}
      .decimals=${this.decimals}
      .hasForm=${this.hasForm}
      .canChange=${!this.isFixed}
      .onToggle=${() => (this.opensAnswer = !this.opensAnswer)}
      .onDecimals=${(decimals: boolean) => (this.decimals = decimals)}
    ></escalera-answer>`;
  }

  /** The presenter's heading, which states the problem. */
  private stage(): TemplateResult {
    const { echo, say } = this.lesson;
    return html`<div class="stage">
      ${guard([echo], () => blocksNode(echo?.blocks.filter((block) => block.kind === "formula") ?? [], say, false))}
      ${this.address && !document.fullscreenEnabled ? newTabLink(this.address(), say("present.new-tab")) : nothing}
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

  private dialogs(): TemplateResult | typeof nothing {
    const { lesson, defining, uncopied } = this;
    const { say } = lesson;
    if (uncopied) {
      const box = copyBox("formula", say("export.by-hand"), uncopied.text, say);
      return dialog(say("export.not-copied"), box, say, () => (this.uncopied = undefined), uncopied.anchor);
    }
    if (!defining) return nothing;
    return html`<escalera-glossary
      .lesson=${lesson}
      .term=${defining.term}
      .anchor=${defining.anchor}
      .keepsSecret=${this.practice || this.hidesAnswer}
      .onClose=${() => (this.defining = undefined)}
    ></escalera-glossary>`;
  }

  protected override render(): TemplateResult {
    const { lesson } = this;
    const showsAnswer = !this.hidesAnswer && !this.practice && !this.presenting;
    return html`${this.presenting ? this.stage() : nothing}
      <escalera-sliders .lesson=${lesson} .mayShowAnswer=${!this.hidesAnswer && !this.practice}></escalera-sliders>
      ${lesson.working ? progress(lesson) : nothing}
      ${trouble(lesson, !this.isFixed, this.hasForm ? () => this.emit("show-export", undefined) : undefined)}
      ${lesson.position && showsAnswer ? this.answer() : nothing}
      <escalera-stepper
        .lesson=${lesson}
        .practice=${this.practice}
        .presenting=${this.presenting}
        .canChange=${!this.isFixed}
        .hasForm=${this.hasForm}
      ></escalera-stepper>
      <escalera-printout .lesson=${lesson}></escalera-printout>${this.dialogs()}`;
  }
}

define("escalera-view", LessonView);
