import { Matrix, polynomialEigen } from 'conformable';
import { describe, expect, it } from 'vitest';
import { expectEigenpairs, fromRows } from './support.js';

// prettier-ignore
const CASES = {
  'tries every estimate of a poor eigenvalue, and merges the earlier solutions again': {
    coefficients: [[[-1, -1], [-1, 1]], [[0, 0], [0, -1024]], [[0, 0], [-1, -1]], [[8.470329472543003e-22, 0],
      [-8.881784197001252e-16, 8.470329472543003e-22]]],
  },
  'cuts two solutions only where both have a gap': {
    coefficients: [[[-1, -1], [1, 1]], [[0, 0], [-1024, -1024]], [[9.094947017729282e-13, 0], [9.094947017729282e-13,
      9.313225746154785e-10]]],
  },
  'puts 0/0 last': { coefficients: [[[0, 0], [0, 0]], [[2, 2], [3, 3]]] },
  'gives a unit vector where that of the pencil holds none': {
    coefficients: [[[0, 0], [0, 0]], [[-1, 1], [-1, 1]], [[0, 0], [0, 0]], [[0, 0], [0, 0]]],
  },
  'converges by taking exceptional shifts from both ends of a block': {
    coefficients: [[[0, -1], [0, 2]], [[0, 1024], [0, -2048]], [[-1024, 1024], [-2048, -2048]], [[0, 0], [0, 0]], [[-1,
      1], [-2, -2]]],
  },
};

describe('polynomialEigen', () => {
  it.each(Object.entries(CASES))('%s', (_, rows) => {
    const coefficients = rows.coefficients.map(fromRows);
    const result = polynomialEigen(coefficients);
    expectEigenpairs(coefficients, result);
    const moduli = [...result.eigenvalues].map((value) => value.abs());
    for (let k = 1; k < moduli.length; k++) {
      if (!Number.isNaN(moduli[k])) expect(moduli[k]).toBeGreaterThanOrEqual(moduli[k - 1] * (1 - 1e-12));
    }
  });

  it('puts an infinite eigenvalue last when its β comes from an entry −0', () => {
    // prettier-ignore
    const coefficients = [[[0, -1], [0, 0]], [[1024, -1024], [2048, 0]], [[0, -1], [-0, 0]]].map(fromRows);
    const { eigenvalues, beta } = polynomialEigen(coefficients);
    expect(eigenvalues.get(3).abs()).toBe(Infinity);
    expect(beta.get(3)).toBe(0);
  });

  it('orders eigenvalues that are too close for their logarithms to tell apart', () => {
    const root = (k) => (1 + k * 2 ** -48) * 2 ** 500;
    const constant = Matrix.fromFn(5, 5, (i, j) => (i === j ? -root([3, 1, 4, 0, 2][i]) : 0));
    const { eigenvalues } = polynomialEigen([constant, Matrix.identity(5)]);
    expect([...eigenvalues].map(({ re }) => re)).toEqual([0, 1, 2, 3, 4].map(root));
  });

  it('scales a single term, which crosses no other', () => {
    const zero = Matrix.zeros(2, 2);
    // prettier-ignore
    const { eigenvalues } = polynomialEigen([zero, fromRows([[1e-30, 2e-30], [3e-30, 4e-30]]), zero]);
    expect([...eigenvalues].map((value) => value.abs())).toEqual([0, 0, Infinity, Infinity]);
  });
});
