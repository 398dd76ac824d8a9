import { LitElement, type PropertyDeclarations, type PropertyValues } from "lit";

import type { Lesson } from "./lesson.ts";
import type { SummaryDetail, VerdictDetail } from "./score.ts";

/** MathML is unseen, and a third of a formula's layout. It waits this long, while the step is announced. */
const MATHML_DELAY_MS = 250;

/** Draws a lesson in the light DOM, so that one style sheet serves the page and the element. */
export class LessonComponent extends LitElement {
  static override properties: PropertyDeclarations = { lesson: { attribute: false } };
  declare lesson: Lesson;

  private readonly redraw = () => this.requestUpdate();
  private newest: object | undefined;
  private settling: ReturnType<typeof setTimeout> | undefined;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated) this.lesson.addEventListener("change", this.redraw);
  }

  protected override willUpdate(_: PropertyValues): void {
    this.lesson.addEventListener("change", this.redraw);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.lesson.removeEventListener("change", this.redraw);
  }

  /** Call it before rendering, with whatever the formulas come from. */
  protected deferMathML(content: object | undefined): void {
    if (content === this.newest) return;
    this.newest = content;
    this.toggleAttribute("data-fresh", true);
    clearTimeout(this.settling);
    this.settling = setTimeout(() => this.removeAttribute("data-fresh"), MATHML_DELAY_MS);
  }

  protected emit<Name extends keyof Events>(name: Name, detail: Events[Name]): void {
    emit(this, name, detail);
  }

  protected listen<Name extends keyof Events>(name: Name, handle: (detail: Events[Name]) => void): void {
    this.addEventListener(name, (event) => handle((event as CustomEvent<Events[Name]>).detail));
  }
}

export function emit<Name extends keyof Events>(from: EventTarget, name: Name, detail: Events[Name]): void {
  from.dispatchEvent(new CustomEvent(name, { detail, bubbles: true }));
}

/** What components ask of whoever holds them. */
export interface Events {
  /** Changes to the options, which keep the reader's place. */
  amend: Lesson["request"];
  /** Changes to the problem, which start it afresh. */
  edit: Lesson["request"];
  /** Another task, on the same polynomials. */
  "ask-next": string;
  /** A new problem, which replaces the last one whole. */
  exercise: Lesson["request"];
  verdict: VerdictDetail;
  summary: SummaryDetail;
  define: { term: string; anchor: Element };
  /** A text that the browser would not let us copy. */
  "copy-by-hand": { text: string; anchor: Element };
  "show-export": undefined;
}

/** A second copy of the script on one page leaves the first one's elements alone. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}
