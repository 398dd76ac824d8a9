/** One term's definition with its example, or all of them. */

import { html, nothing, type PropertyValues, type TemplateResult } from "lit";

import type { Block, Definition } from "#wasm/engine.js";

import { engine } from "../engine/browser.ts";
import { blocksNode, prepareNodes, spansNode } from "../render/nodes.ts";
import { define, LessonComponent } from "./component.ts";
import { dialog } from "./dialog.ts";

const LONGEST_WAIT_MS = 200;

class Glossary extends LessonComponent {
  static override properties = {
    term: { attribute: false },
    definitions: { state: true },
    hasFailed: { state: true },
  };
  /** Undefined for the whole glossary. */
  declare term: string | undefined;
  declare anchor: Element | undefined;
  /** Whether the reader has yet to find the answer, which an example from their problem could give away. */
  declare keepsSecret: boolean;
  declare onClose: () => void;
  declare private definitions: Definition[] | undefined;
  declare private hasFailed: boolean;
  private readonly examples = new Map<string, Block[]>();

  protected override firstUpdated(_: PropertyValues): void {
    this.load().catch(() => (this.hasFailed = true));
  }

  private async load(): Promise<void> {
    const { request } = this.lesson;
    const definitions = await engine.call("definitions", { owner: 0, request }, []);
    // An example needs the full engine. If that has to be downloaded, the definition does not wait.
    const timer = setTimeout(() => (this.definitions = definitions), LONGEST_WAIT_MS);
    try {
      if (this.term) await this.fetchExample(this.term);
    } finally {
      clearTimeout(timer);
      this.definitions = definitions;
    }
  }

  private async fetchExample(term: string): Promise<void> {
    const { request } = this.lesson;
    const source = this.keepsSecret ? { lang: request.lang ?? "en" } : request;
    const example = await engine.call("example", { owner: 0, request: source }, [term]);
    await prepareNodes(example);
    this.examples.set(term, example);
    this.requestUpdate();
  }

  private entry({ term, meaning }: Definition): TemplateResult {
    const { say } = this.lesson;
    const example = this.examples.get(term);
    const show = () => void this.fetchExample(term).catch(() => (this.hasFailed = true));
    return html`<p>${spansNode(meaning)}</p>
      ${example ? html`<div class="instance">${blocksNode(example, say, false)}</div>` : nothing}
      ${this.term || example ? nothing : html`<button class="quiet" @click=${show}>${say("glossary.example")}</button>`}`;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { say, request } = this.lesson;
    const failure = this.hasFailed ? html`<p class="trouble" role="alert">${say("trouble.unavailable")}</p>` : nothing;
    if (!this.definitions && !this.hasFailed) return nothing;
    const chosen = this.definitions?.find(({ term }) => term === this.term);
    if (chosen) {
      const all = html`<button class="quiet" @click=${() => (this.term = undefined)}>${say("glossary.all")}</button>`;
      return html`${dialog(chosen.name, html`${this.entry(chosen)}${failure}${all}`, say, this.onClose, this.anchor)}`;
    }
    const entries = (this.definitions ?? [])
      .toSorted((a, b) => a.name.localeCompare(b.name, request.lang))
      .map(
        (definition) =>
          html`<section>
            <h3>${definition.name}</h3>
            ${this.entry(definition)}
          </section>`,
      );
    return dialog(
      say("glossary.title"),
      html`${failure}
        <div class="glossary">${entries}</div>`,
      say,
      this.onClose,
    );
  }
}

define("escalera-glossary", Glossary);
