/** The work as LaTeX, and the problem as another system's input. */

import { html, nothing, type TemplateResult } from "lit";

import type { Export } from "#wasm/engine.js";

import { copyText } from "../components/clipboard.ts";
import { define, LessonComponent } from "../components/component.ts";
import { copyBox } from "../components/copy-box.ts";
import { EngineError } from "../engine/client.ts";
import { save } from "./save.ts";

const SYSTEMS = ["Sage", "Singular", "Macaulay2", "SymPy", "msolve"];

class Exports extends LessonComponent {
  static override properties = { shown: { state: true }, status: { state: true } };
  declare print: () => void;
  declare private shown: (Export & { label: string }) | undefined;
  declare private status: string | undefined;

  private async attempt(work: () => Promise<void>): Promise<void> {
    [this.shown, this.status] = [undefined, undefined];
    try {
      await work();
    } catch (error) {
      this.status = error instanceof EngineError ? error.describe(this.lesson.say).message : String(error);
    }
  }

  private copyButton(label: string, produce: () => Promise<string | Export>): TemplateResult {
    const copy = async () => {
      const produced = produce().then((made) => (typeof made === "string" ? { text: made, notes: [] } : made));
      const isCopied = await copyText(produced.then(({ text }) => text));
      this.shown = { label, ...(await produced) };
      this.status = this.lesson.say(isCopied ? "export.copied" : "export.not-copied");
    };
    return html`<button @click=${() => void this.attempt(copy)}>${label}</button>`;
  }

  private async download(): Promise<void> {
    save(
      `escalera-${this.lesson.request.task ?? "solve"}.tex`,
      "application/x-tex",
      await this.lesson.ask("latex", true),
    );
  }

  protected override render(): TemplateResult {
    const { lesson, shown } = this;
    const { say } = lesson;
    const work = html`<h3>${say("export.work")}</h3>
      <div class="buttons">
        ${this.copyButton(say("export.step"), () => lesson.ask("stepLatex", lesson.path, undefined, "alone"))}
        ${this.copyButton(say("export.lesson"), () => lesson.ask("latex", false))}
        <button @click=${() => void this.attempt(() => this.download())}>${say("export.download")}</button>
        <button @click=${this.print}>${say("export.print")}</button>
      </div>`;
    return html`${lesson.summary ? work : nothing}
      <h3>${say("export.problem")}</h3>
      <div class="buttons">
        ${SYSTEMS.map((system) => this.copyButton(system, () => lesson.ask("exportTo", system.toLowerCase())))}
      </div>
      <p role="status">${this.status}</p>
      ${shown?.notes.map((note) => html`<p>${note}</p>`)}
      ${shown ? copyBox("export", shown.label, shown.text, say) : nothing}`;
  }
}

define("escalera-export", Exports);
