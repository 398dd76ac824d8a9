/** The whole walkthrough, for paper. Printing cannot wait for the worker, so a quick lesson is typeset beforehand. */

import type { PropertyValues } from "lit";

import type { Chapter, Position } from "#wasm/engine.js";

import { blocks, chapters } from "../render/blocks.ts";
import { loadAllFonts } from "../render/fonts.ts";
import { formulasOf } from "../render/formulas.ts";
import { type Markup, markup } from "../render/markup.ts";
import { insertAll, placeholder, type Typeset, typesetSome } from "../render/typeset.ts";
import { define, LessonComponent } from "./component.ts";
import type { Gist } from "./first-step.ts";

/** A lesson is fetched unasked whenever it has been left alone this long, if it is this short and this quick. */
const IDLE_MS = 400;
const MOST_STEPS = 200;
const SLOWEST_MS = 1000;

export class Printout extends LessonComponent {
  private summary: Gist | undefined;
  private answer: Position | undefined;
  /** When the reader last moved to a step. */
  private movedAt = 0;
  private position: Position | undefined;
  private steps: Chapter[] | undefined;
  private formulas: Typeset = new Map();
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
    const { summary, answer, position, elapsed } = this.lesson;
    if (position !== this.position || answer !== this.answer)
      [this.position, this.movedAt] = [position, performance.now()];
    if (summary !== this.summary) {
      [this.summary, this.steps] = [summary, undefined];
      this.formulas = new Map();
      this.replaceChildren();
      this.parentElement?.removeAttribute("printable");
    }
    if (answer !== this.answer) {
      this.answer = answer;
      if (answer && answer.step.total <= MOST_STEPS && elapsed < SLOWEST_MS)
        this.fetch(() => this.idleness()).catch(() => undefined);
    }
    // Its content is written by hand, and only when it is printed.
    return false;
  }

  async print(): Promise<void> {
    await this.fetch();
    this.write();
    print();
  }

  private async idleness(): Promise<void> {
    const wait = () => this.movedAt + IDLE_MS - performance.now();
    while (wait() > 0) await new Promise((resolve) => setTimeout(resolve, wait()));
  }

  /** In short parts, each of which waits for its `turn`, so that the reader's own calls come first. */
  private async fetch(turn?: () => Promise<void>): Promise<void> {
    const { summary } = this;
    const isWanted = async () => {
      await turn?.();
      return summary === this.summary && !this.steps;
    };
    if (!(await isWanted())) return;
    const steps = await this.lesson.ask("walkthrough");
    // Only now, so that they do not slow the engine's download.
    if (await isWanted()) await loadAllFonts();
    const formulas: Typeset = new Map();
    let rest = (await isWanted()) ? formulasOf((math) => this.document(steps, math)) : [];
    while (rest.length > 0 && (await isWanted())) rest = await typesetSome(rest, formulas);
    if (summary !== this.summary || this.steps) return;
    [this.steps, this.formulas] = [steps, formulas];
    this.parentElement?.setAttribute("printable", "");
    if (this.media.matches) this.write();
  }

  private document(steps: Chapter[] | undefined, math: (latex: string) => Markup): Markup {
    const { echo, say } = this.lesson;
    const body = steps ? chapters(steps, { math }) : markup`<p class="note">${say("export.print-first")}</p>`;
    return markup`<h2>${echo?.title}</h2>${blocks(echo?.blocks ?? [], { math })}${body}`;
  }

  private write(): void {
    if (!this.lesson.echo || this.querySelector(".chapter")) return;
    this.innerHTML = this.document(this.steps, placeholder).html;
    insertAll(this, this.formulas);
  }
}

define("escalera-printout", Printout);
