/** The whole walkthrough, for paper. Printing cannot wait for the worker, so a quick lesson is fetched beforehand. */

import type { PropertyValues } from "lit";

import type { Chapter, Position } from "#wasm/engine.js";

import { blocks, chapters } from "../render/blocks.ts";
import { loadAllFonts } from "../render/fonts.ts";
import { markup } from "../render/markup.ts";
import { placeholder, typesetAll } from "../render/typeset.ts";
import { define, LessonComponent } from "./component.ts";

/** A lesson is fetched unasked once it has been left alone this long, if it is this short and this quick. */
const IDLE_MS = 400;
const MOST_STEPS = 200;
const SLOWEST_MS = 1000;

export class Printout extends LessonComponent {
  private answer: Position | undefined;
  private steps: Chapter[] | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly media = matchMedia("print");
  private readonly fill = () => this.write();

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("beforeprint", this.fill);
    this.media.addEventListener("change", this.fill);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener("beforeprint", this.fill);
    this.media.removeEventListener("change", this.fill);
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    this.willUpdate(changed);
    const { answer, elapsed } = this.lesson;
    if (answer !== this.answer) {
      [this.answer, this.steps] = [answer, undefined];
      this.replaceChildren();
      this.removeAttribute("ready");
      clearTimeout(this.timer);
      if (answer && answer.step.total <= MOST_STEPS && elapsed < SLOWEST_MS)
        this.timer = setTimeout(() => void this.fetch().catch(() => undefined), IDLE_MS);
    }
    // Its content is written by hand, and only when it is printed.
    return false;
  }

  async print(): Promise<void> {
    await this.fetch();
    this.write();
    print();
  }

  private async fetch(): Promise<void> {
    const { answer } = this;
    const [steps] = await Promise.all([this.steps ?? this.lesson.ask("walkthrough"), loadAllFonts()]);
    if (answer !== this.answer) return;
    this.steps = steps;
    this.setAttribute("ready", "");
    if (this.media.matches) this.write();
  }

  private write(): void {
    const { echo, say } = this.lesson;
    if (!echo || this.querySelector(".chapter")) return;
    const medium = { math: placeholder };
    const body = this.steps ? chapters(this.steps, medium) : markup`<p class="note">${say("export.print-first")}</p>`;
    this.innerHTML = markup`<h2>${echo.title}</h2>${blocks(echo.blocks, medium)}${body}`.html;
    typesetAll(this, Infinity);
  }
}

define("escalera-printout", Printout);
