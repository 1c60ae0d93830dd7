import { Matrix, svd, symmetricEigenvalues } from 'conformable';
import { describe, expect, it } from 'vitest';
import { EPS, expectEntries, lengthBias } from './support.js';

describe('the iteration on a band', () => {
  it('starts from the larger end of a graded matrix, which saves a third of the sweeps', () => {
    const graded = (place) =>
      Matrix.fromFn(8, 8, (i, j) => ([1, 0.4][Math.abs(i - j)] ?? 0) * 0.1 ** (place(i) + place(j)));
    const [downwards, upwards] = [graded((k) => k), graded((k) => 7 - k)];
    expectEntries(symmetricEigenvalues(upwards, { maxIterations: 9 }), [...symmetricEigenvalues(downwards)], 8 * EPS);
  });

  it('keeps to one direction within a block, since turning round would lose progress', () => {
    const d = [-1, -1, -3, 1, 0, -3];
    const e = [3, 2, 1, 3, 2];
    const a = Matrix.fromFn(6, 6, (i, j) => (i === j ? d[i] : Math.abs(i - j) === 1 ? e[Math.min(i, j)] : 0));
    const values = symmetricEigenvalues(a, { maxIterations: 14 });
    expectEntries([values.sum(), values.norm()], [a.trace(), a.norm()], 30 * EPS);
  });

  it('does not let the rounding of many rotations add up in one direction', () => {
    const reflector = Matrix.fromFn(32, 32, (i, j) => +(i === j) - 1 / 16);
    expect(lengthBias(svd(reflector).u)).toBeLessThan(2);
  });
});
