import { cholesky, complex, jacobian, Matrix, matrix, ShapeError, vector } from 'conformable';
import { expect, it } from 'vitest';
import { epsilonOf, FLOAT_TYPES, randomMatrix, seeded } from '../support/random.js';

const slopeOf = (f, x) => jacobian((p) => vector([f(p.x)]), vector([x])).x;

it.each(FLOAT_TYPES)('differentiates A·(x∘x) at a view of %s', (dtype) => {
  const random = seeded(5);
  const [a, x] = [randomMatrix(random, 4, 3, dtype), randomMatrix(random, 5, 2, dtype).view(1, 1, 3, 1)];
  const slope = jacobian((p) => a.mul(p.componentMul(p)), x);
  expect(slope.dtype).toBe(dtype);
  expect(slope.metricDistance(a.mul(Matrix.fromDiagonal(x.scale(2))))).toBeLessThan(32 * epsilonOf(dtype) ** (2 / 3));
});

it.each([
  ['a large entry', Math.log, 6.4e6, 1 / 6.4e6],
  ['a tiny entry', Math.log, 1e-200, 1e200],
  ['an entry of 0', Math.exp, 0, 1],
  ['what rounding has left of a 0', (x) => Math.exp(x), 1e-17, 1],
  ['the same in a residual', (x) => Math.exp(x) - 1, 1e-17, 1],
  ['a small entry of a function on a larger scale', (x) => Math.sin(1 + x), 1e-9, Math.cos(1 + 1e-9)],
  ['a near beacon, far from the origin', (x) => Math.hypot(x - 6.4e6, 4), 6.4e6 + 3, 0.6],
  ['a fast wave, far from the origin', Math.sin, 1e6, Math.cos(1e6)],
  ['a wave on a ramp', (x) => x + Math.sin(x), 1005, 1 + Math.cos(1005)],
  ['a fine scale at 0', (x) => Math.exp(1e7 * x), 0, 1e7],
  ['a far satellite', (x) => Math.hypot(x - 1.2e7, 1.6e7), 0, -0.6],
  ['the same in a residual', (x) => Math.hypot(x - 1.2e7, 1.6e7) - 2e7, 0, -0.6],
  ['the edge of a domain', (x) => Math.sqrt(1 - x), 1 - 2 ** -20, -512],
  ['the edge of a domain where f throws', (x) => cholesky(matrix([[1 - x]])).l.x, 1 - 2 ** -20, -512],
])('finds a step for %s', (_, f, x, slope) => {
  expect(Math.abs(slopeOf(f, x) / slope - 1)).toBeLessThan(2e-8);
});

it.each([
  ['a constant', () => 5, 2],
  ['a maximum', Math.cos, 0],
  ['a point beside a maximum', (x) => Math.cos(x + 1e-3) + 1e-3 * x, 1e-14],
  ['a flat spot on a ramp', (x) => x ** 3 / (1 + x * x), 0],
  ['the flat side of a hinge', (x) => Math.max(0, x - 1), 0.5],
  ['the same, close to a raised hinge', (x) => 1e3 + Math.max(0, x - 1), 0.999],
])('finds almost no slope at %s', (_, f, x) => {
  expect(Math.abs(slopeOf(f, x))).toBeLessThan(1e-9);
});

it.each([
  ['a far satellite that is almost overhead', 'f64', (x) => Math.hypot(x + 2e4, 2e7), 0.02, 1e-3],
  ['a time in milliseconds', 'f64', (x) => 1.7e12 + x, 0, 1],
  ['an offset in single precision', 'f32', (x) => 1e5 + x, 0.02, 1],
])('finds the slope that rounding hides at the first step, for %s', (_, dtype, f, x, slope) => {
  const found = jacobian((p) => vector([f(p.x)], dtype), vector([x], dtype)).x;
  expect(Math.abs(found / slope - 1)).toBeLessThan(1e-3);
});

it('does not depend on the units of an entry or an output', () => {
  const f = ({ x, y }) => vector([x * y * y, Math.sin(x) / y]);
  const [x, inner, outer] = [vector([0.7, 1.3]), vector([2 ** -60, 2 ** 40]), vector([2 ** 90, 2 ** -70])];
  const scaled = jacobian((p) => f(p.componentDiv(inner)).componentMul(outer), x.componentMul(inner));
  expect(scaled.componentMul(inner.transpose().broadcast(2, 2)).componentDiv(outer.broadcast(2, 2)).toArray()).toEqual(
    jacobian(f, x).toArray(),
  );
});

it('calls an ordinary function four times for each entry, and once more', () => {
  let calls = 0;
  jacobian((p) => (calls++, vector([p.x * p.y, p.z * p.z])), vector([1, 2, 3]));
  expect(calls).toBe(13);
});

it('lets f write to its argument and use its result again', () => {
  const [x, out] = [vector([1, 2]), Matrix.zeros(2, 1)];
  const slope = jacobian((p) => (p.scaleMut(3), out.copyFrom(p), out), x);
  expect(slope.metricDistance(Matrix.identity(2).scale(3))).toBeLessThan(1e-9);
  expect([...x]).toEqual([1, 2]);
});

it('takes the entry type of f, and empty vectors', () => {
  const slope = jacobian((p) => vector([complex(0, p.x).exp()]), vector([0]));
  expect(slope.metricDistance(vector([complex(0, 1)]))).toBeLessThan(1e-9);
  expect(jacobian(() => vector([1, 2]), Matrix.zeros(0, 1)).shape).toEqual([2, 0]);
  expect(jacobian(() => Matrix.zeros(0, 1), vector([1, 2])).shape).toEqual([0, 2]);
});

it.each([
  [TypeError, 'expected a function', () => jacobian(vector([1]), (x) => x)],
  [TypeError, 'expected a matrix, got 1', () => jacobian((p) => p.x, vector([1]))],
  [RangeError, 'entry 0 of x is Infinity', () => slopeOf(Math.atan, Infinity)],
  [RangeError, 'entry 0 of f(x) is -Infinity', () => slopeOf(Math.log, 0)],
  [RangeError, 'f is not finite on both sides of entry 0', () => slopeOf(Math.sqrt, 0)],
  [
    ShapeError,
    'f gave 1×1 of f64, and then 2×1 of f64',
    () => jacobian((p) => Matrix.zeros(p.x ? 2 : 1, 1), vector([0])),
  ],
])('throws %o for %s', (type, message, call) => {
  expect(call).toThrow(type);
  expect(call).toThrow(`jacobian: ${message}`);
});

it('passes on what f throws at x, and keeps as the cause what it throws at every step', () => {
  const error = new Error('out of range');
  const onlyAtZero = (x) => {
    if (x !== 0) throw error;
    return 0;
  };
  expect(() => slopeOf(onlyAtZero, 1)).toThrow(error);
  expect(() => slopeOf(onlyAtZero, 0)).toThrow(expect.objectContaining({ cause: error }));
});
