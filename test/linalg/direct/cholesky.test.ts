import { cholesky, complex, Matrix, matrix, tryCholesky, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { randomMatrix, seeded } from '../../support/random.js';
import { diag, shifted, within } from './support.js';

const a = matrix([
  [4, 12, -16],
  [12, 37, -43],
  [-16, -43, 98],
]);
const l = matrix([
  [2, 0, 0],
  [6, 1, 0],
  [-8, 5, 3],
]);

/** Its lower triangle is that of a positive definite matrix. */
function dominant(n, dtype) {
  return randomMatrix(seeded(n), n, n, dtype).add(diag(...Array(n).fill(n)));
}

describe('cholesky', () => {
  it('finds a whole factor exactly', () => {
    const factors = cholesky(a);
    expect(factors.l).toEqualMatrix(l);
    expect(factors.solve(vector([-20, -43, 192]))).toEqualMatrix(vector([1, 2, 3]));
    expect(factors.determinant()).toBe(36);
    expect(factors.logDeterminant()).toBeCloseTo(Math.log(36), 14);
  });

  it('ignores the upper triangle and the imaginary part of the diagonal', () => {
    const hermitian = matrix([
      [complex(4, 9), NaN],
      [complex(2, 2), complex(11, -1)],
    ]);
    expect(cholesky(hermitian).l).toEqualMatrix(
      matrix([
        [2, 0],
        [complex(1, 1), 3],
      ]),
    );
    const large = dominant(11, 'f64');
    const masked = Matrix.fromFn(11, 11, (i, j) => (i < j ? NaN : large.get(i, j)));
    expect(cholesky(masked).l).toEqualMatrix(cholesky(large).l);
  });

  it.each([
    [159, 'f64'],
    [161, 'f64'],
    [326, 'f64'],
    [80, 'c128'],
    [163, 'c128'],
  ])('recovers a factor of size %i in %s across its bands', (n, dtype) => {
    const entries = dominant(n, dtype);
    const factor = Matrix.fromFn(n, n, (i, j) => (i > j ? entries.get(i, j) : i === j ? n : 0), dtype);
    expect(cholesky(factor.mul(factor.adjoint())).l).toEqualMatrix(factor, within(1e-15));
  });

  it('names the first pivot that is not positive', () => {
    for (const [pivot, value] of [
      [0, -1],
      [2, 0],
      [5, -1],
      [170, 0],
    ]) {
      const indefinite = Matrix.fromFn(172, 172, (i, j) => (i !== j ? 0 : i < pivot ? 1 : value));
      expect(() => cholesky(indefinite)).toThrow(expect.objectContaining({ name: 'NotPositiveDefiniteError', pivot }));
      expect(tryCholesky(indefinite)).toBeUndefined();
    }
    expect(() =>
      cholesky(
        matrix([
          [1e-300, 0],
          [1e300, 1],
        ]),
      ),
    ).toThrow('cholesky: the matrix is not positive definite at pivot 1');
    expect(tryCholesky(a).l).toEqualMatrix(l);
  });

  it('refuses to solve with a pivot that is only rounding', () => {
    const { solve, inverse } = cholesky(
      matrix([
        [1, 1],
        [1, 1 + 2 ** -52],
      ]),
    );
    expect(() => solve(vector([1, 1]))).toThrow(expect.objectContaining({ name: 'SingularMatrixError', pivot: 1 }));
    expect(inverse).toThrow('inverse: the matrix is singular at pivot 1');
  });

  it('gives an inverse that is exactly Hermitian', () => {
    const factors = cholesky(dominant(9, 'c128'));
    const inverse = factors.inverse();
    expect(inverse).toEqualMatrix(inverse.adjoint());
    expect(factors.l.mul(factors.l.adjoint()).mul(inverse)).toEqualMatrix(Matrix.identity(9), within(1e-15));
  });

  it('scales exactly with a power of four, down to subnormal entries', () => {
    const entries = dominant(13, 'c128');
    for (const k of [300, -300, 509])
      expect(shifted(cholesky(shifted(entries, 2 * k)).l, -k)).toEqualMatrix(cholesky(entries).l);
    const small = matrix([
      [3, 1],
      [1, 3],
    ]);
    expect(shifted(cholesky(shifted(small, -1074)).l, 537)).toEqualMatrix(cholesky(small).l);
  });

  it('has a logarithm for a determinant that is out of range', () => {
    for (const [value, expected] of [
      [1e300, Infinity],
      [1e-300, 0],
      [2.25, 2.25 * 2.25],
    ]) {
      const { determinant, logDeterminant } = cholesky(diag(value, value));
      expect(determinant()).toBe(expected);
      expect(logDeterminant() / Math.log(value)).toBeCloseTo(2, 14);
    }
    const empty = cholesky(Matrix.zeros(0, 0));
    expect([empty.determinant(), empty.logDeterminant()]).toEqual([1, 0]);
  });
});
