/** Our answers on both paths, judged by Singular. */

import { isDeepStrictEqual } from "node:util";

import { execute } from "../support/command.js";
import { startEngine } from "../support/engine.js";
import { randomSystem } from "./systems.js";

const BATCH = 25;
const METHODS = ["eigenvectors", "eigenvalues", "elimination"];

export const PRELUDE = `LIB "matrix.lib"; LIB "rootsmr.lib"; LIB "solve.lib"; option(redSB);
proc powerModulo(poly f, int e, ideal G) {
  if (e == 0) { return(poly(1)); }
  return(reduce(powerModulo(f, e div 2, G)^2 * f^(e mod 2), G));
}
proc sameElements(ideal A, ideal B) {
  A = simplify(A, 2); B = simplify(B, 2);
  int j, k, found;
  for (j = 1; j <= size(A); j++) { for (k = 1; k <= size(B); k++) { found = found + (A[j] == B[k]); } }
  return(size(A) == size(B) && found == size(A));
}
`;

export const inSingular = (text) => text.replace(/sqrt\(-?\d+\)(\*i)?|\bi\b/g, "s");

/** Singular prints `seed key value` for each fact. */
function script({ seed, field, vars, order, input }, { basis, solve }) {
  const say = (key, expression) => `"${seed} ${key}", ${expression};`;
  const ring = (name, ordering) =>
    `ring ${name}${seed} = ${field.ground},(${vars}),${ordering}; ${field.minpoly ? `minpoly = ${field.minpoly};` : ""}`;
  // Without poly(), Singular would take 1/2 for a division of integers.
  const generators = inSingular(input.join(",")).replace(/(\d+)\/(\d+)/g, "poly($1)/$2");
  const lines = [
    ring("r", order.singular),
    `ideal G = simplify(std(ideal(${generators})), 1);`,
    say("basis", `sameElements(G, ideal(${inSingular(basis.join(",")) || 0}))`),
    say("dimension", "dim(G)"),
  ];
  if (solve.dimension !== 0) return lines.join("\n");
  lines.push(say("count", "vdim(G)"), ring("d", "dp"), `ideal G = std(imap(r${seed}, G));`);
  if (field.size) {
    lines.push(
      say("inField", `vdim(std(G + ideal(${vars.map((x) => `powerModulo(${x}, ${field.size}, G) - ${x}`)})))`),
    );
    const local = ({ coordinates }, k) =>
      `ideal M = ${vars.map((x, v) => `${x}-(${coordinates[v].exact})`)};\n${say(`at${k}`, `vdim(std(G + ideal(${vars.map((_, v) => `powerModulo(M[${v + 1}], vdim(G), G)`)})))`)} kill M;`;
    return [...lines, ...solve.solutions.map(local)].join("\n");
  }
  if (!field.minpoly) lines.push(say("real", "nrRootsDeterm(G)"));
  // A form that failed to separate would merge points, and show as a disagreement.
  lines.push(
    `matrix M = matmult(${vars.map((x, v) => `${[1, 1009, 1000003][v]}*${x}`).join("+")}, qbase(G), G);`,
    "list L = factorize(det(x * unitmat(nrows(M)) - M), 2);",
    `for (n = 1; n <= size(L[1]); n++) { ${say("component", "deg(L[1][n]), L[2][n]")} }`,
  );
  // The generator s is one more unknown, and 1 over ℚ. Our points are those where it is the principal root.
  const unknowns = [...vars, "s"];
  const coordinate = (k) => `SOL[n][${k + 1}]`;
  lines.push(
    `ring c${seed} = 0,(${unknowns}),dp;`,
    `def s${seed} = solve(radical(ideal(${generators}, ${field.minpoly ?? "s-1"})), 30, 0, 200, "nodisplay"); setring s${seed};`,
    `for (n = 1; n <= size(SOL); n++) { ${say("point", unknowns.map((_, k) => `repart(${coordinate(k)}), impart(${coordinate(k)})`).join())} }`,
  );
  return lines.join("\n");
}

/** How many of our points are Singular's to twelve digits, each used once, and how many it has. */
function matchPoints(solutions, facts) {
  const all = facts.filter(([key]) => key === "point").map(([, ...parts]) => parts.map(Number));
  const theirs = all.filter((parts) => parts.at(-2) + parts.at(-1) > 0);
  const total = theirs.length;
  const isClose = (ours, parts) =>
    ours.every(
      ({ re, im }, k) => Math.hypot(re - parts[2 * k], im - parts[2 * k + 1]) <= 1e-12 * Math.hypot(re, im) + 1e-25,
    );
  for (const { coordinates } of solutions) {
    const match = theirs.findIndex((parts) => isClose(coordinates, parts));
    if (match >= 0) theirs.splice(match, 1);
  }
  return { matched: total - theirs.length, total };
}

function judged(system, { solve }, facts) {
  const fact = (key) => Number(facts.find(([own]) => own === key)?.[1]);
  const checks = [
    ["basis", 1, fact("basis")],
    ["dimension", solve.dimension, fact("dimension")],
  ];
  if (solve.dimension === 0) {
    const multiplicities = solve.solutions.map(({ multiplicity }) => multiplicity);
    const expected = facts
      .filter(([key]) => key === "component")
      .flatMap(([, points, multiplicity]) => Array(Number(points)).fill(Number(multiplicity)));
    checks.push(["count", solve.count, fact("count")]);
    if (system.field.size)
      checks.push(
        ["points", multiplicities.length, fact("inField")],
        ["multiplicities", multiplicities, multiplicities.map((_, k) => fact(`at${k}`))],
      );
    else {
      const { matched, total } = matchPoints(solve.solutions, facts);
      checks.push(
        ["multiplicities", multiplicities.sort(), expected.sort()],
        ["coordinates", [solve.solutions.length, matched], [total, total]],
      );
    }
    if (system.field.name === "QQ")
      checks.push(["real", solve.solutions.filter(({ real }) => real).length, fact("real")]);
  }
  return checks
    .filter(([, ours, theirs]) => !isDeepStrictEqual(ours, theirs))
    .map(([what, ours, theirs]) => `${what}: ours ${ours}, Singular's ${theirs}`);
}

async function answers(engine, { seed, field, vars, order, input }) {
  const request = { input: input.join("\n"), vars: vars.join(), field: field.name, order: order.name };
  const both = async (more) => {
    const results = [];
    for (const algorithm of [more.task === "groebner" && seed % 4 === 0 ? "rounds" : "improved", "fast"]) {
      results.push({
        ...(await engine.call("answer", { ...request, ...more, algorithm }, algorithm !== "fast")).result,
        proof: undefined,
      });
    }
    return results;
  };
  const [bases, solved] = [await both({ task: "groebner" }), await both({ task: "solve", method: METHODS[seed % 3] })];
  const faults = [bases, solved]
    .filter(([lesson, fast]) => !isDeepStrictEqual(lesson, fast))
    .map(() => "the lesson path and the fast path differ");
  return { basis: bases[0].basis, solve: solved[0], faults };
}

/** Resolves to the disagreements, and to a count of the kinds of system that were met. */
export async function compare(firstSeed, count, onBatch = () => {}) {
  const [faults, met] = [[], {}];
  let engine = await startEngine(60);
  for (let start = firstSeed; start < firstSeed + count; start += BATCH) {
    const cases = [];
    for (let seed = start; seed < Math.min(start + BATCH, firstSeed + count); seed++) {
      const system = randomSystem(seed);
      try {
        cases.push([system, await answers(engine, system)]);
      } catch (error) {
        faults.push(`seed ${seed}: ${error.message}`);
        await engine.close();
        engine = await startEngine(60);
      }
    }
    const input = `${PRELUDE} int n;\n${cases.map(([system, ours]) => script(system, ours)).join("\n")}\nquit;\n`;
    const { stdout, error } = execute(process.env.SINGULAR ?? "Singular", ["-q", "--no-warn", "--no-rc"], {
      input,
      timeout: 60_000,
    });
    if (error) faults.push(`Singular, from seed ${start}: ${error.message}`);
    const printed = (stdout ?? "").split("\n").map((line) => line.trim().split(/\s+/));
    for (const [system, ours] of cases) {
      const facts = printed.filter(([seed]) => seed === String(system.seed)).map((words) => words.slice(1));
      faults.push(
        ...[...ours.faults, ...judged(system, ours, facts)].map(
          (fault) => `seed ${system.seed}: ${fault} in ${JSON.stringify(system)}`,
        ),
      );
      const { dimension, count: total, distinct } = ours.solve;
      const kind =
        dimension < 0
          ? "no solution"
          : dimension > 0
            ? "infinitely many"
            : total === distinct
              ? "radical"
              : "not radical";
      met[kind] = (met[kind] ?? 0) + 1;
    }
    onBatch(start + cases.length - firstSeed, faults.length);
  }
  await engine.close();
  return { faults, met };
}
