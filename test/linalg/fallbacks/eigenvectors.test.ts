import { eigen, Matrix, qz, singularValues } from 'conformable';
import { describe, expect, it } from 'vitest';
import { expectEigenpairs, fromRows } from './support.js';

// prettier-ignore
const CASES = {
  'solves a 2×2 block whose shifted diagonal is zero': { a: [[0, -1, 1], [1, -1, 0], [-1, 0, 1]] },
  'solves a 2×2 block whose off-diagonal entries are small': {
    a: [[8.881784197001252e-16, -1.0000000000000002, -0.9999999999999991], [1, 1.0000000000000002, 1.0000000000000009],
      [-1, 1.0000000000000009, 1.0000000149011612]],
  },
  'takes any vector for a 2×2 block that underflows to zero': {
    a: [[-1e-300, -1e-100, 1e50], [1e-100, 1e-200, 1e200], [0, -1e-50, -1e250]],
  },
  'takes the null vector of a 2×2 block from its larger row': {
    a: [[1e-10, 1], [0, 1e300]],
    b: [[0, -1e-13], [1e-8, 0]],
  },
  'solves a 2×2 block whose first column is zero': {
    a: [[0, 1, 0], [0, 0, 1], [0, 1, 0]],
    b: [[0, 0, 0], [0, 2, 0], [0, 0, -2]],
  },
  'replaces a pivot that is near underflow': {
    a: [[4e-9, 0, 0, 0, 0, 0, 0], [0, 0, -1e300, 0, 0, 0, 0], [0, 0, 0, 0, 0, 0, 0], [0, 0, 0, 0, -1e200, 0, 0], [0, 0,
      0, 0, 0, 4.472135954999581e99, -8.944271909999158e99], [0, 0, 0, 0, 0, -0.4472135954999581, 0.8944271909999157],
      [0, 0, 0, 0, 0, 0, 0]],
    b: [[2, 1, 0, 0, 0, 0, 0], [0, 1, 0, 0, 0, 0, 0], [0, 0, 0, 1, 0, 0, 0], [0, 0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 1, 0,
      0], [0, 0, 0, 0, 0, 0, 1], [0, 0, 0, 0, 0, 0, 1]],
  },
};

// prettier-ignore
const SEMISIMPLE = {
  'a zero pivot is replaced by eps': { a: [[0, 0, 0], [2, 2, 4], [2, 2, 4]] },
  'the iteration deflates beside a zero on the diagonal': {
    a: [[4, 0, 2, 4], [0, 0, 0, 0], [2, 0, 1, 2], [4, 0, 2, 4]],
  },
};

describe('back-substitution', () => {
  it.each(Object.entries(CASES))('%s', (_, rows) => {
    const [a, b] = [fromRows(rows.a), rows.b && fromRows(rows.b)];
    expectEigenpairs([a, (b ?? Matrix.identity(a.nrows)).neg()], b ? qz(a, b) : eigen(a));
  });

  it.each(Object.entries(SEMISIMPLE))('gives independent vectors for a repeated zero, since %s', (_, { a }) => {
    expect(Math.min(...singularValues(eigen(fromRows(a)).eigenvectors))).toBeGreaterThan(0.1);
  });

  it('perturbs a zero pivot relative to its eigenvalue, so a tiny Jordan block has one eigenvector', () => {
    // prettier-ignore
    const { eigenvectors } = eigen(fromRows([[1e-30, 1e-30, 0], [0, 1e-30, 0], [0, 0, 1]]));
    expect([0, 1, 2].filter((j) => eigenvectors.get(1, j).abs() > 1e-14)).toEqual([]);
  });
});
