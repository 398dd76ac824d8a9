/** Laying out formulas is slow, so the blocks of a step that lie below the screen follow a moment after the rest. */

import { fitBlocks } from "./fit.ts";

/** About as many elements of formulas as are laid out in five milliseconds. */
const BATCH = 400;

/** Long enough for the first screenful to be drawn undisturbed. */
const DELAY_MS = 50;

/** Shows the blocks that come next, a batch at least. */
function showBatch(blocks: Element): void {
  let elements = 0;
  for (const block of blocks.querySelectorAll(":scope > [data-deferred]")) {
    block.removeAttribute("data-deferred");
    elements += block.querySelectorAll(".katex-html *").length;
    if (elements >= BATCH) return;
  }
}

const firstDeferred = (blocks: Element) => blocks.querySelector(":scope > [data-deferred]");

/** Leaves all but the first blocks out of the layout, until `showDeferred`. */
export function deferBlocks(blocks: HTMLElement): void {
  for (const block of blocks.children) block.setAttribute("data-deferred", "");
  showBatch(blocks);
}

/** At once as far as the foot of the screen, and then a batch in each frame. */
export function showDeferred(blocks: HTMLElement): void {
  const end = () => firstDeferred(blocks)?.previousElementSibling?.getBoundingClientRect().bottom ?? Infinity;
  while (end() < innerHeight) showBatch(blocks);
  const showMore = () => {
    showBatch(blocks);
    fitBlocks(blocks);
    if (firstDeferred(blocks)) requestAnimationFrame(showMore);
  };
  if (firstDeferred(blocks)) requestAnimationFrame(() => setTimeout(showMore, DELAY_MS));
}
