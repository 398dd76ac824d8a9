/** The formulas in a piece of a lesson, exactly as its HTML will ask for them. */

import type { Block, Span } from "#wasm/engine.js";

import { blocks, spans } from "./blocks.ts";
import { type Markup, markup } from "./markup.ts";

/** The formulas after these wait until they are scrolled to. */
export const TYPESET_AT_ONCE = 160;

/** `write` is run once with a medium that only takes notes. */
export function formulasOf(write: (math: (latex: string) => Markup) => unknown): string[] {
  const found = new Set<string>();
  write((latex) => {
    found.add(latex);
    return markup``;
  });
  return [...found];
}

/** Those of some blocks and labels, as the page shows them. */
export function formulasOnPage(content: Block[], labels: Span[][] = []): string[] {
  return formulasOf((math) => [
    labels.map((label) => spans(label, { math })),
    blocks(content, { math, interactive: { say: () => "", copies: false } }),
  ]);
}
