/** The one stepper that serves every lesson. */

import "./all-steps.ts";
import "./practice.ts";

import { html, nothing, type PropertyValues, type TemplateResult } from "lit";

import type { OutlineEntry, Position } from "#wasm/engine.js";

import { fitBlocks, revealCurrentRow } from "../render/fit.ts";
import { spansNode } from "../render/nodes.ts";
import { deferBlocks, showDeferred } from "../render/screenful.ts";
import { Deck } from "../slides/deck.ts";
import { offers } from "./answer.ts";
import { define, LessonComponent } from "./component.ts";
import { isAnswer } from "./first-step.ts";
import { icon } from "./icons.ts";
import type { Practice } from "./practice.ts";
import { sheet } from "./sheet.ts";

type Move = "first" | "back" | "next" | "last" | "inside";

const KEYS: Partial<Record<string, Move>> = { ArrowLeft: "back", ArrowRight: "next" };

/** Clickers send PageUp and PageDown, and from their other buttons b, a full stop or F5. */
const PRESENTER_KEYS: typeof KEYS = {
  ...KEYS,
  ArrowUp: "back",
  PageUp: "back",
  ArrowDown: "next",
  PageDown: "next",
  " ": "next",
  Home: "first",
  End: "last",
  Enter: "inside",
  b: "inside",
  B: "inside",
  ".": "inside",
  F5: "inside",
};

export class Stepper extends LessonComponent {
  static override properties = {
    practice: { type: Boolean },
    presenting: { type: Boolean },
    hasForm: { type: Boolean },
    showsAll: { state: true },
    outline: { state: true },
  };
  declare practice: boolean;
  declare presenting: boolean;
  declare hasForm: boolean;
  declare canChange: boolean;
  declare private showsAll: boolean;
  declare private outline: OutlineEntry[] | undefined;
  private shown: Position | undefined;
  private readonly deck = new Deck(this);

  handleKey(event: KeyboardEvent): void {
    const move = (this.presenting ? PRESENTER_KEYS : KEYS)[event.key];
    const target = event.composedPath()[0];
    // Text boxes and pictures have their own use for these keys, as has a box that scrolls.
    const ownUses = this.presenting
      ? "input, textarea, select, dialog"
      : "input, textarea, select, dialog, .plot, .blocks [tabindex]:not(.term)";
    const isTaken =
      target instanceof Element &&
      (target.closest(ownUses) !== null ||
        ([" ", "Enter"].includes(event.key) && target.closest("button, a") !== null));
    if (
      !move ||
      isTaken ||
      event.defaultPrevented ||
      event.altKey ||
      event.ctrlKey ||
      event.metaKey ||
      event.shiftKey ||
      this.isListing
    )
      return;
    event.preventDefault();
    this.move(move);
  }

  private get isListing(): boolean {
    return this.showsAll && !this.presenting && !this.practice;
  }

  private move(move: Move): void {
    if (move === "inside") return this.deck.enter();
    if (this.presenting && ((move === "next" && this.deck.forward()) || (move === "back" && this.deck.backward())))
      return;
    if (move === "next" && this.querySelector<Practice>("escalera-practice")?.holdsBack()) return;
    // Under a tall answer, the step would change out of sight.
    if (this.getBoundingClientRect().top > 0.6 * innerHeight) this.scrollIntoView();
    const current = this.lesson.stepNumber;
    this.lesson.goToStep({ first: 1, back: current - 1, next: current + 1, last: Infinity }[move]);
  }

  private toggleOutline(): void {
    if (this.outline) this.outline = undefined;
    else void this.lesson.guarded(async () => void (this.outline = await this.lesson.ask("outline", this.lesson.path)));
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.lesson.position === this.shown) return;
    this.outline = undefined;
    this.deferMathML(this.lesson.position);
  }

  protected override updated(): void {
    const [before, { position }] = [this.shown, this.lesson];
    this.shown = position;
    if (!position || position === before) return;
    const [from, to] = [before?.path ?? position.path, position.path];
    // Under a slider the step is the same one, and the reader keeps their place in it.
    const hasMoved = from.join() !== to.join() && !this.presenting;
    const isReturn = to.length < from.length && to.every((part, index) => part === from[index]);
    const column = hasMoved && !isReturn ? this.plainColumn() : null;
    if (column) deferBlocks(column);
    // The button that opened or closed a computation is gone, so the focus needs a new home.
    if (from.slice(0, -1).join() !== to.slice(0, -1).join()) {
      this.querySelector<HTMLElement>(".controls")?.focus({ preventScroll: true });
      this.scrollIntoView({ block: "nearest" });
    }
    if (hasMoved) this.bringStepIntoView();
    if (column) showDeferred(column);
    for (const blocks of this.querySelectorAll(".step .blocks")) fitBlocks(blocks);
    if (position.step.number > 1) revealCurrentRow(this);
    // The button that the reader has come back from stays clear of a phone's sliders.
    if (hasMoved && isReturn) this.scrollDownTo(`[data-link="${from[to.length]}"]`, 0.7 * innerHeight);
    else if (hasMoved) this.scrollDownTo("tr.current", innerHeight, 8);
  }

  /** The step's blocks, unless they are all needed to size a frame, or to place an aside or a table's line. */
  private plainColumn(): HTMLElement | null {
    const needsAll = this.closest(".framed") || this.querySelector(".step :is(.aside, tr.current)");
    return needsAll ? null : this.querySelector(".step .blocks");
  }

  /** A new step is read from its top, unless it only adds a line to a table. A low frame has room for nothing else. */
  private bringStepIntoView(): void {
    const { top } = this.getBoundingClientRect();
    const isInFrame = this.closest(".framed") !== null;
    if (top < 0 ? !this.querySelector(".step tr.current") : isInFrame) scrollBy({ top, behavior: "instant" });
  }

  /** If this part of the step ends below `line`, scrolls until it ends `margin` above it. */
  private scrollDownTo(selector: string, line: number, margin = 0): void {
    const below = (this.querySelector(`.step ${selector}`)?.getBoundingClientRect().bottom ?? 0) - line;
    if (below > 0) scrollBy({ top: below + margin, behavior: "instant" });
  }

  private counter({ number, total }: Position["step"]): TemplateResult {
    const { say } = this.lesson;
    const { part, parts } = this.deck;
    return html`<span class="counter">
      <span class="long">${say("stepper.counter", { number, total })}</span>
      <span class="short" aria-hidden="true">${number} / ${total}</span>
      ${parts > 1 ? html`<span class="part">${say("present.part", { part: part + 1, parts })}</span>` : nothing}
    </span>`;
  }

  private insideControls(): TemplateResult {
    const { deck } = this;
    const toggle = () => {
      deck.entersAll = !deck.entersAll;
      this.requestUpdate();
      this.querySelector<HTMLElement>(".controls")?.focus();
    };
    return html`<span class="keys">${deck.hasMark ? this.lesson.say("present.keys") : nothing}</span>
      <button class="quiet" aria-pressed=${deck.entersAll} @click=${toggle}>
        ${this.lesson.say("present.enter-all")}
      </button>`;
  }

  private controls({ step, trail }: Position): TemplateResult {
    const { say } = this.lesson;
    const button = (move: Exclude<Move, "inside">, isAtEnd: boolean) =>
      html`<button
        class="move ${move}"
        aria-label=${say(`stepper.${move}`)}
        title=${say(`stepper.${move}`)}
        aria-disabled=${isAtEnd}
        @click=${() => this.move(move)}
      >
        ${icon(move)}
      </button>`;
    const [isFirst, isLast] = [step.number === 1, step.number === step.total];
    const { part, parts } = this.deck;
    const canLeave = this.presenting && trail.length > 0;
    const moves = html`${button("first", isFirst)}${button("back", isFirst && part === 0 && !canLeave)}
    ${this.counter(step)} ${button("next", isLast && part + 1 === parts && !canLeave)}${button("last", isLast)}`;
    const outline = html`<button
      class="quiet"
      aria-expanded=${Boolean(this.outline)}
      @click=${() => this.toggleOutline()}
    >
      ${say("stepper.outline")}
    </button>`;
    const all = html`<button
      class="quiet"
      aria-pressed=${this.isListing}
      @click=${() => (this.showsAll = !this.showsAll)}
    >
      ${say("stepper.all")}
    </button>`;
    return html`<div class="controls" role="group" tabindex="-1" aria-label=${say("stepper.title")}>
      ${this.lesson.isLate ? html`<progress aria-label=${say("progress.working")}></progress>` : nothing}
      <span class="moves">${this.isListing ? nothing : moves}</span>
      <span class="views"
        >${this.presenting ? this.insideControls() : nothing}${this.isListing ? nothing : outline}${this.presenting || this.practice ? nothing : all}</span
      >
    </div>`;
  }

  private trail({ path, trail }: Position): TemplateResult | typeof nothing {
    const { say } = this.lesson;
    const outer = path.slice(0, -2);
    if (trail.length === 0) return nothing;
    return html`<p class="trail">
      <button class="quiet" @click=${() => this.deck.leave()}>
        ${icon("back")}${say("stepper.return", { number: outer.at(-1) ?? 1 })}
      </button>
      ${trail.map((label) => html`<span class="crumb">${spansNode(label)}</span>`)}
    </p>`;
  }

  private outlineList(entries: OutlineEntry[], current: number): TemplateResult {
    const jump = (number: number) => {
      this.outline = undefined;
      this.lesson.goToStep(number);
      this.querySelector<HTMLElement>(".controls")?.focus();
    };
    return html`<ol class="outline">
      ${entries.map(
        ({ number, title }) =>
          html`<li>
            <button aria-current=${number === current ? "step" : "false"} @click=${() => jump(number)}>
              <span class="number">${number}.</span> ${spansNode(title)}
            </button>
          </li>`,
      )}
    </ol>`;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { lesson } = this;
    const { position } = lesson;
    if (!position) return nothing;
    const { step } = position;
    const single = () =>
      html`<article class="step ${this.practice ? "short" : ""}" data-step=${step.number} aria-busy=${lesson.isLate}>
          <h2>${spansNode(step.title)}</h2>
          ${sheet(lesson, position, "alone")}
        </article>
        ${isAnswer(position) && this.hasForm && !this.presenting && !this.practice ? offers(lesson) : nothing}
        ${this.practice ? html`<escalera-practice .lesson=${lesson} .canChange=${this.canChange}></escalera-practice>` : nothing}`;
    return html`${this.controls(position)}${this.trail(position)}${this.outline ? this.outlineList(this.outline, step.number) : nothing}
      ${this.isListing ? html`<escalera-all-steps .lesson=${lesson}></escalera-all-steps>` : single()}
      <p class="unseen" aria-live="polite" aria-atomic="true">
        ${lesson.say("stepper.counter", { number: step.number, total: step.total })}. ${position.announcement}
      </p>`;
  }
}

define("escalera-stepper", Stepper);
