// Every route of a product, at sizes on both sides of each change of method.
import { Matrix } from 'conformable';
import { describe, expect, it } from 'vitest';
import { onBothBackends } from '../support/backends.js';
import { seeded } from '../support/random.js';

// prettier-ignore
const SHAPES = [
  [6, 6, 6], [7, 6, 6], [10, 10, 10], [22, 23, 22], [33, 32, 3], [261, 5, 7], [5, 259, 6],
  [3, 3, 5467], [3, 5467, 3], [5467, 3, 3], [8193, 3, 1], [1, 3, 8193], [190, 1, 190], [371, 365, 1], [40, 0, 900],
];

function filled(nrows, ncols, dtype, entry) {
  const m = Matrix.zeros(nrows, ncols, dtype);
  const parts = m.asSlice();
  for (let k = 0; k < parts.length; k++) parts[k] = entry();
  return m;
}

function naiveProduct(a, b, width) {
  const [x, y, { nrows: m, ncols: depth }] = [a.asSlice(), b.asSlice(), a];
  const z = new x.constructor(width * m * b.ncols);
  for (let j = 0; j < b.ncols; j++) {
    for (let k = 0; k < depth; k++) {
      for (let i = 0; i < m; i++) {
        const [p, q, r] = [width * (i + k * m), width * (k + j * depth), width * (i + j * m)];
        z[r] += x[p] * y[q] - (width === 2 ? x[p + 1] * y[q + 1] : 0);
        if (width === 2) z[r + 1] += x[p] * y[q + 1] + x[p + 1] * y[q];
      }
    }
  }
  return z;
}

const firstDifference = (m, wanted) => m.asSlice().findIndex((x, k) => !Object.is(x, wanted[k]));

describe.each(['f64', 'f32', 'c128', 'c64'])('a product in %s', (dtype) => {
  it.each(SHAPES)('of %i×%i by %i columns is exact on small integers', (m, k, n) => {
    const random = seeded(m + n);
    const entry = () => Math.floor(9 * random()) - 4;
    const [a, b] = [filled(m, k, dtype, entry), filled(k, n, dtype, entry)];
    expect(firstDifference(a.mul(b), naiveProduct(a, b, dtype[0] === 'c' ? 2 : 1))).toBe(-1);
  });

  it.each(SHAPES)('of %i×%i by %i columns has the same bits from any storage and back end', (m, k, n) => {
    const random = seeded(k);
    const [a, b] = [filled(m, k, dtype, random), filled(k, n, dtype, random)];
    const [simd, js] = onBothBackends(() => a.mul(b));
    const out = filled(m + 1, n, dtype, () => NaN).rowsMut(1, m);
    const others = [js, a.clone().mul(b.clone()), a.transpose().trMul(b), a.mulTo(b, out).clone()];
    expect(others.map((other) => firstDifference(other, simd.asSlice()))).toEqual([-1, -1, -1, -1]);
  });
});
