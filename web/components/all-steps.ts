/** Every step of a lesson in sequence, fetched as the reader scrolls. */

import { html, type PropertyValues, type TemplateResult } from "lit";

import type { Position } from "#wasm/engine.js";

import { spansNode } from "../render/nodes.ts";
import { define, LessonComponent } from "./component.ts";
import type { Gist } from "./first-step.ts";
import { sheet } from "./sheet.ts";

const BATCH = 40;

class AllSteps extends LessonComponent {
  private steps: Position[] = [];
  /** What the steps belong to: the problem's answer, and the links followed from it. */
  private source: [Gist | undefined, string] = [undefined, ""];
  private fetching: Position[] | undefined;
  private readonly watcher = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && this.more(),
    { rootMargin: "1200px" },
  );

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const [summary, trail] = [this.lesson.summary, this.lesson.position?.path.slice(0, -1).join() ?? ""];
    if (summary === this.source[0] && trail === this.source[1]) return;
    [this.source, this.steps] = [[summary, trail], []];
    this.more();
  }

  private more(): void {
    const { steps, lesson } = this;
    const { position } = lesson;
    if (!position || this.fetching === steps) return;
    this.fetching = steps;
    void lesson.guarded(async () => {
      const end = Math.min(steps.length + BATCH, position.step.total);
      while (steps === this.steps && steps.length < end) {
        steps.push(await lesson.step([...position.path.slice(0, -1), steps.length + 1], "in-sequence"));
        this.requestUpdate();
      }
      if (this.fetching === steps) this.fetching = undefined;
    });
  }

  protected override updated(): void {
    this.watcher.disconnect();
    if (this.steps.length < (this.lesson.position?.step.total ?? 0) && this.lastElementChild)
      this.watcher.observe(this.lastElementChild);
  }

  protected override render(): TemplateResult[] {
    return this.steps.map(
      (position) =>
        html`<section class="chapter">
          <h3><span class="number">${position.step.number}.</span> ${spansNode(position.step.title)}</h3>
          ${sheet(this.lesson, position, "in-sequence")}
        </section>`,
    );
  }
}

define("escalera-all-steps", AllSteps);
