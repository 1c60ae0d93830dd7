import { complex, Matrix, matrix, operatorNorm, polar } from 'conformable';
import { describe, expect, it } from 'vitest';
import { FLOAT_TYPES } from '../../support/random.js';

const close = { comp: 'norm', tol: 1e-6 };

describe('polar', () => {
  it.each(FLOAT_TYPES)('splits a stretch from a turn, in %s', (dtype) => {
    const turn = Matrix.fromFn(2, 2, (i, j) => i - j, dtype);
    const stretch = Matrix.fromFn(2, 2, (i, j) => (i === j ? 2 + i : 1), dtype);
    const { u, p } = polar(turn.mul(stretch));
    expect(u).toEqualMatrix(turn, close);
    expect(p).toEqualMatrix(stretch, close);
  });

  it('puts the stretch on the right of a wide matrix', () => {
    const { u, p } = polar(matrix([[3, 4]]));
    expect(u).toEqualMatrix(matrix([[0.6, 0.8]]), close);
    expect(p).toEqualMatrix(u.transpose().mul(u).scale(5), close);
  });

  it('gives a zero P for a matrix with no rows', () => {
    const { u, p } = polar(Matrix.zeros(0, 2));
    expect(u).toEqualMatrix(Matrix.zeros(0, 2));
    expect(p).toEqualMatrix(Matrix.zeros(2, 2));
  });
});

describe('operatorNorm', () => {
  const norms = (a) => [1, 2, Infinity].map((order) => operatorNorm(a, order));

  it('measures complex entries by their magnitude, and is 0 for an empty matrix', () => {
    expect(norms(matrix([[complex(3, 4), 12]]))).toEqual([12, expect.closeTo(13, 13), 17]);
    expect(norms(Matrix.zeros(0, 3))).toEqual([0, 0, 0]);
  });

  it('refuses another order, and entries that are not finite', () => {
    for (const order of [undefined, 3]) {
      expect(() => operatorNorm(Matrix.identity(2), order)).toThrow(
        new RangeError(`operatorNorm: the order is ${order}, not 1, 2 or Infinity`),
      );
    }
    for (const order of [1, 2, Infinity]) expect(() => operatorNorm(matrix([[NaN]]), order)).toThrow(RangeError);
  });
});
