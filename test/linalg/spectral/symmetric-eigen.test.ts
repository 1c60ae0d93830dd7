import {
  complex,
  generalizedSymmetricEigen,
  Matrix,
  matrix,
  symmetricEigen,
  symmetricEigenvalues,
  symmetricTridiagonalize,
} from 'conformable';
import { describe, expect, it } from 'vitest';
import { randomMatrix, seeded } from '../../support/random.js';
import { generators } from '../support/generators.js';
import { diagonal, widened } from '../support/problem.js';
import { entries, expectRelative, shapeOf, tridiagonal } from './support.js';

describe('symmetricEigen', () => {
  it('finds known values', () => {
    expect(
      entries(
        symmetricEigen(
          matrix([
            [2, 1],
            [1, 2],
          ]),
        ).eigenvalues,
      ),
    ).toEqual([1, 3]);
    expectRelative(
      symmetricEigenvalues(
        matrix([
          [2, complex(0, -1)],
          [complex(0, 1), 2],
        ]),
      ),
      [1, 3],
      2,
    );
    // Clement's matrix has a zero diagonal, and the odd numbers for eigenvalues.
    for (const n of [4, 24, 80]) {
      const clement = tridiagonal(
        n,
        () => 0,
        (k) => Math.sqrt((k + 1) * (n - k - 1)),
      );
      const wanted = Array.from({ length: n }, (_, k) => 2 * k + 1 - n);
      expectRelative(symmetricEigen(clement).eigenvalues, wanted, 2 * n);
      expectRelative(symmetricEigenvalues(clement), wanted, 2 * n);
    }
  });

  it.each([5, 41])('keeps a diagonal of size %i exactly, over 400 orders of magnitude', (n) => {
    const values = Array.from({ length: n }, (_, k) => 10 ** ((400 * k) / (n - 1) - 200));
    expect(
      entries(
        symmetricEigen(
          tridiagonal(
            n,
            (k) => values[(3 * k) % n],
            () => 0,
          ),
        ).eigenvalues,
      ),
    ).toEqual(values);
  });

  it('finds the small value of a graded matrix, whichever end is the larger', () => {
    for (const rows of [
      [
        [1, 1e-20],
        [1e-20, 3e-40],
      ],
      [
        [3e-40, 1e-20],
        [1e-20, 1],
      ],
    ]) {
      expectRelative(symmetricEigenvalues(matrix(rows)), [2e-40, 1], 4);
    }
  });

  it.each([3, 30, 35])('reads only the lower triangle at size %i', (n) => {
    const make = generators(seeded(n), 'c128', 'random');
    const [k, m] = [make.hermitian(n), make.positiveDefinite(n, 0.1)];
    const spoiled = (a) =>
      Matrix.fromFn(n, n, (i, j) => (i > j ? a.get(i, j) : complex(i < j ? NaN : a.get(i, i).re, NaN)), 'c128');
    const factors = (a, b) =>
      [symmetricEigen(a), symmetricTridiagonalize(a), generalizedSymmetricEigen(a, b)]
        .flatMap(Object.values)
        .map(entries);
    expect(factors(spoiled(k), spoiled(m))).toEqual(factors(k, m));
    expect(symmetricEigenvalues(spoiled(k))).toEqualMatrix(symmetricEigenvalues(k));
  });

  it.each([0, 1, 4])('gives the shapes and types of size %i', (n) => {
    const a = randomMatrix(seeded(1), n, n, 'c64');
    const wanted = [`f32 ${n}×1`, `c64 ${n}×${n}`];
    expect(Object.values(symmetricEigen(a)).map(shapeOf)).toEqual(wanted);
    expect(Object.values(generalizedSymmetricEigen(a, Matrix.identity(n, 'f32'))).map(shapeOf)).toEqual(wanted);
    expect(
      Object.values(generalizedSymmetricEigen(Matrix.zeros(n, n, 'f32'), Matrix.identity(n, 'c64'))).map(shapeOf),
    ).toEqual(wanted);
  });
});

describe('symmetricTridiagonalize', () => {
  it('lists the entries of T, and leaves the first axis alone', () => {
    const { q, t, diagonal: d, offDiagonal: e } = symmetricTridiagonalize(randomMatrix(seeded(2), 6, 6));
    expect(t).toEqualMatrix(
      tridiagonal(
        6,
        (k) => d.get(k),
        (k) => e.get(k),
      ),
    );
    expect(entries(q).slice(0, 6)).toEqual([1, 0, 0, 0, 0, 0]);
  });
});

describe('generalizedSymmetricEigen', () => {
  const k = matrix([
    [6, -2],
    [-2, 4],
  ]);
  const m = matrix([
    [2, 0],
    [0, 1],
  ]);

  it('finds the modes of two masses', () => {
    const { eigenvalues, eigenvectors } = generalizedSymmetricEigen(k, m);
    expectRelative(eigenvalues, [2, 5], 4);
    expectRelative(eigenvectors.column(0).abs(), [Math.sqrt(1 / 3), Math.sqrt(1 / 3)], 4);
  });

  it('takes K and M at unrelated scales, and a graded M', () => {
    const { eigenvalues, eigenvectors } = generalizedSymmetricEigen(widened(k, 300), widened(m, -601));
    expectRelative(eigenvalues, [2 ** 902, 5 * 2 ** 901], 4);
    expectRelative(
      eigenvectors.column(0).abs(),
      [1, 1].map(() => Math.sqrt(2 ** 601 / 3)),
      4,
    );
    const graded = diagonal(matrix([[1e-200], [1e200]]));
    expectRelative(generalizedSymmetricEigen(Matrix.identity(2), graded).eigenvalues, [1e-200, 1e200], 4);
  });

  it('refuses an M that is not positive definite, with its pivot', () => {
    const message = 'generalizedSymmetricEigen: M is not positive definite at pivot 1';
    for (const bad of [
      matrix([
        [1, 2],
        [2, 1],
      ]),
      matrix([
        [1, 0],
        [0, 0],
      ]),
    ]) {
      expect(() => generalizedSymmetricEigen(k, bad)).toThrow(
        expect.objectContaining({ name: 'NotPositiveDefiniteError', pivot: 1, message }),
      );
    }
  });

  it('refuses an M that holds NaN, or that puts the problem out of range', () => {
    expect(() =>
      generalizedSymmetricEigen(
        k,
        matrix([
          [1, 0],
          [NaN, 1],
        ]),
      ),
    ).toThrow('entry (1, 0) is NaN');
    expect(() =>
      generalizedSymmetricEigen(
        k,
        matrix([
          [1e120, 0],
          [0, 1e-320],
        ]),
      ),
    ).toThrow(/eigenvalues overflow/);
  });
});
