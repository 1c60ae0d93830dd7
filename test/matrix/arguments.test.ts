// Calls from plain JavaScript, which the compiler has not seen.
import { cholesky, eigen, expm, leastSquares, lu, Matrix, matrix, schur, symmetricEigen, vector } from 'conformable';
import { mapValues } from 'lodash';
import { expect, it } from 'vitest';

const a = matrix([
  [2, 1],
  [1, 3],
]);

it.each([
  ['lpNorm(p)', () => a.norm(1)],
  ['lpNorm(p)', () => a.normalize(1)],
  ['rowSum()', () => a.sum(0)],
  ['rowProduct()', () => a.product('row')],
  ['rowMean()', () => a.mean({ axis: 0 })],
  ['rowVariance()', () => a.variance(1)],
  ['rowSum()', () => a.sum([0], true)],
  ['{ ddof }', () => a.columnVariance({ ddof: 1 })],
  ['transpose()', () => a.reshape(1, 4, 'C')],
  ['addTo(rhs, out)', () => a.add(a, a, a)],
  ['rowMax()', () => a.max(a)],
  ['rowMin()', () => a.min(0)],
  ['mulTo(rhs, out)', () => a.mul(a, a)],
  ['addTo(rhs, out)', () => a.add(a, a)],
  ['relativeEq', () => a.equals(a, 1e-9)],
  ['view(…).diagonal()', () => a.diagonal(1)],
  ['fillLowerTriangle', () => a.upperTriangle(1)],
  ['setDiagonal(v)', () => Matrix.fromDiagonal([1], -1)],
  ['complex(re, im)', () => a.toComplex().set(0, 0, 1, 2)],
  ['generalizedEigen(a, b)', () => eigen(a, a)],
  ['generalizedSymmetricEigen(k, m)', () => symmetricEigen(a, a)],
  ['expm(a.scale(t))', () => expm(a, 0.5)],
  ['upper factor', () => cholesky(a, false)],
  ['got an array', () => leastSquares(a, a, Float64Array.of(1, 2))],
  ['qz(a, b)', () => schur(a, a)],
])('a call as another library takes it is refused, and the message has %s', (advice, call) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(advice);
});

it('any other surplus argument is ignored', () => {
  for (const surplus of [1, true, 'lu', a]) expect(a.solve(a, surplus)).toEqual(a.solve(a));
  expect([a.solve, a.axpy, Matrix.random, a.toString].map((f) => f.length)).toEqual([1, 2, 2, 0]);
});

it.each([lu, cholesky, expm, Matrix.fromDiagonal])('%o serves the callers that add a key', (f) => {
  const m = f === Matrix.fromDiagonal ? a.diagonal() : a;
  const results = [mapValues({ m }, f).m, Array.from([m], f)[0], [m].map(f)[0]];
  for (const result of results) expect(JSON.stringify(result)).toBe(JSON.stringify(f(m)));
});

it.each(['sum', 'norm', 'max', 'trace', 'clone', 'inverse'])('a bound %s serves Array.from and an event', (name) => {
  const bound = a[name].bind(a);
  expect(Array.from({ length: 2 }, bound)).toEqual([bound(), bound()]);
  for (const event of [new Event('change'), { type: 'change' }]) expect(bound(event)).toEqual(bound());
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
