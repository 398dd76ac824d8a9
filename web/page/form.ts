/** The problem: its task, texts and options, and the echo of what was understood. */

import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

import { OPTIONS } from "#wasm/catalog.ts";
import type { TaskInfo } from "#wasm/engine.js";

import { define, LessonComponent } from "../components/component.ts";
import { dialog } from "../components/dialog.ts";
import { echo, editor, type TextKey } from "../components/editor.ts";
import { letters } from "../components/letters.ts";
import type { MessageKey } from "../messages.ts";
import type { Request } from "../options.ts";
import { trimmed } from "../render/trim.ts";
import { contents } from "./contents.ts";
import { guide } from "./guide.ts";

type Key = keyof Request;

/** Offered in a list, beside any value that is typed. */
const SUGGESTIONS: Partial<Record<Key, string[]>> = {
  order: ["lex", "grlex", "grevlex"],
  field: ["QQ", "QQ(i)", "QQ(sqrt(2))", "GF(2)", "GF(3)", "GF(4)", "GF(5)", "GF(7)", "GF(32003)"],
};

/** A folded form leaves the screen to the step. Formulas go whole, but the first keeps its beginning. */
const fewLines = trimmed(".formula ~ .formula, .formula:first-of-type .katex-base", (box) =>
  box.closest(".brief") && !box.querySelector(".warning") ? 6.4 : Infinity,
);

const OTHER = "other";

const isProminent = (key: Key) => OPTIONS[key].placement === "prominent";
const valueOf = (event: Event) => (event.target as HTMLInputElement).value;

class Form extends LessonComponent {
  static override properties = {
    note: { attribute: false },
    isFolded: { type: Boolean },
    typed: { state: true },
    showsContents: { state: true },
  };
  declare chooseTask: (task: string) => void;
  declare openFile: (file: File) => void;
  declare paste: (input: string) => void;
  declare fold: (isFolded: boolean) => void;
  declare note: TemplateResult;
  /** Folded, it shows only the task and the echo. */
  declare isFolded: boolean;
  /** The options for which the user chose to type a value. */
  declare private typed: Key[] | undefined;
  declare private showsContents: boolean;
  private showedPoly = false;

  /** Neither a box at fault nor a polynomial in use, such as one left from another task, may stay out of sight. */
  protected override updated(): void {
    const options = this.querySelector<HTMLDetailsElement>("details.more");
    const hasPoly = Boolean(this.lesson.request.poly && options?.querySelector("[name=poly]"));
    if (options?.querySelector("[aria-invalid=true]")) options.open = true;
    if (options && hasPoly && !this.showedPoly) options.open = true;
    this.showedPoly = hasPoly;
  }

  private taskChooser(tasks: TaskInfo[], current: TaskInfo): TemplateResult {
    const { say } = this.lesson;
    const main = tasks.filter((task) => task.group === tasks[0]?.group);
    const isMain = main.some((task) => task.id === current.id);
    const choose = (task: string) => {
      this.querySelector("dialog")?.close();
      this.chooseTask(task);
    };
    return html`<div class="tasks" role="group" aria-label=${say("form.task")}>
        ${main.map(({ id, title }) => html`<button aria-pressed=${id === current.id} @click=${() => this.chooseTask(id)}>${title}</button>`)}
        <button
          class="all-tasks ${isMain ? "" : "chosen"}"
          aria-haspopup="dialog"
          @click=${() => (this.showsContents = true)}
        >
          ${isMain ? say("form.more-tasks") : say("form.other-task", { task: current.title })}
        </button>
      </div>
      ${this.showsContents ? dialog(say("form.contents"), contents(tasks, current.id, choose), say, () => (this.showsContents = false)) : nothing}`;
  }

  private textBox(key: Key, placeholder = ""): TemplateResult {
    const { request, error, say } = this.lesson;
    return html`<input
      name=${key}
      aria-label=${say(`option.${key}` as MessageKey)}
      placeholder=${placeholder}
      autocapitalize="off"
      autocomplete="off"
      spellcheck="false"
      inputmode=${OPTIONS[key].kind.name === "number" ? "numeric" : "text"}
      aria-invalid=${error?.notice?.source === key}
      .value=${live(request[key] ?? "")}
      @input=${(event: Event) => this.emit("edit", { [key]: valueOf(event) })}
    />`;
  }

  private suggested(key: Key, suggestions: string[]): TemplateResult {
    const { request, echo: understood, say } = this.lesson;
    const value = request[key] ?? "";
    const isTyped = Boolean(this.typed?.includes(key)) || (value !== "" && !suggestions.includes(value));
    const choose = (event: Event) => {
      const chosen = valueOf(event);
      this.typed = [...(this.typed ?? []).filter((other) => other !== key), ...(chosen === OTHER ? [key] : [])];
      if (chosen !== OTHER) this.emit("edit", { [key]: chosen });
    };
    const found = value === "" ? understood?.[key === "order" ? "order" : "field"] : undefined;
    const option = (own: string, label: string) =>
      html`<option value=${own} .selected=${live(own === (isTyped ? OTHER : value))}>${label}</option>`;
    return html`<select name="${key}-choice" @change=${choose}>
        ${option("", found ? say("form.automatic-as", { value: found }) : say("form.automatic"))}${suggestions.map((own) => option(own, own))}${option(OTHER, say("form.other"))}
      </select>
      ${isTyped ? this.textBox(key, key === "order" ? "weights(1,2)" : "GF(9)") : nothing}`;
  }

  private option(key: Key): TemplateResult {
    const { request, echo: understood, say } = this.lesson;
    const label = say(`option.${key}` as MessageKey);
    const { kind } = OPTIONS[key];
    if (kind.name === "flag") {
      const toggle = () => this.emit("edit", { [key]: request[key] ? "" : "1" });
      return html`<label class="flag"
        ><input type="checkbox" name=${key} .checked=${live(Boolean(request[key]))} @change=${toggle} />${label}</label
      >`;
    }
    const [choices, suggestions] = [kind.name === "choice" ? kind.values : undefined, SUGGESTIONS[key]];
    const choice = (value: string, index: number) =>
      html`<option value=${value} .selected=${live(request[key] ? value === request[key] : index === 0)}>
        ${say(`choice.${value}` as MessageKey)}
      </option>`;
    const placeholders: Partial<Record<Key, string | undefined>> = {
      vars: understood?.vars.join(", "),
      params: understood?.params.join(", "),
      at: "a = 2, b = 1/3",
      digits: "15",
      monomials: "1, x, y, xy, y^2",
    };
    const control = choices
      ? html`<select name=${key} @change=${(event: Event) => this.emit("edit", { [key]: valueOf(event) })}>
          ${choices.map(choice)}
        </select>`
      : suggestions
        ? this.suggested(key, suggestions)
        : this.textBox(key, placeholders[key]);
    return html`<label class="option"><span>${label}</span>${control}</label>`;
  }

  private editor(key: TextKey, label: string | undefined): TemplateResult | typeof nothing {
    return label === undefined
      ? nothing
      : editor(this.lesson, key, label, (text, isPasted) =>
          key === "input" && isPasted ? this.paste(text) : this.emit("edit", { [key]: text }),
        );
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.deferMathML(this.lesson.echo);
  }

  protected override render(): TemplateResult {
    const { request, tasks, task, say } = this.lesson;
    const options = (task?.options ?? []) as Key[];
    const chooseFile = (event: Event) =>
      [...((event.target as HTMLInputElement).files ?? [])].slice(0, 1).forEach(this.openFile);
    // Without the engine there are no tasks, but the user's text must still be there.
    const polyIsFirst = task ? task.needs_poly : request.poly !== undefined;
    const { isFolded } = this;
    return html`<div class="fields" ?hidden=${isFolded}>
        ${tasks && task ? this.taskChooser(tasks, task) : html`<div class="tasks"></div>`}
        ${polyIsFirst ? this.editor("poly", task?.poly ?? say("embed.poly")) : nothing}
        ${this.editor("input", task ? task.input : say("embed.input"))}${this.editor("with", task?.with)}${this.note}${guide(say, request.task === "working")}
        <div class="options">
          ${this.option("order")}${options.filter((key) => isProminent(key)).map((key) => this.option(key))}
        </div>
        <details class="more">
          <summary>${say("form.more-options")}</summary>
          <div class="options">
            ${(["vars", "params", "at", "field", ...options] as Key[]).filter((key) => !isProminent(key)).map((key) => this.option(key))}
          </div>
          ${polyIsFirst ? nothing : this.editor("poly", task?.poly)}
          <label class="option"><span>${say("form.file")}</span><input type="file" @change=${chooseFile} /></label>
        </details>
      </div>
      <section class="echo ${isFolded ? "brief" : ""}" aria-label=${say("form.echo")}>
        <div class="title">
          <span class="heading"
            >${isFolded ? task?.title : this.lesson.error && !this.lesson.echo ? nothing : say("form.echo")}</span
          >
          <button class="quiet" aria-expanded=${!isFolded} @click=${() => this.fold(!isFolded)}>
            ${say(isFolded ? "embed.edit" : "form.fold")}
          </button>
        </div>
        <div ${fewLines()}>${echo(this.lesson)}</div>
        ${isFolded ? nothing : letters(this.lesson)}
      </section>`;
  }
}

define("escalera-form", Form);
