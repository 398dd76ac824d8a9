/** Keeps a line of formulas short, by leaving out its end and showing dots there. */

import { ref } from "lit/directives/ref.js";

/** About as many parts as two lines hold. */
const FIRST_PARTS = 8;

function showFirst(parts: Element[], count: number): void {
  parts.forEach((part, index) => part.toggleAttribute("data-trimmed", index >= count));
}

export function untrim(box: HTMLElement): void {
  box.removeAttribute("data-cut");
  for (const part of box.querySelectorAll("[data-trimmed]")) part.removeAttribute("data-trimmed");
}

/** Leaves out the last of the `parts` until the box is no taller than `room` gives. KaTeX's bases end at a sign. */
export function trim(box: HTMLElement, parts: string, room: () => number): void {
  const all = [...box.querySelectorAll(parts)];
  // Laying out is slow, so nothing is measured until few parts are left. They then double until they are too many.
  let count = FIRST_PARTS;
  box.removeAttribute("data-cut");
  showFirst(all, count);
  const height = room();
  while (box.offsetHeight <= height) {
    if (count >= all.length) return;
    showFirst(all, (count *= 2));
  }
  const bottom = box.getBoundingClientRect().top + height;
  count = all.slice(0, count).filter((part) => part.getBoundingClientRect().top < bottom).length;
  box.toggleAttribute("data-cut", all.length > 0);
  showFirst(all, count);
  while (box.offsetHeight > height && count > 0) showFirst(all, --count);
}

/** For a Lit template: keeps the element trimmed to a height in ems, as its width, fonts and content change. */
export function trimmed(parts: string, ems: (box: HTMLElement) => number) {
  const watch = (box: Element | undefined) => {
    if (!(box instanceof HTMLElement)) return;
    const size = () => `${box.offsetWidth} ${box.offsetHeight}`;
    let trimmedTo = "";
    const changes = new MutationObserver(() => update());
    const update = () => {
      changes.takeRecords();
      trimmedTo = "";
      if (ems(box) === Infinity) return untrim(box);
      trim(box, parts, () => ems(box) * parseFloat(getComputedStyle(box).fontSize));
      trimmedTo = size();
    };
    // Trimming changes the size too, which is no reason to trim again.
    new ResizeObserver(() => requestAnimationFrame(() => (trimmedTo && size() === trimmedTo) || update())).observe(box);
    changes.observe(box, { childList: true, subtree: true });
    queueMicrotask(update);
  };
  return () => ref(watch);
}
