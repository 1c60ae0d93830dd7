// Checks a result before it is timed, by applying both sides of its identity to a random vector (Freivalds).
import { randomArray, tabulate, transpose } from './arrays.mjs';

function apply({ rows, cols, re, im }, x) {
  const y = tabulate(
    rows,
    1,
    () => 0,
    () => 0,
  );
  for (let j = 0; j < cols; j++) {
    for (let i = 0, at = rows * j; i < rows; i++, at++) {
      y.re[i] += re[at] * x.re[j] - (im?.[at] ?? 0) * x.im[j];
      y.im[i] += re[at] * x.im[j] + (im?.[at] ?? 0) * x.re[j];
    }
  }
  return y;
}

function diagonal({ re, im }) {
  const on = (parts) => (i, j) => (i === j ? (parts?.[i] ?? 0) : 0);
  return tabulate(re.length, re.length, on(re), on(im));
}

const identity = (n) => tabulate(n, n, (i, j) => +(i === j));
const product = ({ a, b }, { c }) => [[[a, b], [c]]];

/** For each operation, pairs of products that must be equal. */
const IDENTITIES = {
  mul: product,
  mulTo: product,
  complexMul: product,
  complexDiv: ({ a, b }, { c }) => [[[c, b], [a]]],
  inverse: ({ a }, { c }) => [[[a, c], [identity(a.rows)]]],
  solve: ({ a, b }, { c }) => [[[a, c], [b]]],
  cholesky: ({ a }, { l }) => [[[l, transpose(l)], [a]]],
  qr: ({ a }, { q, r }) => [[[q, r], [a]]],
  svd: ({ a }, { u, values, vh }) => [[[u, diagonal(values), vh], [a]]],
  symmetricEigen: ({ a }, { values, vectors }) => [[[vectors, diagonal(values), transpose(vectors)], [a]]],
  eigen: ({ a }, { values, vectors }) => [
    [
      [a, vectors],
      [vectors, diagonal(values)],
    ],
  ],
  qz: ({ a, b }, { q, s, t, z }) => [
    [[q, s, transpose(z)], [a]],
    [[q, t, transpose(z)], [b]],
  ],
  generalizedEigen: ({ a, b }, { alpha, beta, vectors }) => [
    [
      [a, vectors, diagonal(beta)],
      [b, vectors, diagonal(alpha)],
    ],
  ],
};

export function verify({ op, dtype }, inputs, result) {
  for (const sides of IDENTITIES[op](inputs, result)) {
    const probe = randomArray(sides[0].at(-1).cols, 1, true);
    const [x, y] = sides
      .map((factors) => factors.reduceRight((v, m) => apply(m, v), probe))
      .map(({ re, im }) => [...re, ...im]);
    const error = Math.hypot(...x.map((part, k) => part - y[k])) / Math.hypot(...y);
    if (!(error < (dtype === 'f32' ? 1e-4 : 1e-9))) throw new Error(`wrong result: relative error ${error}`);
  }
}
