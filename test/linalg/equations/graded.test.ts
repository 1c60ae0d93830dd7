// An eigenvalue is zero only by a measure that units do not affect. Stored answers are from mpmath, at 120 digits.
import { complex, covariance, logm, Matrix, matrix, SingularMatrixError, sqrtm, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { expectEntries } from '../fallbacks/support.js';
import { expectNear } from './support.js';

const GRADED = {
  'a covariance of a rate, a price and a time': {
    a: [
      [4e-10, 0.006, -1e-5],
      [0.006, 250000.0, 100.0],
      [-1e-5, 100.0, 1.0],
    ],
    root: [
      [9.789613858950912e-6, 1.2005051136022314e-5, -1.2650778937050699e-5],
      [1.2005051136022314e-5, 499.99996015631234, 0.1996088322331622],
      [-1.2650778937050699e-5, 0.1996088322331622, 0.9798756624870684],
    ],
    log: [
      [-23.068410540684138, 9.70918623590206e-7, -0.00029743956364041194],
      [9.70918623590206e-7, 12.429214361623792, 0.0049880337691130166],
      [-0.00029743956364041194, 0.0049880337691130166, -0.0408201629747796],
    ],
  },
  'a covariance with a zero between its largest and smallest variables': {
    a: [
      [1e-12, 4e-7, 0.0],
      [4e-7, 1.0, -30000000.0],
      [0.0, -30000000.0, 1e16],
    ],
    root: [
      [9.07841483316758e-7, 4.1931353563798614e-7, 1.2579405949139585e-15],
      [4.1931353563798614e-7, 0.9539392023168535, -0.29999999713818243],
      [1.2579405949139585e-15, -0.29999999713818243, 100000000.0],
    ],
    log: [
      [-27.824392508903923, 1.2189046958003512e-5, 3.656714087401053e-14],
      [1.2189046958003512e-5, -0.09431067947640562, -1.1080701650214342e-7],
      [3.656714087401053e-14, -1.1080701650214342e-7, 36.84136148790473],
    ],
  },
  'a graded matrix that is not symmetric': {
    a: [
      [2e-9, 3e-5, 0.25],
      [-1e-5, 1.0, 5000.0],
      [0.125, 2000.0, 1000000000.0],
    ],
    root: [
      [4.780505323231325e-5, 2.9647206930576782e-5, 7.905545907138773e-6],
      [-1.0677993987120822e-5, 0.9949877534785457, 0.15810890822697263],
      [3.952868424570618e-6, 0.06324356329078427, 31622.77660152569],
    ],
    log: [
      [-19.89674511054096, 0.0005925833305132084, 7.192086087366465e-9],
      [-0.0002134304368206923, -0.010050329616173971, 0.00010366658098885045],
      [5.504362241637973e-9, 4.146663230012422e-5, 20.72326583674908],
    ],
  },
};

describe.each(Object.entries(GRADED))('%s', (_, { a, root, log }) => {
  it.each([
    ['f64', 1e-13],
    ['f32', 1e-5],
  ])('keeps its small entries in %s', (dtype, tolerance) => {
    expectEntries(sqrtm(matrix(a, dtype)), [...matrix(root)], tolerance);
    expectNear(logm(matrix(a, dtype)).cast('f64'), matrix(log), tolerance);
  });
});

it('a singular covariance in mixed units keeps its small variance, and has no logarithm', () => {
  // The first two variables are one quantity in two units.
  const x = matrix([[3e6, 4e6, 1e-6], [-3e6, -4e6, 0], [0, 0, -1e-6]]); // prettier-ignore
  expectEntries(sqrtm(covariance(x)).view(2, 2, 1, 1), [Math.sqrt(0.75) * 1e-6], 1e-12);
  expect(() => logm(covariance(x))).toThrow(SingularMatrixError);
});

describe('a matrix of rank one, u·vᵀ, has the root u·vᵀ/√(v·u)', () => {
  it.each([
    ['with a zero row and a zero column', [0, 0.6, 0.35], [1.3, 0.7, 0], 'f32', 1e-6],
    ['when it is a very oblique projection', [3, 1, 4], [5001, -7000, -2000], 'f64', 1e-6],
  ])('%s', (_, u, v, dtype, tolerance) => {
    const outer = vector(u).mul(vector(v).transpose());
    expectNear(sqrtm(outer.cast(dtype)).cast('f64'), outer.unscale(Math.sqrt(outer.trace())), tolerance);
  });
});

it('a defective zero is refused however small its coupling', () => {
  for (const dtype of ['f64', 'f32']) {
    const a = Matrix.fromFn(3, 3, (i, j) => (i === 1 && j === 1 ? 1 : i === 0 && j === 2 ? 1e-9 : 0), dtype);
    expect(() => sqrtm(a)).toThrow('defective');
  }
});

describe('a graded matrix that is Hermitian but for one small entry', () => {
  it('keeps a coupling that runs one way', () => {
    const a = matrix([[1, 1e-8], [0, 1e-4]], 'f32'); // prettier-ignore
    expect(sqrtm(a).get(0, 1) / (1e-8 / 1.01)).toBeCloseTo(1, 6);
    expect(sqrtm(a.transpose()).get(0, 1)).toBe(0);
  });

  it('keeps the phase of a lone variable', () => {
    const a = Matrix.fromDiagonal(vector([complex(1, 1e-17), complex(1e4, 0)]));
    expect(logm(a).get(0, 0).im / 1e-17).toBeCloseTo(1, 12);
  });
});

// prettier-ignore
it.each([
  ['a huge root', [[0, -6697, -12938], [0, 11723, 23446], [0, -5849, -11698]]],
  ['a change of units', [[0, -(2 ** 26), 0], [0, 0, 0], [0, -4, 2]]],
])('%s does not hide that a zero eigenvalue is defective', (_, rows) => {
  expect(() => sqrtm(matrix(rows, 'f32'))).toThrow(SingularMatrixError);
});
