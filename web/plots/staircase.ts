/** The staircase of the leading monomials, with the standard monomials marked. */

import { axisBottom, axisLeft } from "d3-axis";
import { scaleLinear } from "d3-scale";

import type { Say } from "../messages.ts";
import { addCaption, createSvg, type PictureOf, SIDE, type Svg } from "./figure.ts";

type Staircase = PictureOf<"staircase">;

/** Beyond these, dots and cubes are too small to see. */
const MOST_DOTS = 24;
const MOST_CUBES = 9;

const covers = (corners: number[][], cell: number[]) =>
  corners.some((corner) => corner.every((exponent, axis) => exponent <= (cell[axis] ?? 0)));

const upTo = (count: number) => [...Array(count).keys()];

function reach({ corners, previous }: Staircase): number {
  return Math.max(3, ...[...corners, ...previous].flat());
}

function inThePlane(svg: Svg, staircase: Staircase): void {
  const { names, corners, previous } = staircase;
  const last = reach(staircase) + 1;
  const edge = last * 1.1;
  const [x, y] = [scaleLinear([0, edge], [34, SIDE - 14]), scaleLinear([0, edge], [SIDE - 30, 18])];
  const region = (of: number[][]) =>
    of.map(([a = 0, b = 0]) => `M${x(a)} ${y(b)}H${x(edge)}V${y(edge)}H${x(a)}Z`).join("");
  svg.append("path").attr("class", "ideal gained").attr("d", region(corners));
  svg.append("path").attr("class", "ideal").attr("d", region(previous));
  const ticks = x.ticks(Math.min(last, 6)).filter(Number.isInteger);
  svg
    .append("g")
    .attr("class", "axis")
    .attr("transform", `translate(0,${y(0)})`)
    .call(axisBottom(x).tickValues(ticks).tickFormat(String).tickSize(0).tickPadding(10));
  svg
    .append("g")
    .attr("class", "axis")
    .attr("transform", `translate(${x(0)},0)`)
    .call(axisLeft(y).tickValues(ticks).tickFormat(String).tickSize(0).tickPadding(10));
  const cells = last <= MOST_DOTS ? upTo(last + 1).flatMap((a) => upTo(last + 1).map((b) => [a, b])) : [];
  const radius = Math.min(5, 40 / last);
  const dots = svg
    .append("g")
    .selectAll("circle")
    .data(cells)
    .join("circle")
    .attr("cx", ([a = 0]) => x(a))
    .attr("cy", ([, b = 0]) => y(b));
  dots
    .attr("class", (cell) => (covers(corners, cell) ? "covered" : "standard"))
    .attr("r", (cell) => (covers(corners, cell) ? 1.2 : radius));
  const squares = svg
    .append("g")
    .selectAll("rect")
    .data(corners)
    .join("rect")
    .attr("class", (corner) => (covers(previous, corner) ? "corner" : "corner gained"));
  squares
    .attr("x", ([a = 0]) => x(a) - 4.5)
    .attr("y", ([, b = 0]) => y(b) - 4.5)
    .attr("width", 9)
    .attr("height", 9);
  svg
    .append("text")
    .attr("class", "axis-name")
    .attr("x", SIDE - 2)
    .attr("y", y(0) + 16)
    .attr("text-anchor", "end")
    .text(names[0] ?? "");
  svg
    .append("text")
    .attr("class", "axis-name")
    .attr("x", x(0))
    .attr("y", 11)
    .attr("text-anchor", "middle")
    .text(names[1] ?? "");
}

/** One cube for each standard monomial, seen from the corner opposite the origin. */
function inSpace(svg: Svg, staircase: Staircase): void {
  const { names, corners, previous } = staircase;
  const size = Math.min(reach(staircase) + 1, MOST_CUBES);
  const unit = (SIDE * 0.47) / (size + 0.8);
  // Not quite isometric, so that no cube hides exactly behind another.
  const project = ([a = 0, b = 0, c = 0]: number[]) => [
    SIDE / 2 - 8 + unit * (0.92 * b - 0.76 * a),
    SIDE * 0.54 + unit * (0.5 * a + 0.36 * b - c),
  ];
  const polygon = (vertices: number[][]) => `M${vertices.map((vertex) => project(vertex).join()).join("L")}Z`;
  names.forEach((name, axis) => {
    const along = (length: number) => upTo(3).map((other) => (other === axis ? length : 0));
    svg
      .append("path")
      .attr("class", "zero-lines")
      .attr("d", polygon([along(0), along(size + 0.4)]));
    const [left = 0, top = 0] = project(along(size + 0.75));
    svg
      .append("text")
      .attr("class", "axis-name")
      .attr("x", left)
      .attr("y", top + 4)
      .attr("text-anchor", "middle")
      .text(name);
  });
  const cells = upTo(size).flatMap((a) => upTo(size).flatMap((b) => upTo(size).map((c) => [a, b, c])));
  for (const cell of cells.filter((each) => !covers(previous, each) || !covers(corners, each))) {
    const isLost = covers(corners, cell);
    for (const axis of upTo(3)) {
      const moved = (...axes: number[]) => cell.map((exponent, other) => exponent + Number(axes.includes(other)));
      const [goesOn, isAtEdge] = [!covers(isLost ? previous : corners, moved(axis)), cell[axis] === size - 1];
      if (goesOn && !isAtEdge) continue;
      const [first, second] = [(axis + 1) % 3, (axis + 2) % 3];
      const face = polygon([moved(axis), moved(axis, first), moved(axis, first, second), moved(axis, second)]);
      svg
        .append("path")
        .attr("class", isLost ? "face lost" : goesOn ? "face endless" : `face side-${axis}`)
        .attr("d", face);
    }
  }
}

export function drawStaircase(figure: HTMLElement, staircase: Staircase, say: Say): void {
  const isFlat = staircase.names.length === 2;
  const description = say(isFlat ? "picture.staircase" : "picture.staircase-3d");
  (isFlat ? inThePlane : inSpace)(createSvg(figure, description), staircase);
  addCaption(figure, description);
}
