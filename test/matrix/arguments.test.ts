// Calls from plain JavaScript, which the compiler has not seen.
import { cholesky, eigen, expm, leastSquares, lu, Matrix, matrix, schur, symmetricEigen, vector } from 'conformable';
import { expect, it } from 'vitest';

const a = matrix([
  [2, 1],
  [1, 3],
]);

it.each([
  ['lpNorm(p)', () => a.norm(1)],
  ['rowSum()', () => a.sum(0)],
  ['rowMean()', () => a.mean({ axis: 0 })],
  ['sup(rhs)', () => a.max(a)],
  ['mulTo(rhs, out)', () => a.mul(a, a)],
  ['cast(dtype)', () => a.clone('f32')],
  ['relativeEq', () => a.equals(a, 1e-9)],
  ['removeRows(i, n)', () => a.removeRow(0, 2)],
  ['applyMetricDistance', () => a.metricDistance(a, 1)],
  ["'C' is one argument too many", () => a.reshape(1, 4, 'C')],
  ["'f32' is one argument too many", () => Matrix.fromRows([a.row(0)], 'f32')],
  ['generalizedEigen(a, b)', () => eigen(a, a)],
  ['generalizedSymmetricEigen(k, m)', () => symmetricEigen(a, a)],
  ['expm(a.scale(t))', () => expm(a, 0.5)],
  ['true is one argument too many', () => cholesky(a, true)],
  ['a 2×2 matrix is one argument too many', () => lu(a, a)],
  ['got an array', () => leastSquares(a, a, Float64Array.of(1, 2))],
  ['qz(a, b)', () => schur(a, a)],
])('an argument that would be dropped is refused, and the message has %s', (advice, call) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(advice);
});

it('callbacks, undefined and unknown options still pass', () => {
  const v = vector([1, 2]);
  expect([v].map(Matrix.fromDiagonal)[0].get(1, 1)).toBe(2);
  expect(Array.from([v], Matrix.fromDiagonal)[0].get(1, 1)).toBe(2);
  expect([2].map(a.scale, a)[0].get(0, 0)).toBe(4);
  expect(a.compressRows(v.dot.bind(v)).toArray()).toEqual([[4, 7]]);
  expect([a, 1].filter(Matrix.isMatrix)).toHaveLength(1);
  expect([a].map(expm)).toEqual(Array.from([a], expm));
  expect(a.sum(undefined)).toBe(7);
  expect(symmetricEigen(a, { label: 'stiffness' }).eigenvalues.nrows).toBe(2);
});

it('a message quotes at most 80 characters', () => {
  expect(() => vector(['x'.repeat(1000)])).toThrow(`vector: '${'x'.repeat(79)}…' is not a number`);
});

it('every method refuses a seventh argument', () => {
  const members = Object.entries(Object.getOwnPropertyDescriptors(Matrix.prototype));
  const methods = members.filter(
    ([name, { value }]) => value && !['constructor', 'get', 'set', 'toJSON'].includes(name),
  );
  expect(methods.length).toBeGreaterThan(150);
  for (const [name] of methods) expect(() => a[name](...Array(7).fill(a)), name).toThrow('one argument too many');
});
