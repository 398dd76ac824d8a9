/** Answers that come by F4, by conversion and by linear algebra modulo primes, judged by Singular. */

import { isDeepStrictEqual } from "node:util";

import { execute } from "../../support/command.js";
import { startEngine } from "../../support/engine.js";
import { inSingular, PRELUDE } from "../compare.js";
import { largeSystem } from "./systems.js";

const PEER_SECONDS = 20;

/** In characteristic zero, counts are compared modulo this. It has a square root of each radicand that is drawn. */
const PRIME = 536870641;

const ring = (name, { ground, minpoly }, vars, order) =>
  `ring ${name} = ${ground},(${vars}),${order}; ${minpoly ? `minpoly = ${minpoly};` : ""}`;

function basisScript({ task, field, vars, order, input, drop }, { basis }) {
  const ours = `ideal(${inSingular(basis.join(",")) || 0})`;
  const lines = [ring("d", field, vars, "dp"), `ideal G = std(ideal(${inSingular(input.join(","))}));`];
  if (task === "eliminate") lines.push(`G = eliminate(G, ${vars.slice(0, drop).join("*")});`);
  const kept = vars.slice(drop ?? 0);
  lines.push(ring("k", field, kept, "dp"), "ideal G = std(imap(d, G)); int isFinite = dim(G) == 0;");
  lines.push(ring("r", field, kept, order.singular), "ideal G;");
  lines.push("if (isFinite) { G = fglm(k, G); } else { G = groebner(imap(k, G)); }");
  return [...lines, `"basis", sameElements(simplify(interred(G), 1), ${ours});`];
}

/** With the root of the radicand as `s`. */
const modularRing = (name, { minpoly }, vars, order) =>
  `${ring(name, { ground: PRIME }, vars, order)} ${minpoly ? `poly s = x - factorize(${minpoly.replace("s", "x")}, 1)[1];` : ""}`;

/** Over ℚ(√d), Singular's change of order takes minutes, so it is done modulo the prime. */
function conversionScript({ field, vars, input }, { basis }) {
  return [
    `${modularRing("d", field, vars, "dp")} ideal G = std(ideal(${inSingular(input.join(","))}));`,
    `${ring("r", { ground: PRIME }, vars, "lp")} poly s = imap(d, s);`,
    `"basis", sameElements(simplify(fglm(d, G), 1), ideal(${inSingular(basis.join(","))}));`,
  ];
}

function finiteFieldScript({ field, vars, input }, { solutions = [] }) {
  const powers = (bases, exponent) => `vdim(std(G + ideal(${bases.map((f) => exponent(f))})))`;
  const local = ({ coordinates }) =>
    powers(
      vars.map((x, v) => `${x}-(${coordinates[v].exact})`),
      (f) => `powerModulo(${f}, vdim(G), G)`,
    );
  return [
    ring("d", field, vars, "dp"),
    `ideal G = std(ideal(${input}));`,
    // A high power of Frobenius kills just the nilpotents. Singular's `radical` fails on some ideals over GF(pᵏ).
    `int e = ${field.size}; while (e < vdim(G)) { e = e * ${field.size}; } ideal B = kbase(G); int k;`,
    "for (k = 1; k <= ncols(B); k++) { B[k] = powerModulo(B[k], e, G); }",
    `"count", vdim(G); "distinct", size(std(module(coeffs(B, kbase(G)))));`,
    `"points", ${powers(vars, (x) => `powerModulo(${x}, ${field.size}, G) - ${x}`)};`,
    ...solutions.map((point) => `"multiplicity", ${local(point)};`),
  ];
}

function countingScript({ field, vars, input }) {
  return [
    modularRing("d", field, vars, "dp"),
    `ideal G = std(ideal(${inSingular(input.join(","))}));`,
    `"count", vdim(G); "distinct", vdim(std(radical(G))); "points", vdim(std(radical(G)));`,
    `matrix M = matmult(${vars.map((x, v) => `${[1, 1009, 1000003][v]}*${x}`).join("+")}, qbase(G), G);`,
    "list L = factorize(charpoly(M), 2); int n, k;",
    `for (n = 1; n <= size(L[1]); n++) { for (k = 1; k <= deg(L[1][n]); k++) { "multiplicity", L[2][n]; } }`,
  ];
}

/** Singular substitutes our decimals: each equation must be smaller there than at a point a little way off. */
function residualScript({ field, vars, input }, { solutions }) {
  const radicand = /\((-?\d+)\)/.exec(field.minpoly ?? "(1)")[1];
  const root = `${Math.sqrt(Math.abs(radicand))}${radicand < 0 ? "*I" : ""}`;
  const decimal = (text) => `number(${text.includes(".") ? text : text.replace(/^-?\d+/, "$&.0")})`;
  const at = (coordinates, shift) =>
    coordinates.map(({ re, im }, v) => `(${decimal(re)}+${decimal(im)}*I)*(1+${shift}*${v + 1})+${shift}*${v + 2}`);
  return [
    `ring c = (complex,200,I),(${vars}),dp; number s = ${root}; int step;`,
    `for (step = 1; step <= 5; step++) { s = (s + (${radicand}) / s) / 2; }`,
    `ideal F = ${inSingular(input.join(","))}; map near, far; int isSmall;`,
    "proc squared(ideal A) { number t; for (int j = 1; j <= ncols(A); j++) { t = t + repart(leadcoef(A[j]))^2 + impart(leadcoef(A[j]))^2; } return(t); }",
    ...solutions.map(
      ({ coordinates }) =>
        `near = c, ${at(coordinates, "0")}; far = c, ${at(coordinates, "number(1.0e-11)")};
         "residual", 100 * squared(near(F)) < squared(far(F));`,
    ),
  ];
}

function script(system, result) {
  const { task, field, order, vars, input } = system;
  if (task === "solve" && field.size) return finiteFieldScript(system, result);
  if (task === "solve") return [...countingScript(system), ...residualScript(system, result)];
  const isConverted = task === "groebner" && field.minpoly && order.name === "lex" && input.length === vars.length;
  return isConverted ? conversionScript(system, result) : basisScript(system, result);
}

function judged(system, result) {
  const [isSolve, lines] = [system.task === "solve", script(system, result)];
  const { stdout, error } = execute(process.env.SINGULAR ?? "Singular", ["-q", "--no-warn", "--no-rc"], {
    input: `${PRELUDE} LIB "linalg.lib"; LIB "primdec.lib";\n${lines.join("\n")}\nquit;\n`,
    timeout: 1000 * PEER_SECONDS,
  });
  if (error) return undefined;
  if (stdout.includes("?")) return [`Singular: ${stdout.slice(0, 300)}`];
  const facts = (key) => [...stdout.matchAll(new RegExp(`^${key} (.*)$`, "gm"))].map(([, value]) => Number(value));
  const { count, distinct, solutions = [] } = result;
  const multiplicities = solutions.map(({ multiplicity }) => multiplicity);
  const places = new Set(solutions.map(({ coordinates }) => JSON.stringify(coordinates)));
  const inOrder = (list) => (system.field.size ? list : list.toSorted());
  const checks = !isSolve
    ? [["basis", [1], facts("basis")]]
    : [
        ["count", [count], facts("count")],
        ["distinct", [distinct], facts("distinct")],
        ["points", [places.size], facts("points")],
        ["multiplicities", inOrder(multiplicities), inOrder(facts("multiplicity"))],
        ["residuals", system.field.size ? [] : solutions.map(() => 1), facts("residual")],
      ];
  return checks
    .filter(([, ours, theirs]) => !isDeepStrictEqual(ours, theirs))
    .map(([what, ours, theirs]) => `${what}: ours ${ours}, Singular's ${theirs}`);
}

async function kindOf(engine, request, result) {
  if (request.task === "groebner") return "basis";
  if (request.task === "solve") return result.count > result.distinct ? "repeated points" : "points";
  const { announcement } = await engine.call("step", request, [2], "alone");
  return announcement.includes("weights") ? "block order" : "elimination";
}

/** Resolves to the disagreements, and to a count of the kinds of system that were judged. */
export async function compareLarge(firstSeed, count) {
  const [faults, met, engine] = [[], {}, await startEngine(60)];
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const system = largeSystem(seed);
    const { task, field, vars, order, input, drop } = system;
    const request = { task, input: input.join("\n"), vars: vars.join(), field: field.name, order: order.name };
    if (drop) request.drop = vars.slice(0, drop).join();
    try {
      const { result } = await engine.call("answer", request, false);
      const found = task === "solve" && result.dimension !== 0 ? undefined : judged(system, result);
      faults.push(...(found ?? []).map((fault) => `seed ${seed}: ${fault} in ${JSON.stringify(system)}`));
      const kind = found ? await kindOf(engine, request, result) : "not judged";
      met[kind] = (met[kind] ?? 0) + 1;
    } catch (error) {
      faults.push(`seed ${seed}: ${error.message}`);
    }
  }
  await engine.close();
  return { faults, met };
}
