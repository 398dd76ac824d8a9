/** Formulas in the browser, typeset only when they are near the screen. */

import { toNode } from "./katex.ts";
import { type Markup, markup } from "./markup.ts";

/** The formulas after these wait until they are scrolled to. */
const TYPESET_AT_ONCE = 160;

export function placeholder(latex: string): Markup {
  return markup`<span class="math" data-latex="${latex}"></span>`;
}

/** A step repeats most of the formulas of the one before, and copying is much quicker than typesetting. */
const recent = new Map<string, Node>();
const MOST_RECENT = 400;

function typeset(latex: string): Node {
  const node = recent.get(latex) ?? toNode(latex);
  recent.delete(latex);
  recent.set(latex, node);
  const [oldest = ""] = recent.keys();
  if (recent.size > MOST_RECENT) recent.delete(oldest);
  return node.cloneNode(true);
}

function fill(element: HTMLElement): void {
  const latex = element.dataset.latex ?? "";
  try {
    element.replaceChildren(typeset(latex));
  } catch {
    element.classList.add("unset");
    element.textContent = latex;
  }
}

export function typesetAll(container: ParentNode, atOnce = TYPESET_AT_ONCE): void {
  const formulas = [...container.querySelectorAll<HTMLElement>(".math:empty")];
  formulas.slice(0, atOnce).forEach(fill);
  if (formulas.length <= atOnce) return;
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
        observer.unobserve(target);
        fill(target as HTMLElement);
      }
    },
    { rootMargin: "600px" },
  );
  formulas.slice(atOnce).forEach((formula) => observer.observe(formula));
}
