/** Keeps a line of formulas short, by leaving out its end and showing dots there. */

import { ref } from "lit/directives/ref.js";

/** Leaves out the last of the `parts` until the box is no taller than `height`. KaTeX's bases end at a sign. */
export function trim(box: HTMLElement, parts: string, height: number): void {
  const all = [...box.querySelectorAll(parts)];
  for (const part of box.querySelectorAll("[data-trimmed]")) part.removeAttribute("data-trimmed");
  box.removeAttribute("data-cut");
  if (height === Infinity || box.offsetHeight <= height) return;
  const { top } = box.getBoundingClientRect();
  const kept = all.filter((part) => part.getBoundingClientRect().top < top + height);
  all.slice(kept.length).forEach((part) => part.setAttribute("data-trimmed", ""));
  box.toggleAttribute("data-cut", all.length > 0);
  while (box.offsetHeight > height && kept.length > 0) kept.pop()?.setAttribute("data-trimmed", "");
}

/** For a Lit template: keeps the element trimmed to a height in ems, as its width, fonts and content change. */
export function trimmed(parts: string, ems: (box: HTMLElement) => number) {
  const watch = (box: Element | undefined) => {
    if (!(box instanceof HTMLElement)) return;
    const size = () => `${box.offsetWidth} ${box.offsetHeight}`;
    let trimmedTo = "";
    const update = () => {
      trim(box, parts, ems(box) * parseFloat(getComputedStyle(box).fontSize));
      trimmedTo = size();
    };
    // Trimming changes the size too, which is no reason to trim again.
    new ResizeObserver(() => requestAnimationFrame(() => size() === trimmedTo || update())).observe(box);
    new MutationObserver(update).observe(box, { childList: true, subtree: true });
    queueMicrotask(update);
  };
  return () => ref(watch);
}
