/** Wide formulas and tables: smaller type first, and only then a box that scrolls. */

/** On the page, type shrinks no further than this. */
const SMALLEST = 0.76;

/** The boxes that can be made smaller, or scroll. */
export const BOXES = ".scroll, .blocks > p, .blocks > .tree, .marks p";

export const overflows = (box: Element) => box.scrollWidth > box.clientWidth + 1;

/** The share of its usual size that a box's type has. */
export const fitOf = (box: HTMLElement) => Number(box.style.getPropertyValue("--fit") || 1);

export const setFit = (box: HTMLElement, fit: number) => box.style.setProperty("--fit", fit === 1 ? "" : String(fit));

/** Padding and rules do not shrink with the type, so one division may not be enough. */
const TRIES = 4;

/** All are measured before any is changed, so that a round costs one layout. */
export function fitWidths(boxes: HTMLElement[], smallest: number): void {
  for (const box of boxes) setFit(box, 1);
  for (let tries = 0; tries < TRIES; tries++) {
    const wide = boxes.filter((box) => overflows(box) && fitOf(box) > smallest);
    const fits = wide.map((box) => [box, (0.99 * fitOf(box) * box.clientWidth) / box.scrollWidth] as const);
    for (const [box, fit] of fits) setFit(box, Math.max(smallest, fit));
  }
}

/** What can change size so that blocks need fitting again. */
const sizedParts = (blocks: Element) => [blocks, ...blocks.querySelectorAll(".scroll > table")];

const sizesOf = (blocks: Element) =>
  sizedParts(blocks)
    .flatMap((part) => [part.clientWidth, part.clientHeight])
    .join();

/** The sizes that blocks had when they were last fitted. */
const fitted = new WeakMap<Element, string>();

/** Fits the blocks of one column of a sheet. Slides have a layout of their own. */
export function fitBlocks(blocks: Element): void {
  fitted.delete(blocks);
  if (blocks.closest("[presenting]") || blocks.clientWidth === 0) return;
  const [sheet, boxes] = [blocks.closest(".main")?.parentElement, [...blocks.querySelectorAll<HTMLElement>(BOXES)]];
  sheet?.removeAttribute("data-stacked");
  for (const box of boxes) setFit(box, 1);
  // What stands beside the step goes under it, before anything shrinks.
  if (boxes.some(overflows)) sheet?.setAttribute("data-stacked", "");
  fitWidths(
    boxes.filter((box) => box.matches(".scroll") && overflows(box)),
    SMALLEST,
  );
  // A box that scrolls must be reachable by keyboard; one that does not should not be a stop.
  const scrolling = boxes.filter(overflows);
  for (const box of boxes) {
    if (scrolling.includes(box)) box.tabIndex = 0;
    else box.removeAttribute("tabindex");
  }
  for (const box of scrolling) {
    const pinned = [...box.querySelectorAll<HTMLElement>(".tableau tr:last-child > :nth-child(-n + 2)")];
    box.style.setProperty("--pinned", `${pinned.reduce((sum, cell) => sum + cell.offsetWidth, 0)}px`);
    box.style.setProperty("--room", `${box.clientWidth}px`);
  }
  fitted.set(blocks, sizesOf(blocks));
}

/** Fits the blocks again whenever their room or their content changes size. */
export function keepFitted(blocks: HTMLElement): void {
  let frame = 0;
  // The shadow at a box's left edge is under the columns that stay, so they need one of their own.
  const noteScroll = ({ target }: Event) =>
    target instanceof Element && target.toggleAttribute("data-scrolled", target.scrollLeft > 0);
  blocks.addEventListener("scroll", noteScroll, { capture: true });
  // Resizing inside the observer's own callback would be reported to the host page as an error.
  const observer = new ResizeObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => fitted.get(blocks) === sizesOf(blocks) || fitBlocks(blocks));
  });
  for (const element of sizedParts(blocks)) observer.observe(element);
}

/** Scrolls a table to the end of its current row, as far as leaves the marked term beside the columns that stay. */
export function revealCurrentRow(step: Element): void {
  const line = step.querySelector("tr.current");
  const box = line?.closest(".scroll");
  if (!line || !box || !line.closest(".tableau")) return;
  const edge = (element: Element | null | undefined, side: "left" | "right") => element?.getBoundingClientRect()[side];
  const overhang = (edge([...line.querySelectorAll(".math")].at(-1), "right") ?? 0) - (edge(box, "right") ?? 0);
  const marked = [...box.querySelectorAll("td:nth-child(n + 3) :is(.cancelled, .leading)")].at(-1)?.closest("td");
  const slack = (edge(marked?.previousElementSibling, "left") ?? 0) - (edge(line.children[1], "right") ?? 0);
  if (overhang > 0) box.scrollLeft += Math.max(0, Math.min(overhang + 8, slack));
}
