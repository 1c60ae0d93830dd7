import { composeTransform, decomposeTransform, Isometry2, Isometry3, Matrix, vector } from 'conformable';
import { describe, expect, it } from 'vitest';

const inSpace = Isometry3.exp(vector([0.5, -1, 2, 1, 2, 3])).toHomogeneous();
const inPlane = Isometry2.exp(vector([0.5, 1, 2])).toHomogeneous();

describe.each([
  ['decomposeTransform', decomposeTransform, composeTransform, inSpace],
  ['Isometry3.fromHomogeneous', Isometry3.fromHomogeneous, (pose) => pose.toHomogeneous(), inSpace],
  ['Isometry2.fromHomogeneous', Isometry2.fromHomogeneous, (pose) => pose.toHomogeneous(), inPlane],
])('%s', (_, read, write, exact) => {
  const n = exact.nrows - 1;
  const changed = (row, column, value) => exact.map((x, i, j) => (i === row && j === column ? value : x));

  it('takes a corner that is 1 to single precision', () => {
    for (const corner of [0.99999994, 1.0000001]) expect(read(changed(n, n, corner))).toEqual(read(exact));
    expect(() => read(changed(n, n, 0.9999))).toThrow('has perspective');
  });

  it('takes rough entries within a tolerance', () => {
    const printed = exact.map((x) => Number(x.toFixed(4)));
    for (const m of [printed, changed(0, 0, exact.get(0, 0) + 3e-4), changed(n, 0, 1e-4), changed(n, n, 0.9999)]) {
      expect(
        write(read(m, { tolerance: 1e-3 }))
          .sub(exact)
          .amax(),
      ).toBeLessThan(1e-3);
      expect(() => read(m, { tolerance: 1e-7 })).toThrow(RangeError);
    }
    expect(() => read(changed(n, 0, 0.01), { tolerance: 1e-3 })).toThrow('has perspective');
  });

  it.each([-1, 0.5, NaN, '0.1', null])('refuses a tolerance of %s', (tolerance) => {
    expect(() => read(Matrix.identity(n + 1), { tolerance })).toThrow('not a number from 0 to below 0.5');
  });

  it('refuses a bare tolerance', () => expect(() => read(exact, 1e-3)).toThrow('(…, { tolerance })'));

  it('is a callback', () => {
    const expected = [read(exact), read(exact)];
    expect([[exact, exact].map(read), Array.from([exact, exact], read)]).toEqual([expected, expected]);
  });
});
