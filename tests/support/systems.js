/** The standard families of hard systems. */

const range = (count) => [...Array(count).keys()];

/** In n + 1 variables, with 2ⁿ solutions. */
export function katsura(n) {
  const vars = range(n + 1).map((k) => `x${k}`);
  const equation = (m) => {
    const counts = new Map();
    for (let l = -n; l <= n; l++) {
      const [a, b] = [Math.abs(l), Math.abs(m - l)].sort((p, q) => p - q);
      const product = a === b ? `x${a}^2` : `x${a}*x${b}`;
      if (b <= n) counts.set(product, (counts.get(product) ?? 0) + 1);
    }
    return `${[...counts].map(([product, count]) => `${count}*${product}`).join("+")}-x${m}`;
  };
  return { name: `katsura-${n}`, vars, input: [`${vars.join("+2*")}-1`, ...range(n).map(equation)] };
}

export function cyclic(n) {
  const vars = range(n).map((k) => `x${k}`);
  const product = (start, length) =>
    range(length)
      .map((k) => vars[(start + k) % n])
      .join("*");
  const sums = range(n - 1).map((k) =>
    range(n)
      .map((start) => product(start, k + 1))
      .join("+"),
  );
  return { name: `cyclic-${n}`, vars, input: [...sums, `${vars.join("*")}-1`] };
}

export function noon(n) {
  const vars = range(n).map((k) => `x${k}`);
  const equation = (x) => `${vars.flatMap((y) => (y === x ? [] : `10*${x}*${y}^2`)).join("+")}-11*${x}+10`;
  return { name: `noon-${n}`, vars, input: vars.map(equation) };
}

/** Morgan's economic model, with 2ⁿ⁻² solutions. */
export function eco(n) {
  const vars = range(n).map((k) => `x${k}`);
  const terms = (k) => [vars[k], ...range(n - k - 2).map((i) => `${vars[i]}*${vars[i + k + 1]}`)];
  const equation = (k) => `${terms(k).join(`*${vars.at(-1)}+`)}*${vars.at(-1)}-${k + 1}`;
  return { name: `eco-${n}`, vars, input: [...range(n - 1).map(equation), `${vars.slice(0, -1).join("+")}+1`] };
}

/** The proper colourings of a graph, by the nth roots of unity. */
export function colourings(name, edges, n) {
  const vars = range(1 + Math.max(...edges.flat())).map((k) => `x${k}`);
  // msolve misreads a variable that is repeated in a product.
  const power = (x, k) => (k === 0 ? [] : [`${x}^${k}`]);
  const differ = ([a, b]) => range(n).map((k) => [...power(vars[a], k), ...power(vars[b], n - 1 - k)].join("*"));
  return { name, vars, input: [...vars.map((x) => `${x}^${n}-1`), ...edges.map((edge) => differ(edge).join("+"))] };
}

/** The sum of every monomial up to a degree, each with the next coefficient. */
export function dense(vars, degree, coefficient) {
  const monomials = ([x, ...rest], left) =>
    x === undefined
      ? [""]
      : range(left + 1).flatMap((k) => monomials(rest, left - k).map((tail) => (k > 0 ? `*${x}^${k}` : "") + tail));
  return monomials(vars, degree)
    .map((monomial) => coefficient() + monomial)
    .join("+")
    .replaceAll("+-", "-");
}

/** Far beyond any test's patience. */
export const ENDLESS = cyclic(10).input.join("\n");
