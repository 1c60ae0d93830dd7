import { expm, Matrix } from 'conformable';
import { describe, expect, it } from 'vitest';
import { expectEntries, fromRows } from './support.js';

/** The exponentials are from mpmath, at 400 digits. */
// prettier-ignore
const CASES = {
  'scales a matrix whose powers are small only through cancellation': {
    a: [[-3300, -3300], [3300, 3300]],
    expected: [[-3299.0, -3300.0], [3300.0, 3301.0]],
  },
  'adds no squarings when the leading term of the error is zero': {
    a: [[0, 0, 0], [1, 0, -1.0715086071862673e301], [9.332636185032189e-302, -9.332636185032189e-302, 0]],
    expected: [[1.0, 0.0, 0.0], [0.6321205588285577, 1.5430806348152437, -1.2592381941649084e301],
      [5.899351200626166e-302, -1.0967725184493161e-301, 1.5430806348152437]],
  },
  'balances the couplings of a fast state': {
    a: [[-1, 0.0009765625, 9.313225746154785e-10], [0, -1000, 9.5367431640625e-7], [1073741824, -1048576, -1000]],
    expected: [[0.36824787175311047, 3.596159812507407e-7, 3.4364381202344766e-13], [0.00037783998853700663,
      3.689832546394249e-10, 3.525950425120305e-16], [395798.14686308557, 0.38652046591275663, 3.6935334706030994e-7]],
  },
  'recomputes the diagonal of a triangular matrix at each squaring': {
    a: [[-100000000000000000000, 6.668014432879854e240], [0, -1000]],
    expected: [[0.0, 3.3846567189564694e-214], [0.0, 0.0]],
  },
};

describe('expm', () => {
  it.each(Object.entries(CASES))('%s', (_, { a, expected }) => {
    expectEntries(expm(fromRows(a)), [...fromRows(expected)], 2e-14);
  });

  it('does not balance where an entry of the balanced result would underflow', () => {
    // prettier-ignore
    const a = fromRows([
      [-1000, 0, -(2 ** 200)],
      [-(2 ** -1000), -1e12, 2 ** -800],
      [-(2 ** -200), 2 ** 800, -1e20],
    ]);
    // From mpmath, at 350 digits.
    expect(expm(a).get(0, 1) / -5.438933653886893e-166).toBeCloseTo(1, 9);
  });

  it('follows a long path inside one strongly scaled block', () => {
    // The couplings downwards are all but 0, so the corner is the product of those upwards, over 7!.
    const coupling = (i, j) => (j === i + 1 ? 2 ** -10 : i === j + 1 ? 2 ** -100 : 0);
    const a = Matrix.fromFn(8, 8, (i, j) => coupling(i, j) * 2 ** (40 * ((j % 2) - (i % 2))));
    expectEntries([expm(a).get(0, 7)], [2 ** -30 / 5040], 2e-14);
  });

  it('keeps an overflow out of the blocks that it cannot reach', () => {
    // prettier-ignore
    const a = fromRows([[2000, 1, 1], [1, 2000, 1], [0, 0, 1]]);
    expectEntries(expm(a).row(2), [0, 0, Math.E], 1e-15);
  });
});
