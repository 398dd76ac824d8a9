/** Asks for the next step before it is shown: a diagnosis, then a hint, then the answer. */

import { html, nothing, type PropertyValues, type TemplateResult } from "lit";

import type { Position, Question, Span, Verdict } from "#wasm/engine.js";

import { engine } from "../engine/browser.ts";
import { spansNode } from "../render/nodes.ts";
import { define, LessonComponent } from "./component.ts";
import { keyRow } from "./key-row.ts";
import { report } from "./report.ts";

const MISSES_BEFORE_HINT = 2;
const MISSES_BEFORE_SOLUTION = 3;

/** Of the controls, which stay at the top of the screen. */
const BAR_HEIGHT = 56;

export class Practice extends LessonComponent {
  /** Whether the problem may be replaced by another. */
  declare canChange: boolean;
  /** The step in view, and the one after it. */
  private inView: Position | undefined;
  private next: Position | undefined;
  private question = 0;
  private misses = 0;
  private hinted = false;
  private verdict: Verdict | undefined;
  /** The answer to the last question, where the student did not find it. */
  private solution: Span[] | undefined;
  /** Whether the last verdict, and the keyboard focus, stay through the move to the next step. */
  private carriesOver = false;
  private readonly growth = new ResizeObserver(() => {
    if (this.matches(":focus-within")) this.bringIntoView();
  });

  private get current(): Question | undefined {
    return this.next?.step.questions[this.question];
  }

  private get isFinished(): boolean {
    const { step, trail } = this.inView ?? {};
    return step !== undefined && step.number === step.total && trail?.length === 0;
  }

  private key(question: number): string {
    return `${this.lesson.request.pairs ?? ""} ${this.next?.path.join()} ${question}`;
  }

  /** Whether the reader must answer, or give up, before moving on. If so, they are taken to the question. */
  holdsBack(): boolean {
    this.querySelector<HTMLElement>("input, .choices button")?.focus();
    return (
      this.current !== undefined || (this.next === undefined && this.lesson.stepNumber < (this.inView?.step.total ?? 0))
    );
  }

  /** The full engine judges the answers, and can download while the student thinks. */
  protected override firstUpdated(): void {
    engine.prefetch("engine");
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { position } = this.lesson;
    if (position === this.inView) return;
    [this.inView, this.next] = [position, undefined];
    if (!this.carriesOver) this.verdict = this.solution = undefined;
    this.begin(0);
    if (this.isFinished) this.emit("summary", this.lesson.score.summary);
    if (!position || position.step.number === position.step.total) return void (this.carriesOver = false);
    void this.lesson.guarded(async () => {
      const next = await this.lesson.ask(
        "step",
        [...position.path.slice(0, -1), position.step.number + 1],
        "in-sequence",
      );
      if (position !== this.inView) return;
      this.next = next;
      await this.refocus(this.carriesOver);
      this.carriesOver = false;
    });
  }

  /** A question that opens below the screen is brought into view, with what it refers to. */
  private bringIntoView(): void {
    const { top, bottom } = this.getBoundingClientRect();
    if (bottom > innerHeight && !this.closest("[presenting]"))
      scrollBy({ top: Math.min(bottom - innerHeight, top - BAR_HEIGHT), behavior: "instant" });
  }

  private begin(question: number): void {
    [this.question, this.misses, this.hinted] = [question, 0, false];
    this.querySelector("form")?.reset();
  }

  private async refocus(wanted: boolean): Promise<void> {
    this.requestUpdate();
    await this.updateComplete;
    if (!wanted) return;
    this.querySelector<HTMLElement>("input, button")?.focus({ preventScroll: true });
    this.bringIntoView();
    // Its formulas, and those of the step above it, are typeset a moment later.
    for (const box of [this, this.parentElement ?? this]) this.growth.observe(box);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.growth.disconnect();
  }

  private advance(): void {
    this.carriesOver = true;
    this.lesson.goToStep(this.lesson.stepNumber + 1);
  }

  /** Gives up all of the step's questions that are left. */
  private showStep(): void {
    this.next?.step.questions.forEach(
      ({ skill }, index) => index >= this.question && this.lesson.score.record(this.key(index), skill, false),
    );
    this.verdict = this.solution = undefined;
    this.advance();
  }

  private async nextQuestion(solution?: Span[]): Promise<void> {
    this.solution = solution;
    this.begin(this.question + 1);
    if (this.current) await this.refocus(true);
    else this.advance();
  }

  private showSolution({ skill, solution }: Question): void {
    this.lesson.score.record(this.key(this.question), skill, false);
    this.verdict = undefined;
    void this.nextQuestion(solution);
  }

  private async check(answer: string): Promise<void> {
    const { next, current, question } = this;
    if (!next || !current) return;
    const verdict = await this.lesson.ask("check", next.path, question, answer);
    if (!verdict || next !== this.next || question !== this.question) return;
    const { correct, understood, message } = verdict;
    [this.verdict, this.solution] = [verdict, undefined];
    if (understood) this.lesson.score.record(this.key(question), current.skill, correct, correct ? undefined : verdict);
    const attempts = this.misses + Number(understood);
    this.emit("verdict", {
      path: next.path,
      question,
      kind: current.skill.id,
      answer,
      correct,
      understood,
      attempts,
      message,
    });
    if (correct) return this.nextQuestion();
    this.misses = attempts;
    this.hinted ||= this.misses >= MISSES_BEFORE_HINT;
    await (this.misses >= MISSES_BEFORE_SOLUTION ? this.nextQuestion(current.solution) : this.refocus(false));
  }

  private ask(question: Question): TemplateResult {
    const { prompt, hint, given, choices } = question;
    const { say } = this.lesson;
    const check = (answer: string) => void this.lesson.guarded(() => this.check(answer));
    const submit = (event: SubmitEvent) => {
      event.preventDefault();
      check(this.querySelector("input")?.value ?? "");
    };
    const showHint = () => {
      this.hinted = true;
      this.requestUpdate();
    };
    const givens = html`<ul class="given">
      ${given.map((each) => html`<li>${spansNode(each)}</li>`)}
    </ul>`;
    return html`${given.length > 0 ? givens : nothing}
      <p class="prompt">${spansNode(prompt)}</p>
      ${
        choices.length > 0
          ? html`<div class="choices">
              ${choices.map((choice, index) => html`<button @click=${() => check(String(index))}><span class="unseen">${say("practice.answer")}</span> ${spansNode(choice)}</button>`)}
            </div>`
          : html`<form @submit=${submit}>
              <input
                required
                aria-label=${say("practice.answer")}
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
              />
              <button class="primary">${say("practice.check")}</button>
              ${keyRow(this.lesson, [","])}
            </form>`
      }
      <p class="helps">
        <button class="quiet" @click=${showHint}>${say("practice.hint")}</button>
        <button class="quiet" @click=${() => this.showSolution(question)}>${say("practice.solution")}</button>
        <button class="quiet" @click=${() => this.showStep()}>${say("practice.reveal")}</button>
      </p>
      <div role="status">${this.hinted ? html`<p class="note hint">${spansNode(hint)}</p>` : nothing}</div>`;
  }

  protected override render(): TemplateResult {
    const { say, position } = this.lesson;
    const { verdict, solution, current } = this;
    const canChoose = position?.step.aside.some(
      (block) => block.kind === "pairs" && block.pairs.filter((pair) => pair.choice).length > 1,
    );
    const idle = this.next
      ? html`<button @click=${() => this.showStep()}>${say("practice.continue")}</button>`
      : this.isFinished
        ? report(this.lesson, this.canChange)
        : nothing;
    return html`<p class="heading">${say("practice.title")}</p>
      <div role="status">
        ${verdict ? html`<p class="verdict ${verdict.correct ? "right" : "wrong"}">${spansNode(verdict.spans)}</p>` : nothing}
        ${solution ? html`<p class="verdict">${say("practice.it-was")} ${spansNode(solution)}</p>` : nothing}
      </div>
      ${canChoose ? html`<p class="aside-hint">${say("practice.choose")}</p>` : nothing}
      ${current ? this.ask(current) : idle}`;
  }
}

define("escalera-practice", Practice);
