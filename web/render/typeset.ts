/** Formulas in the browser: typeset by katex-rs, and only when they are near the screen. */

import init, { typeset } from "#wasm/typeset.js";
import typesetUrl from "#wasm/typeset.wasm?url";

import { compileModule } from "../download.ts";
import { EngineError } from "../engine/client.ts";
import { registerFonts } from "./fonts.ts";
import { type Markup, markup } from "./markup.ts";

/** The formulas after these wait until they are scrolled to. */
const TYPESET_AT_ONCE = 160;
const CACHED_FORMULAS = 2000;

let loading: Promise<unknown> | undefined;

export async function loadTypesetter(): Promise<void> {
  registerFonts();
  try {
    await (loading ??= compileModule(typesetUrl).then((module) => init({ module_or_path: module })));
  } catch (error) {
    loading = undefined;
    throw new EngineError("unavailable", undefined, String(error));
  }
}

export function placeholder(latex: string): Markup {
  return markup`<span class="math" data-latex="${latex}"></span>`;
}

const cache = new Map<string, string>();

function fill(element: HTMLElement): void {
  const latex = element.dataset.latex ?? "";
  if (cache.size > CACHED_FORMULAS) cache.clear();
  try {
    // A strict Content-Security-Policy forbids style attributes, but allows the same styles by script.
    const html = cache.get(latex) ?? typeset(latex).replaceAll(' style="', ' data-style="');
    cache.set(latex, html);
    element.innerHTML = html;
  } catch {
    element.classList.add("unset");
    element.textContent = latex;
  }
  for (const styled of element.querySelectorAll<HTMLElement>("[data-style]"))
    styled.style.cssText = styled.dataset.style ?? "";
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
