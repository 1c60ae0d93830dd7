import { complex, fullPivLu, lu, Matrix, matrix, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { randomMatrix, seeded } from '../../support/random.js';
import { diag, shapeOf, shifted, within } from './support.js';

// prettier-ignore
const dense = matrix([[2, 1, 1], [4, -6, 0], [-2, 7, 2]]);
// prettier-ignore
const singular = matrix([[1, 2, 3], [4, 5, 6], [7, 8, 9]]);
const singularAt = (pivot) => expect.objectContaining({ name: 'SingularMatrixError', pivot });

describe.each(Object.entries({ lu, fullPivLu }))('%s', (_, factorize) => {
  it('solves, inverts and gives the determinant', () => {
    const { solve, inverse, determinant } = factorize(dense);
    expect(solve(vector([7, -8, 18]))).toEqualMatrix(vector([1, 2, 3]), within(1e-15));
    expect(dense.mul(inverse())).toEqualMatrix(Matrix.identity(3), within(1e-15));
    expect(determinant()).toBeCloseTo(-16, 13);
  });

  it('gives each permutation its sign', () => {
    for (const [order, sign] of Object.entries({ '012': 1, '021': -1, 102: -1, 120: 1, 201: 1, 210: -1 })) {
      const a = Matrix.fromFn(3, 3, (i, j) => (+order[i] === j ? i + 1 : 0));
      expect(factorize(a).determinant()).toBe(6 * sign);
    }
  });

  it('gives a complex determinant, in double precision as the method does', () => {
    const a = matrix(
      [
        [complex(0, 0.1), 0],
        [0, 3],
      ],
      'c64',
    );
    expect(factorize(a).determinant()).toEqual(complex(0, 3 * Math.fround(0.1)));
    expect(factorize(a).determinant()).toEqual(a.determinant());
  });

  it('factorizes a singular matrix, but does not solve with it', () => {
    const { solve, inverse, rcond } = factorize(singular);
    expect(() => solve(vector([1, 2, 3]))).toThrow(singularAt(2));
    expect(inverse).toThrow('inverse: the matrix is singular at pivot 2');
    expect(rcond()).toBeLessThan(1e-16);
    const zero = factorize(Matrix.zeros(2, 2));
    expect([zero.determinant(), zero.rcond()]).toEqual([0, 0]);
    expect(zero.inverse).toThrow(singularAt(0));
  });

  it('gives an empty matrix a determinant and an rcond of 1', () => {
    const { determinant, rcond, inverse } = factorize(Matrix.zeros(0, 0));
    expect([determinant(), rcond(), shapeOf(inverse())]).toEqual([1, 1, [0, 0]]);
  });

  it('estimates the condition of the Hilbert matrix at any scale', () => {
    const hilbert = Matrix.fromFn(6, 6, (i, j) => 1 / (i + j + 1));
    for (const exponent of [0, 1023, -1015]) {
      expect(factorize(shifted(hilbert, exponent)).rcond() * 29070279).toBeCloseTo(1, 7);
    }
  });

  it('keeps a diagonal that spans the range', () => {
    for (const [small, large] of [
      [1e-200, 1e200],
      [1e-300, 1e300],
    ]) {
      const a = diag(small, 1, large);
      const { l, u, p, q = Matrix.identity(3), solve, inverse, determinant } = factorize(a);
      expect(l.mul(u)).toEqualMatrix(p.mul(a).mul(q));
      expect(solve(vector([small, 1, large]))).toEqualMatrix(vector([1, 1, 1]));
      expect(inverse()).toEqualMatrix(diag(1 / small, 1, 1 / large));
      expect(determinant()).toBe(small * large);
    }
  });

  it('solves with rows so far apart that a multiplier would underflow', () => {
    const scales = diag(2 ** -700, 1, 2 ** 700);
    const { solve, determinant, l } = factorize(scales.mul(dense));
    expect(solve(scales.mul(vector([7, -8, 18])))).toEqualMatrix(vector([1, 2, 3]), within(1e-15));
    expect(determinant()).toBeCloseTo(-16, 13);
    expect(Math.max(...l.asSlice().map(Math.abs))).toBe(1);
  });

  it('solves with columns that far apart', () => {
    const scales = diag(2 ** -1000, 1, 2 ** 1000);
    const { solve, determinant } = factorize(dense.mul(scales));
    expect(scales.mul(solve(vector([7, -8, 18])))).toEqualMatrix(vector([1, 2, 3]), within(1e-15));
    expect(determinant()).toBeCloseTo(-16, 13);
  });

  it('solves where elimination would overflow, or lose subnormal digits', () => {
    const growing = matrix([
      [1e308, 1e308],
      [-1e308, 1e308],
    ]);
    expect(factorize(growing).solve(vector([1e308, 1e308]))).toEqualMatrix(vector([0, 1]));
    const x = factorize(shifted(dense, -1074)).solve(shifted(vector([7, -8, 18]), -1074));
    expect(x).toEqualMatrix(vector([1, 2, 3]), within(1e-15));
  });

  it('gives the same bits for a matrix scaled by a power of two', () => {
    const a = randomMatrix(seeded(1), 20, 20, 'c128');
    const plain = factorize(a);
    for (const exponent of [600, -600]) {
      const { l, u, inverse, rcond } = factorize(shifted(a, exponent));
      expect(l).toEqualMatrix(plain.l);
      expect(shifted(u, -exponent)).toEqualMatrix(plain.u);
      expect(shifted(inverse(), exponent)).toEqualMatrix(plain.inverse());
      expect(rcond()).toBe(plain.rcond());
    }
  });
});

describe('lu', () => {
  it('takes the largest entry of each column for its pivot', () => {
    const { l, u, p } = lu(
      matrix([
        [1, 2],
        [4, 4],
      ]),
    );
    expect([l, u, p].map((factor) => factor.toArray())).toEqual([
      [
        [1, 0],
        [0.25, 1],
      ],
      [
        [4, 4],
        [0, 1],
      ],
      [
        [0, 1],
        [1, 0],
      ],
    ]);
  });

  it('has a determinant whose partial products are out of range', () => {
    const values = [...Array(40).fill(2 ** 100), ...Array(40).fill(2 ** -100), 3];
    expect(lu(diag(...values)).determinant()).toBe(3);
    expect(lu(diag(...values.reverse())).determinant()).toBe(3);
  });
});

describe('fullPivLu', () => {
  it('stays accurate where partial pivoting doubles the entries at every step', () => {
    const a = Matrix.fromFn(70, 70, (i, j) => (i === j || j === 69 ? 1 : i > j ? -1 : 0));
    const x = randomMatrix(seeded(2), 70, 1);
    expect(fullPivLu(a).solve(a.mul(x))).toEqualMatrix(x, within(1e-13));
  });
});
