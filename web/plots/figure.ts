/** What the pictures share: their frame, buttons and captions. */

import { select, type Selection } from "d3-selection";

import type { Picture, Shape } from "#wasm/engine.js";

import { markup } from "../render/markup.ts";
import { placeholder, typesetAll } from "../render/typeset.ts";

export type PictureOf<Kind extends Picture["kind"]> = Extract<Picture, { kind: Kind }>;

export type Svg = Selection<SVGSVGElement, unknown, null, undefined>;

/** The side of every picture, in its own units. */
export const SIDE = 260;

export function createSvg(figure: HTMLElement, description: string): Svg {
  return select(figure)
    .append("svg")
    .attr("viewBox", `0 0 ${SIDE} ${SIDE}`)
    .attr("role", "img")
    .attr("aria-label", description);
}

export function addButtons(figure: HTMLElement, buttons: [sign: string, label: string, action: () => void][]): void {
  const row = select(figure).append("div").attr("class", "plot-buttons");
  for (const [sign, label, action] of buttons)
    row.append("button").text(sign).attr("aria-label", label).attr("title", label).on("click", action);
}

export function addCaption(figure: HTMLElement, text: string, shapes: Shape[] = []): void {
  const caption = figure.appendChild(document.createElement("figcaption"));
  const key = (shape: Shape, index: number) =>
    markup`<span class="key"><svg viewBox="0 0 28 6" aria-hidden="true"><path class="curve shape-${index}" d="M0 3h28"></path></svg>${placeholder(shape.math)}</span>`;
  // A long equation would crowd out the picture.
  caption.innerHTML =
    markup`${shapes.every((shape) => shape.math.length < 90) && shapes.map(key)}<span>${text}</span>`.html;
  typesetAll(caption);
}

/** A solution's label, such as P₁₂. */
export function subscripted(letter: string, number: number | undefined): string {
  return number === undefined
    ? ""
    : letter + String(number).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉".charAt(Number(digit)));
}
