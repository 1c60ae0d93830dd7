// Inputs that each need one fallback or guard, and fail without it.
import { Matrix, matrix, singularValues } from 'conformable';
import {
  partialEigen,
  partialPolynomialEigen,
  partialSvd,
  partialSymmetricEigen,
  sparseLu,
  SparseMatrix,
} from 'conformable/sparse';
import { describe, expect, it } from 'vitest';
import { heap, withScratch } from '../../src/kernel/machine/arena.js';
import { moduli } from '../../src/kernel/sparse/compressed.js';
import { evenScaling } from '../../src/kernel/sparse/equilibrate.js';
import { sparseMatching } from '../../src/kernel/sparse/matching.js';
import { onBackend } from '../support/backends.js';
import {
  backwardError,
  band,
  diagonal,
  expectValues,
  fixedLine,
  fixedSpectrum,
  freeLine,
  freeSpectrum,
  from,
  gridOf,
  network,
  range,
  units,
} from './structures.js';

const { identity } = SparseMatrix;

describe('LU', () => {
  /** After Wilkinson: with pivots on the diagonal, the last column grows by 1 + `below` at each step. */
  const growing = (n, below) =>
    SparseMatrix.fromDense(Matrix.fromFn(n, n, (i, j) => (j === n - 1 || i === j ? 1 : i > j ? -below : 1e-30)));

  /** The matrix of a stencil on a ring. */
  function periodic(n, stencil) {
    const wrapped = Object.entries(stencil).map(([k, x]) => (+k === 0 ? [k, x] : [k > 0 ? k - n : +k + n, x]));
    return SparseMatrix.fromDiagonals(n, { ...stencil, ...Object.fromEntries(wrapped) });
  }

  function errorOfOnes(a) {
    const ones = Matrix.fromElement(a.nrows, 1, 1);
    return a.solve(a.mul(ones)).sub(ones).amax();
  }

  it.each([100, 5000])('solves a ring of %i, where lenient pivots let a row grow at each step', (n) => {
    const a = periodic(n, { 0: 1, 1: 1.9 });
    expect(errorOfOnes(a)).toBeLessThan(1e-14);
    expect(sparseLu(a).signedLogDeterminant().log / n).toBeCloseTo(Math.log(1.9), 13);
  });

  it('takes another order, where partial pivoting along a ring lets entries grow', () => {
    expect(errorOfOnes(periodic(400, { '0': 0.9, '1': 0.5, '2': -0.2, '-1': 0.3 }))).toBeLessThan(1e-12);
  });

  it('refuses a solution that overflows', () => {
    const a = SparseMatrix.fromDiagonals(2000, { 0: 1, 1: -4 });
    expect(() => a.solve(Matrix.fromElement(2000, 1, 1))).toThrow('solve: the numbers grew too large');
  });

  it('does not let a hub delay every pivot into one front, which would pass the limit on fill', () => {
    const n = 20_000;
    const builder = SparseMatrix.builder(n + 1, n + 1);
    for (let k = 0; k < n; k++) {
      if (k > 0)
        builder.addAt(
          [k - 1, k],
          [k - 1, k],
          matrix([
            [1, -1],
            [-1, 1],
          ]),
        );
      builder.add(k, n, 1);
      builder.add(n, k, 1);
    }
    expect(errorOfOnes(builder.build())).toBeLessThan(1e-8);
  });

  it('refuses a saddle point with a constraint that is the sum of two others', () => {
    const a = matrix([
      [2, -1, 0, 2, 1, 3],
      [-1, 2, -1, -2, 0, -2],
      [0, -1, 2, -2, -3, -5],
      [2, -2, -2, 0, 0, 0],
      [1, 0, -3, 0, 0, 0],
      [3, -2, -5, 0, 0, 0],
    ]);
    expect(() => SparseMatrix.fromDense(a).solve(Matrix.fromElement(6, 1, 1))).toThrow('singular');
  });

  it('refines, where even partial pivoting lets entries grow', () => {
    expect(backwardError(growing(40, 1), sparseLu(growing(40, 1)).solve)).toBeLessThan(1e-15);
  });

  it('factorizes again with a strict threshold, where the lenient one does', () => {
    expect(backwardError(growing(40, 6), sparseLu(growing(40, 6)).solve)).toBeLessThan(1e-14);
  });

  it('compares pivots in the units of the matching', () => {
    const a = from([
      [4e172, -5e69, -9e-58, 0],
      [-8e-286, 7e-169, 1e-110, 0],
      [5e161, 5e-126, 2e-55, 0],
      [-9e-241, -9e131, 0, 6e52],
    ]);
    expect(backwardError(a, sparseLu(a).solve, Matrix.fromElement(4, 1, 1))).toBeLessThan(1e-15);
  });

  it('keeps a diagonal that is only somewhat smaller than its neighbours', () => {
    expect([...sparseMatching(moduli(band(9, 3, 1).entries)).rowOf]).toEqual(range(9));
  });

  it('takes mirrored units out at once, however wild', () => {
    const d = units(900, 100, 1);
    const { columns } = evenScaling(moduli(d.mul(gridOf(fixedLine(30), fixedLine(30))).mul(d).entries));
    const left = columns.map((exponent, k) => exponent + Math.log2(d.get(k, k)));
    expect(Math.max(...left) - Math.min(...left)).toBeLessThan(3);
  });
});

it('sums the updates of many children early, so that they do not fill the arena', () => {
  const arrow = network(
    3060,
    range(60 * 3000, (k) => [k % 60, 60 + Math.floor(k / 60)]),
  );
  const doublesUsed = () => withScratch(() => arrow.solve(Matrix.fromElement(3060, 1, 1)) && heap.length);
  expect(onBackend('js', doublesUsed)).toBeLessThan(1e6);
});

describe('the partial solvers', () => {
  it('move the shift from a point that is far nearer to one eigenvalue than to the others', () => {
    const a = from([
      [5e-7, 0, 5e4],
      [0, 0, -5e3],
      [5e4, -5e3, 30],
    ]);
    const { eigenvalues } = partialSymmetricEigen(a, 3, { b: diagonal([1e-6, 1e-7, 1e-3]), near: 0 });
    expectValues(eigenvalues, [0.5 / 11, 15e3 - Math.sqrt(2.75e18), 15e3 + Math.sqrt(2.75e18)], 1e-4);
  });

  it("go back to the caller's units where balanced ones fail", () => {
    const { eigenvalues } = partialSymmetricEigen(diagonal([-80, -1e-12]), 2, { b: diagonal([10, 1e5]) });
    expectValues(eigenvalues, [-8, -1e-17], 1e-14, 1);
  });

  it('try the dense solver without its balancing', () => {
    const a = matrix([
      [0.08, -4e6, -0.7],
      [0, 0.08, -8],
      [-3e-4, 3, 1e-4],
    ]);
    const b = matrix([
      [0.7, 0, 0],
      [9e9, -1e-14, 9e13],
      [3e-11, 9e4, -7e9],
    ]);
    const product = [...partialPolynomialEigen([a, b], 3).eigenvalues].reduce((x, y) => x.mul(y));
    expect(product.re / (-a.determinant() / b.determinant())).toBeCloseTo(1, 2);
  });

  it('give a Jordan chain at the point to the dense solver, if it is small', () => {
    expect(partialEigen(band(100, 0, 0, 1), 2, { near: 0 }).eigenvalues).toEqualMatrix(Matrix.zeros(2, 1));
    expect(() => partialEigen(band(500, 0, 0, 1), 2, { near: 0 })).toThrow(
      expect.objectContaining({ name: 'ConvergenceError' }),
    );
  });

  it('keep the shift near where some of the eigenvalues are infinite', () => {
    const m = diagonal(range(300, (i) => +(i % 100 === 1)));
    const { eigenvalues } = partialPolynomialEigen([freeLine(300).scale(0.1), m.scale(0.1), m], 8, { near: 0 });
    expect(eigenvalues.get(0).abs()).toBeLessThan(1e-14);
  });

  it('estimate the unit of λ, which saves a second search', () => {
    const [k, m] = [fixedLine(1000).mul(fixedLine(1000)), identity(1000)];
    const { eigenvalues } = partialPolynomialEigen([k, m.scale(1e-7), m], 12, { near: 0, maxIterations: 4 });
    expect(eigenvalues.get(10).abs() / fixedSpectrum(1000)[5]).toBeCloseTo(1, 7);
  });

  it.each([0.3, 0.7])('take a mass that is only rounding error for none', (c) => {
    const b = matrix([
      [1, c],
      [c, c * c],
    ]).scale(3);
    expect(() => partialSymmetricEigen(identity(2), 2, { b, near: 0 })).toThrow('only 1 of the eigenvalues are finite');
  });

  it('border a matrix whose square hides its singular values', () => {
    const a = Matrix.random(90, 70, { seed: 1 }).scale(1e-7).addScalar(1);
    expectValues(partialSvd(a, 4).singularValues, [...singularValues(a)].slice(0, 4), 1e-7);
  });

  it('give exact zeros where there is no constant term', () => {
    const [zero, m] = [identity(300).scale(0), band(300, 1, 4)];
    expect(partialPolynomialEigen([zero, fixedLine(300), m], 3, { near: 0 }).eigenvalues).toEqualMatrix(
      Matrix.zeros(3, 1),
    );
    expect(partialPolynomialEigen([zero, zero, zero, m], 3).eigenvalues).toEqualMatrix(Matrix.zeros(3, 1));
  });

  it.each([
    ['take a larger unit once they know the distances', 130, 6, 1e-3, 0.01, 20],
    ['abandon values that a small unit drowns', 60, 4, 1e-3, 0, 18],
    ['start again where a Schur form cannot be sorted', 90, 6, 0, 1, 20],
  ])('%s, for several free bodies', (_, n, bodies, alpha, beta, count) => {
    const [k, m] = [identity(bodies).kronecker(freeLine(n)), identity(n * bodies)];
    const { eigenvalues } = partialPolynomialEigen([k, m.scale(alpha).add(k.scale(beta)), m], count, {
      near: 0,
      maxIterations: 200,
    });
    const exact = range(count, (j) =>
      j < bodies ? 0 : j < 2 * bodies ? alpha : Math.sqrt(freeSpectrum(n)[Math.floor(j / (2 * bodies))]),
    );
    expectValues(
      [...eigenvalues].map((z) => z.abs()),
      exact,
      1e-4,
      0.01,
    );
  });
});
