/** Seeded systems that are too large for the textbook's routes, and small enough for Singular. */

import { dense } from "../../support/systems.js";
import { FIELDS, generator } from "../systems.js";

const WIDE = [2147483647, 536870909, 268435399].map((p) => ({ name: `GF(${p})`, ground: String(p), size: p }));
const [LEX, GREVLEX] = [
  { name: "lex", singular: "lp" },
  { name: "grevlex", singular: "dp" },
];

/** Each gives a task, its variables, and the degrees of its dense equations or the equations themselves. */
const SHAPES = [
  ({ pick }) => ({
    task: "groebner",
    order: GREVLEX,
    vars: "xyzw",
    degrees: pick([
      [2, 2, 2, 3],
      [3, 3, 2],
      [2, 2, 2, 2, 2],
    ]),
  }),
  ({ pick }) => ({
    task: "groebner",
    order: LEX,
    vars: "xyz",
    degrees: pick([
      [3, 2],
      [3, 3],
      [4, 2],
    ]),
  }),
  ({ pick }) => ({
    task: "groebner",
    order: LEX,
    vars: "xyz",
    degrees: pick([
      [3, 3, 3],
      [4, 4, 2],
    ]),
  }),
  ({ pick }) => ({ task: "eliminate", order: LEX, drop: 2, vars: pick(["uvxy", "uvxyz"]), degrees: [2, 2, 2] }),
  ({ pick }) => ({
    task: "eliminate",
    order: LEX,
    drop: 1,
    vars: "uxyz",
    degrees: pick([
      [2, 2],
      [2, 2, 2],
      [3, 2, 2, 3],
    ]),
  }),
  ({ pick }) => ({
    task: "solve",
    ...pick([
      { vars: "xy", degrees: [6, 7] },
      { vars: "xyz", degrees: [3, 3, 4] },
      { vars: "x", degrees: [70] },
    ]),
  }),
  ({ between }, f) => ({
    task: "solve",
    vars: "xy",
    input: [`(${f("xy", 2)})^${between(2, 3)}*(${f("xy", 2)})`, `(${f("xy", 2)})^${between(1, 2)}*(${f("xy", 3)})`],
  }),
  // Symmetric, so that no variable separates the points.
  (_, f) => {
    const [p, q] = [f("t", 3), f("t", 2)];
    const at = (g, x) => g.replaceAll("t", x);
    return {
      task: "solve",
      vars: "xyz",
      input: ["xyz", "yzx", "zxy"].map(([a, b, c]) => `${at(p, a)}+${at(q, b)}+${at(q, c)}`),
    };
  },
];

const BY_FRACTIONS = [6, 7];

export function largeSystem(seed) {
  const random = generator(seed);
  const { between, pick } = random;
  // Over ℚ(√d), repeated points and the search for a separating form go by fractions, which is too slow here.
  const drawn = pick(pick([...FIELDS, WIDE]));
  const field = drawn.minpoly && BY_FRACTIONS.includes(seed % SHAPES.length) ? FIELDS[0][0] : drawn;
  // Some terms are missing, which makes solutions at infinity and falls in degree.
  const gaps = pick([0, 0, 2]);
  const coefficient = () => {
    const plain = between(0, 9) < gaps ? 0 : pick([-1, 1]) * between(1, 9);
    return field.generator && between(0, 5) === 0 ? `(${plain}+${field.generator})` : plain;
  };
  const polynomial = (vars, degree) => dense([...vars], degree, coefficient);
  const { vars, degrees, ...shape } = SHAPES[seed % SHAPES.length](random, polynomial);
  return { seed, field, order: GREVLEX, vars: [...vars], input: degrees?.map((d) => polynomial(vars, d)), ...shape };
}
