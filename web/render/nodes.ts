/** Blocks as live DOM, for Lit templates. The same data always gives the same node, so it is typeset once. */

import type { Block, Picture, Position, Span } from "#wasm/engine.js";

import type { Say } from "../messages.ts";
import type * as Plots from "../plots/draw.ts";
import { blocks, spans } from "./blocks.ts";
import { keepFitted } from "./fit.ts";
import { formulasOnPage } from "./formulas.ts";
import { placeholder, prepare, typesetAll } from "./typeset.ts";

const nodes = new WeakMap<object, HTMLElement>();

function remembered(content: object, tag: string, build: (element: HTMLElement) => void): HTMLElement {
  const known = nodes.get(content);
  if (known) return known;
  const element = document.createElement(tag);
  build(element);
  nodes.set(content, element);
  return element;
}

/** After this, the nodes of this content come with their first formulas in place. */
export function prepareNodes(content: Block[], labels: Span[][] = []): Promise<void> {
  return prepare(formulasOnPage(content, labels));
}

export async function prepareStep({ step, trail }: Position): Promise<void> {
  await Promise.all([prepareNodes(step.blocks, [step.title, ...trail]), prepareNodes(step.aside)]);
}

export function spansNode(content: Span[]): HTMLElement {
  return remembered(content, "span", (element) => {
    element.innerHTML = spans(content, { math: placeholder }).html;
    typesetAll(element);
  });
}

export function blocksNode(content: Block[], say: Say, copies = true): HTMLElement {
  return remembered(content, "div", (element) => {
    element.className = "blocks";
    element.innerHTML = blocks(content, { math: placeholder, interactive: { say, copies } }).html;
    typesetAll(element);
    keepFitted(element);
    for (const figure of element.querySelectorAll<HTMLElement>("[data-picture]")) drawWhenSeen(figure, say);
  });
}

let plots: typeof Plots | undefined;

/** The plotting libraries are downloaded only when a picture comes into view. */
function drawWhenSeen(figure: HTMLElement, say: Say): void {
  const picture = JSON.parse(figure.dataset.picture ?? "") as Picture;
  figure.removeAttribute("data-picture");
  const show = () => {
    observer.disconnect();
    (plots ? Promise.resolve(plots) : import("../plots/draw.ts"))
      .then((loaded) => (plots = loaded).draw(figure, picture, say))
      .catch(() => (figure.textContent = say("picture.unavailable")));
  };
  const observer = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && show());
  // The observer reports a frame late, which would flicker under a slider.
  if (plots) requestAnimationFrame(() => figure.closest("[data-values] .step") && show());
  observer.observe(figure);
}
