import katex, { type KatexOptions } from "katex";

const OPTIONS: KatexOptions = {
  strict: "ignore",
  // Lessons mark terms with \htmlClass. No other command may reach the document.
  trust: ({ command }) => command === "\\htmlClass",
  maxExpand: Infinity,
};

/** HTML and MathML, in inline layout so that a formula can wrap at + and −. */
export function toHtml(latex: string): string {
  return katex.renderToString(latex, OPTIONS);
}

/** Builds nodes and sets their styles by script, which a strict Content-Security-Policy allows. */
export function toNode(latex: string): Node {
  const holder = document.createElement("span");
  katex.render(latex, holder, OPTIONS);
  return holder.firstChild ?? holder;
}
