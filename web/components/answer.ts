/** The answer in a line or two, which opens into the whole of it. */

import { html, nothing, type PropertyValues, type TemplateResult } from "lit";

import type { Offer, Position } from "#wasm/engine.js";

import { spansNode } from "../render/nodes.ts";
import { trimmed } from "../render/trim.ts";
import { define, emit, LessonComponent } from "./component.ts";
import { icon } from "./icons.ts";
import type { Lesson } from "./lesson.ts";
import { asParameters } from "./letters.ts";
import { anotherButton } from "./report.ts";
import { sheet } from "./sheet.ts";

/** Two lines of text, or one with fractions in it. */
const twoLines = trimmed(".piece .katex-base", () => 3.6);

/** The questions that the answer leads to. */
export function offers(lesson: Lesson): TemplateResult | typeof nothing {
  const { summary, say } = lesson;
  const another = anotherButton(lesson);
  const tasks = summary?.offers.filter(({ params }) => !params) ?? [];
  if (!summary || (tasks.length === 0 && another === nothing)) return nothing;
  const offer = ({ task, question }: Offer) =>
    html`<button class="open" @click=${({ target }: Event) => target && emit(target, "ask-next", task)}>
      ${question}
    </button>`;
  return html`<p class="offers"><span class="heading">${say("answer.next")}</span>${tasks.map(offer)}${another}</p>`;
}

class Answer extends LessonComponent {
  static override properties = { isOpen: { type: Boolean }, decimals: { type: Boolean }, hasForm: { type: Boolean } };
  declare isOpen: boolean;
  declare decimals: boolean;
  declare hasForm: boolean;
  declare canChange: boolean;
  declare onToggle: () => void;
  declare onDecimals: (decimals: boolean) => void;

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.deferMathML(this.lesson.summary);
  }

  private numberForms({ step }: Position): TemplateResult | typeof nothing {
    const hasDecimals = step.blocks.some(
      (block) => block.kind === "table" && block.rows.some((row) => row.cells.some((cell) => cell.decimal)),
    );
    const form = (decimals: boolean) =>
      html`<button aria-pressed=${Boolean(this.decimals) === decimals} @click=${() => this.onDecimals(decimals)}>
        ${this.lesson.say(decimals ? "answer.decimal" : "answer.exact")}
      </button>`;
    return hasDecimals && this.isOpen ? html`<span class="segments">${form(false)}${form(true)}</span>` : nothing;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { lesson, isOpen } = this;
    const { answer, summary, proved, say } = lesson;
    if (!summary) return nothing;
    const gist = html`<p class="gist" ${twoLines()} @click=${this.onToggle}>
      ${summary.pieces.map((piece) => html`<span class=${piece.some((span) => "text" in span) ? "sentence" : "piece"}>${spansNode(piece)}</span> `)}
    </p>`;
    const doubt = html`<span class="doubt">${say("answer.unproved")}</span>
      <button @click=${() => this.emit("amend", { verify: "1" })}>${say("answer.verify")}</button>`;
    const suggestion = ({ params, question }: Offer) =>
      params && this.canChange
        ? html`<p class="offers">
            <button class="open" @click=${() => this.emit("edit", asParameters(lesson, params.split(", ")))}>
              ${question}
            </button>
          </p>`
        : nothing;
    return html`<section class="answer">
      <div class="title ${isOpen ? "" : "closed"}">
        <h2>
          <button class="quiet" aria-expanded=${Boolean(isOpen)} @click=${this.onToggle}>
            ${icon("next")}${say("answer.title")}
          </button>
        </h2>
        ${isOpen ? nothing : gist}${proved ? nothing : doubt}${answer ? this.numberForms(answer) : nothing}
      </div>
      ${summary.offers.map(suggestion)}
      <div ?hidden=${!isOpen}>
        ${answer && (isOpen || !lesson.request.at) ? sheet(lesson, answer, "as-answer") : nothing}${this.hasForm ? offers(lesson) : nothing}
      </div>
    </section>`;
  }
}

define("escalera-answer", Answer);
