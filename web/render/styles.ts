/** The style sheet of a lesson, and the fonts that it needs. */

import katex from "katex/dist/katex.min.css?raw";

import base from "../styles/base.css?inline";
import mathematics from "../styles/mathematics.css?inline";

/** Under names of our own, so that a host page's KaTeX and ours leave each other alone. */
const PREFIX = "Escalera_";

export const DOCUMENT_STYLES =
  katex.replace(/@font-face\{[^}]*\}/g, "").replaceAll("KaTeX_", PREFIX) + base + mathematics;

/** The family and style of a font file such as `KaTeX_Math-Italic`. */
export function fontFace(file: string): { family: string; style: string } {
  return {
    family: PREFIX + (/KaTeX_(\w+)-/.exec(file)?.[1] ?? ""),
    style: file.includes("-Italic") ? "italic" : "normal",
  };
}

/** All that our formulas use. */
export const FONT_FILES = [
  "Main-Regular",
  "Main-Italic",
  "Math-Italic",
  "AMS-Regular",
  "Size1-Regular",
  "Size2-Regular",
  "Size3-Regular",
  "Size4-Regular",
].map((name) => `KaTeX_${name}`);
