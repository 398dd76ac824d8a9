/** Formulas in the browser, typeset only when they are near the screen. */

import { typesetInto } from "./katex.ts";
import { type Markup, markup } from "./markup.ts";

/** The formulas after these wait until they are scrolled to. */
const TYPESET_AT_ONCE = 160;

export function placeholder(latex: string): Markup {
  return markup`<span class="math" data-latex="${latex}"></span>`;
}

function fill(element: HTMLElement): void {
  const latex = element.dataset.latex ?? "";
  try {
    typesetInto(element, latex);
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
