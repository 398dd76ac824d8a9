/** Fits a step to a slide: smaller type within readable limits, and then parts. */

import { BOXES, fitOf, fitWidths, overflows, setFit } from "../render/fit.ts";
import { trim, untrim } from "../render/trim.ts";
import { divide, type Unit, unitsOf } from "./parts.ts";

/** Shares of the slide's full type size. The last is 20 pixels at 1280 × 720. */
const SCALES = [1, 0.92, 0.85, 0.78, 0.72];
const ASIDE_SCALES = [0.78, 0.7, 0.62];
/** The smallest type costs a little less than one more part does. */
const SHRINKING_COST = 3.2;
const SMALLEST_SCALE = Math.min(...SCALES);

/** One table or matrix that cannot be divided may shrink to this share of the full size, and then scrolls. */
const SMALLEST_BLOCK = 0.5;

/** The heading takes at most this share of the slide's height. */
const TALLEST_STAGE = 0.15;

/** A tableau keeps the line above, the multiple subtracted and the result. */
const LAST_LINES = 3;

const all = (root: Element | null, selector: string) => [...(root?.querySelectorAll<HTMLElement>(selector) ?? [])];
const heightOf = (element: Element) => element.getBoundingClientRect().height;

/** Left off the slide altogether, as opposed to being in another part of it. */
const omit = (element: Element) => element.setAttribute("data-omitted", "");

/** The problem's formulas that fit the heading, followed by dots if some do not. */
export function fitStage(stage: HTMLElement, slide: Element): void {
  const tallest = TALLEST_STAGE * slide.clientHeight;
  untrim(stage);
  stage.removeAttribute("data-small");
  stage.toggleAttribute("data-small", stage.offsetHeight > tallest);
  trim(stage, ".formula", () => tallest);
}

/** Drops a tableau's oldest lines, which earlier steps have shown, and then the quotients that are still zero. */
function shorten(tableau: HTMLElement, room: number): void {
  const rows = all(tableau, "tr");
  const isBlank = (cell: Element | undefined) => cell?.querySelector(".math") === null;
  const old = rows.slice(0, -LAST_LINES).filter((row) => isBlank(row.children[1]));
  const zeros = rows.filter((row) => row.querySelector("[colspan]:not(.line-below)") && isBlank(row.children[2]));
  const dropped = [];
  for (const row of [...old, ...zeros]) {
    if (heightOf(tableau) <= room) break;
    omit(row);
    dropped.push(row);
  }
  dropped.findLast((row) => old.includes(row))?.nextElementSibling?.setAttribute("data-after-gap", "");
}

/** Whether the aside fits beside the step, once it has given up as little as it can. */
function fitAside(aside: HTMLElement, room: number): boolean {
  const fitsAt = (scale: number) => {
    aside.style.setProperty("--scale", String(scale));
    return heightOf(aside) <= room && !all(aside, BOXES).some(overflows);
  };
  const concessions = [
    () => undefined,
    // Surfaces cannot be read when they are small.
    () => all(aside, ".with-surfaces .picture.eigenvalues").forEach(omit),
    () => aside.setAttribute("data-small", ""),
    () => all(aside, ":not(.picture) + .picture").forEach(omit),
    () => aside.parentElement?.setAttribute("data-wide", ""),
    () => all(aside, ".pairs").forEach(omit),
  ];
  const fits = concessions.some((concede) => {
    concede();
    return ASIDE_SCALES.some(fitsAt);
  });
  if (!fits) aside.removeAttribute("data-small");
  return fits;
}

export class Layout {
  private readonly main: HTMLElement;
  private readonly room: number;
  private readonly parts: Unit[][];
  private scale = 1;

  constructor(private readonly sheet: HTMLElement) {
    this.main = sheet.querySelector(".main") ?? sheet;
    this.reset();
    this.room = sheet.clientHeight;
    this.setScale(SMALLEST_SCALE);
    const aside = sheet.querySelector<HTMLElement>(".aside");
    // Under a slider, the pictures must stay in view, even if a table has to shrink.
    const mayShrink = sheet.closest("[data-values]") !== null;
    const isSqueezed = () => all(this.main, BOXES).some((box) => (fitOf(box) < 1 && !mayShrink) || overflows(box));
    sheet.toggleAttribute(
      "data-stacked",
      aside !== null && (isSqueezed() || !fitAside(aside, this.room) || isSqueezed()),
    );
    this.parts = this.divideAtBestScale();
  }

  get count(): number {
    return Math.max(this.parts.length, 1);
  }

  /** The part that has this element; the first, for one that stands beside them all. */
  partWith(element: Element): number {
    return Math.max(
      this.parts.findIndex((part) => part.some((unit) => unit.element.contains(element))),
      0,
    );
  }

  show(part: number): void {
    const shown = this.parts[part]?.map((unit) => unit.element) ?? [];
    for (const element of this.blocks.flatMap((block) => [block, ...all(block, "tbody > tr, li")])) {
      const isShown = shown.some((each) => element.contains(each) || each.contains(element));
      element.toggleAttribute("data-elsewhere", !isShown);
    }
    // Margins differ a little once a block opens the part.
    this.applyScale(this.scale);
    for (let scale = this.scale; this.sheet.scrollHeight > this.room && scale > 0.9 * this.scale;)
      this.applyScale((scale *= 0.98));
  }

  /** Undoes it all, since the same nodes serve the page. */
  reset(): void {
    for (const name of ["data-elsewhere", "data-omitted", "data-after-gap", "data-small", "data-narrow"])
      all(this.sheet, `[${name}]`).forEach((element) => element.removeAttribute(name));
    for (const box of all(this.sheet, BOXES)) setFit(box, 1);
    this.sheet.removeAttribute("data-stacked");
    this.sheet.removeAttribute("data-wide");
  }

  /** In reading order. What does not fit beside the step comes after it. */
  private get blocks(): HTMLElement[] {
    const columns = this.sheet.hasAttribute("data-stacked") ? this.sheet : this.main;
    return all(columns, ".blocks > :not([data-omitted])");
  }

  private applyScale(scale: number): void {
    this.sheet.style.setProperty("--scale", String(scale));
  }

  private setScale(scale: number): void {
    this.applyScale((this.scale = scale));
    const boxes = this.blocks.flatMap((block) => (block.matches(BOXES) ? [block] : all(block, ".scroll")));
    boxes.forEach((box) => setFit(box, 1));
    boxes.forEach((box) => box.removeAttribute("data-narrow"));
    for (const box of boxes.filter(overflows)) {
      // A table's entries wrap sooner, before its type gets smaller than any sentence.
      fitWidths([box], SMALLEST_SCALE / scale);
      box.toggleAttribute("data-narrow", overflows(box));
      if (overflows(box)) fitWidths([box], SMALLEST_BLOCK / scale);
    }
  }

  private divideAtBestScale(): Unit[][] {
    let best: { scale: number; parts: Unit[][]; cost: number } | undefined;
    for (const scale of SCALES) {
      this.setScale(scale);
      const division = divide(unitsOf(this.blocks, this.room), this.room);
      const { parts, fits } = division;
      const cost = division.cost + SHRINKING_COST * (1 - scale);
      // A tableau is the subject of the sentence before it.
      const isParted = parts.slice(1).some(([unit]) => unit?.element.querySelector(".tableau"));
      if (fits && !isParted && cost < (best?.cost ?? Infinity)) best = { scale, parts, cost };
      if (best?.parts.length === 1) break;
    }
    this.setScale(best?.scale ?? SMALLEST_SCALE);
    if (best) return best.parts;
    this.blocks.forEach((block) => this.shrink(block));
    return divide(unitsOf(this.blocks, this.room), this.room).parts;
  }

  /** Makes room for a block that cannot be divided and is too tall. */
  private shrink(block: HTMLElement): void {
    const isTableau = block.querySelector(".tableau") !== null;
    const box = block.matches(".scroll") ? block : block.querySelector<HTMLElement>(".scroll");
    if (!box || (!isTableau && block.querySelector("table"))) return;
    const margin = 1.5 * parseFloat(getComputedStyle(block).fontSize);
    const above = isTableau ? block.getBoundingClientRect().top - this.sheet.getBoundingClientRect().top : margin;
    const room = this.room - above - 1;
    if (isTableau) shorten(block, room);
    if (heightOf(block) > room)
      setFit(box, Math.max(SMALLEST_BLOCK / this.scale, (0.98 * fitOf(box) * room) / heightOf(block)));
  }
}
