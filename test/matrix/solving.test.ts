import { complex, Matrix, matrix, SingularMatrixError, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { FLOAT_TYPES, randomMatrix, seeded } from '../support/random.js';
import { checkOperation, Naive, range, z } from './harness/index.js';

const dominant = (a) => new Naive(a.nrows, a.ncols, (i, j) => (i === j ? z(3 * a.nrows) : z(0)).add(a.at(i, j)));

/** Gauss–Jordan elimination, which needs no pivoting on a dominant diagonal. Gives A⁻¹·B and det(A). */
function eliminate(a, b) {
  let determinant = z(1);
  for (const k of range(a.nrows)) {
    const [pivots, pivot] = [a, a.at(k, k)];
    const step = (m) =>
      new Naive(m.nrows, m.ncols, (i, j) => {
        const ratio = m.at(k, j).div(pivot);
        return i === k ? ratio : m.at(i, j).sub(pivots.at(i, k).mul(ratio));
      });
    [a, b, determinant] = [step(a), step(b), determinant.mul(pivot)];
  }
  return { solution: b, determinant };
}

const inverted = ([a]) => eliminate(a, new Naive(a.nrows, a.nrows, (i, j) => z(+(i === j)))).solution;
const onSquare = {
  dtypes: FLOAT_TYPES,
  shapes: ({ m }) => [[m, m]],
  prepare: ([a, ...rest]) => [dominant(a), ...rest],
};

checkOperation('solve', {
  ...onSquare,
  shapes: ({ m, n }) => [
    [m, m],
    [m, n],
  ],
  run: ([a, b]) => a.solve(b),
  reference: ([a, b]) => eliminate(a, b).solution,
});
checkOperation('inverse', { ...onSquare, run: ([a]) => a.inverse(), reference: inverted });
checkOperation('tryInverse', { ...onSquare, run: ([a]) => a.tryInverse(), reference: inverted });
checkOperation('tryInverseMut', {
  ...onSquare,
  writes: 0,
  run: ([a]) => a.tryInverseMut(),
  reference: inverted,
  returns: () => true,
});
checkOperation('isInvertible', { ...onSquare, run: ([a]) => a.isInvertible(), reference: () => true });
checkOperation('determinant', {
  ...onSquare,
  run: ([a]) => a.determinant(),
  reference: ([a]) => eliminate(a, a).determinant,
});

describe('a singular matrix', () => {
  const counting = [
    [1, 2, 3],
    [4, 5, 6],
    [7, 8, 9],
  ];

  it.each(FLOAT_TYPES)('is refused in %s, with its pivot, and left as it is', (dtype) => {
    const a = matrix(counting, dtype);
    expect(() => a.inverse()).toThrow(SingularMatrixError);
    expect(() => a.solve(a)).toThrow(expect.objectContaining({ name: 'SingularMatrixError', pivot: 2 }));
    expect([a.tryInverse(), a.tryInverseMut(), a.isInvertible()]).toEqual([undefined, false, false]);
    expect(a).toEqualMatrix(matrix(counting, dtype));
  });

  it('is refused at every size', () => {
    for (const n of [1, 2, 4, 5, 9]) expect(Matrix.fromElement(n, n, n > 1 ? 0.3 : 0).isInvertible()).toBe(false);
  });
});

describe('scale', () => {
  it('does not make a matrix singular', () => {
    const graded = Matrix.fromDiagonal(vector([1e-200, 1, 1e200]));
    expect(graded.inverse().diagonal()).toEqualMatrix(vector([1e200, 1, 1e-200]), { comp: 'ulp', tol: 1 });
    expect(graded.determinant()).toBeCloseTo(1, 14);
  });

  it.each([1, 2, 3, 4, 5])('scales the inverse of a size %i and changes nothing else', (n) => {
    for (let seed = 0; seed < 50; seed++) {
      const a = randomMatrix(seeded(seed), n, n);
      for (const factor of [2 ** 600, 2 ** -600, 2 ** 20])
        expect(a.scale(factor).inverse().scale(factor)).toEqualMatrix(a.inverse());
    }
  });

  it('overflows a determinant only if the answer does', () => {
    expect(Matrix.fromDiagonal(vector([2 ** 900, 2 ** 900, 2 ** -900, 2 ** -899, 3])).determinant()).toBe(6);
    expect(
      Matrix.identity(3)
        .scale(2 ** 300)
        .determinant(),
    ).toBe(2 ** 900);
    expect(
      Matrix.identity(4)
        .scale(2 ** 300)
        .determinant(),
    ).toBe(Infinity);
  });
});

describe('determinant', () => {
  it('is exact for small whole numbers', () => {
    expect(
      matrix([
        [1, 2],
        [3, 4],
      ]).determinant(),
    ).toBe(-2);
    expect(
      matrix([
        [2, -3, 1],
        [2, 0, -1],
        [1, 4, 5],
      ]).determinant(),
    ).toBe(49);
    expect(
      matrix([
        [complex(0, 1), 0],
        [5, complex(0, 2)],
      ])
        .determinant()
        .equals(-2),
    ).toBe(true);
  });
});

it.each([1, 3, 4, 6])('refuses NaN and Infinity at size %i', (n) => {
  for (const bad of [NaN, Infinity]) {
    const a = Matrix.identity(n);
    a.set(n - 1, 0, bad);
    for (const call of [() => a.inverse(), () => a.solve(a), () => a.determinant()]) expect(call).toThrow(RangeError);
  }
});
