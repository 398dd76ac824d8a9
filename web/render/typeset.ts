/** Formulas in the browser. The worker typesets them, and this inserts the result when it is near the screen. */

import { engine } from "../engine/browser.ts";
import { TYPESET_AT_ONCE } from "./formulas.ts";
import { type Markup, markup } from "./markup.ts";

/** A step repeats most of the formulas of the one before. This holds those of a few full screens. */
const MOST_RECENT = 800;

/** The worker takes one call at a time, so a long list goes in parts that a key press can come between. */
const FORMULAS_PER_CALL = 80;
const MS_PER_CALL = 10;

/** HTML by its LaTeX; undefined for a formula that could not be typeset. */
export type Typeset = Map<string, string | undefined>;

/** In the order of their last use. */
const recent = new Map<string, Node>();

export function placeholder(latex: string): Markup {
  return markup`<span class="math" data-latex="${latex}"></span>`;
}

/** Adds to `found` the first of these, as many as one short call does, and returns the rest. */
export async function typesetSome(formulas: string[], found: Typeset): Promise<string[]> {
  const part = formulas.slice(0, FORMULAS_PER_CALL);
  const html = await engine
    .call("typeset", { owner: 0, request: {} }, [part, MS_PER_CALL])
    .catch(() => part.map(() => undefined));
  part.slice(0, html.length).forEach((latex, index) => found.set(latex, html[index]));
  return formulas.slice(html.length);
}

async function typeset(formulas: string[]): Promise<Typeset> {
  const found: Typeset = new Map();
  for (let rest = formulas; rest.length > 0;) rest = await typesetSome(rest, found);
  return found;
}

/** A strict Content-Security-Policy refuses style attributes in parsed HTML, but allows styles set by script. */
function parse(html: string): Node {
  const template = document.createElement("template");
  template.innerHTML = html.replaceAll(' style="', ' data-style="');
  const node = document.adoptNode(template.content);
  for (const element of node.querySelectorAll<HTMLElement>("[data-style]")) {
    element.style.cssText = element.dataset.style ?? "";
    element.removeAttribute("data-style");
  }
  return node;
}

function remember(latex: string, node: Node): void {
  recent.delete(latex);
  recent.set(latex, node);
  const [oldest = ""] = recent.keys();
  if (recent.size > MOST_RECENT) recent.delete(oldest);
}

/** Takes formulas that were typeset elsewhere, as HTML by their LaTeX. */
export function supply(formulas: Record<string, string>): void {
  for (const [latex, html] of Object.entries(formulas)) remember(latex, recent.get(latex) ?? parse(html));
}

/** Typesets the first of these ahead of their display, so that they appear with their sentences. */
export async function prepare(formulas: string[]): Promise<void> {
  const missing = [];
  for (const latex of formulas.slice(0, TYPESET_AT_ONCE)) {
    const known = recent.get(latex);
    if (known) remember(latex, known);
    else missing.push(latex);
  }
  for (const [latex, html] of await typeset(missing)) if (html) remember(latex, parse(html));
}

const latexOf = (element: HTMLElement) => element.dataset.latex ?? "";

function insert(element: HTMLElement, node: Node | undefined): void {
  element.replaceChildren(node ?? latexOf(element));
  element.classList.toggle("unset", !node);
}

/** At once for those that are prepared, and otherwise when the worker answers. */
async function fill(elements: HTMLElement[]): Promise<void> {
  const waiting = [];
  for (const element of elements) {
    const known = recent.get(latexOf(element));
    if (known) insert(element, known.cloneNode(true));
    else waiting.push(element);
  }
  const found = await typeset([...new Set(waiting.map(latexOf))]);
  for (const element of waiting) {
    const html = found.get(latexOf(element));
    const node = html ? (recent.get(latexOf(element)) ?? parse(html)) : undefined;
    if (node) remember(latexOf(element), node);
    insert(element, node?.cloneNode(true));
  }
}

const placeholders = (container: ParentNode) => [...container.querySelectorAll<HTMLElement>(".math:empty")];

export function typesetAll(container: ParentNode): void {
  const formulas = placeholders(container);
  void fill(formulas.slice(0, TYPESET_AT_ONCE));
  if (formulas.length <= TYPESET_AT_ONCE) return;
  const observer = new IntersectionObserver(
    (entries) => {
      const near = entries.filter((entry) => entry.isIntersecting).map(({ target }) => target as HTMLElement);
      near.forEach((element) => observer.unobserve(element));
      void fill(near);
    },
    { rootMargin: "600px" },
  );
  formulas.slice(TYPESET_AT_ONCE).forEach((formula) => observer.observe(formula));
}

/** Typesets those that would have waited to be scrolled to. */
export function typesetRest(container: ParentNode): Promise<void> {
  return fill(placeholders(container));
}

/** Fills every placeholder without waiting, as printing needs. */
export function insertAll(container: ParentNode, found: Typeset): void {
  for (const element of placeholders(container)) {
    const html = found.get(latexOf(element));
    insert(element, html ? parse(html) : recent.get(latexOf(element))?.cloneNode(true));
  }
}
