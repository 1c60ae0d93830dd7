// The unrolled paths, the packed loops and the loops with steps must agree to the bit.
import { Matrix } from 'conformable';
import { expect, it } from 'vitest';
import { FLOAT_TYPES } from '../support/random.js';
import { LAYOUTS } from './harness/layouts.js';

const CALLS = {
  add: (a, b) => a.add(b),
  sub: (a, b) => a.sub(b),
  scale: (a) => a.scale(0.3),
  componentDiv: (a, b) => a.componentDiv(b),
  lerp: (a, b) => a.lerp(b, 0.3),
  dotc: (a, b) => [a.dot(b), a.dotc(b)],
  normalize: (a) => [a.norm(), a.normalize()],
  sums: (a) => [a.sum(), a.variance(), a.rowSum(), a.columnMean()],
  cross: (a, b) => a.size === 3 && a.cross(b),
  mul: (a, b) => [a.mulTr(b), a.isSquare() && [a.mul(b), a.mulTo(b, a.clone()), a.solve(b), a.inverse()]],
};

it.each(
  FLOAT_TYPES.flatMap((dtype) =>
    [
      [3, 1],
      [4, 4],
      [7, 5],
      [35, 35],
    ].map((shape) => [dtype, ...shape]),
  ),
)('every layout gives the bits of an owned %s %i×%i', (dtype, nrows, ncols) => {
  const operands = [1, 2].map((seed) => Matrix.random(nrows, ncols, { dtype, seed }).addScalar(-0.5));
  for (const [layout, place] of Object.entries(LAYOUTS)) {
    const placed = operands.map(() => place([nrows, ncols], dtype).matrix);
    placed.forEach((m, k) => m.copyFrom(operands[k]));
    for (const [name, call] of Object.entries(CALLS)) {
      expect(JSON.stringify(call(...placed)), `${name}, ${layout}`).toBe(JSON.stringify(call(...operands)));
    }
  }
});
