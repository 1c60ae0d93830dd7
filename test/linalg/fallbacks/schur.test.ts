import { ConvergenceError, Matrix, qz, schur } from 'conformable';
import { describe, expect, it } from 'vitest';
import { EPS, expectEigenpairs, fromRows, lengthBias } from './support.js';

// prettier-ignore
const MATRICES = {
  'deflates against the norm once it has stalled, and skips a reflector of a zero bulge': {
    a: [[0, 1e300, 0], [-1, 0, 1e300], [0, -1, 0]],
  },
  'splits a 2×2 block whose eigenvalues become real as it is standardized': {
    a: [[1, 1, -1], [1e300, 1, -1], [1, 1e-10, 1e-10]],
    selected: [1, 1, 0],
  },
  'raises a zero pivot to exchange two equal pairs': {
    a: [[0, 1, 0, 0], [-1, 0, 0, 0], [0, 1, 0, -1], [0, 0, 1, 0]],
    selected: [0, 0, 1, 1],
  },
};

// prettier-ignore
const PENCILS = {
  'scales a 2×2 block whose products would underflow': {
    a: [[0, 0, 1], [1, 0, -1], [0, 1e300, 0]],
    b: [[-1, 1, -1], [0, 0, -1], [0, 0, 0]],
    selected: [0, 0, 1],
  },
  'limits that scaling for a subnormal block': {
    a: [[5.562684646268003e-309, 8.095e-320, 1.4210854715202004e-14], [3.645561009778199e-304, 2.848094538889218e-306,
      7.105427357601002e-15], [0, 0, 1]],
    b: [[5.562684646268003e-309, 0, 0], [0, 3.3156184e-316, 1], [0, 0, -1]],
    selected: [0, 1, 1],
  },
  'finds an infinite eigenvalue that only the SVD of a 2×2 block of T shows': {
    a: [[0, -1], [1, -1]],
    b: [[-2.220446049250313e-16, -1], [8.881784197001252e-16, -1]],
  },
  'scales the corner that gives a real shift': {
    a: [[0, -2, 1, -1, 1], [-2, 0, 2, 1, 0], [0, -1, 0, -2, -1], [0, 0, -2, 0, 0], [0, 0, 0, -1, 0]],
    b: [[0, 1e-150, 1, 1e250, 0], [0, 1e250, 1, -1e300, 0], [0, -1e150, 1e250, 0, 1e-250], [0, 0, 0, 1e250, 1], [0, 0,
      0, -1e150, 1e250]],
  },
  'scales the corner that gives a complex shift': {
    a: [[[-1, 2], 2, [-2, -2]], [-2, [-1, 2], [0, -1]], [0, 0, [-1, 2]]],
    b: [[1e-300, 0, 0], [0, 1e-300, 0], [0, 0, 1e-150]],
    selected: [0, 1, 0],
  },
  'scales the first column of a double shift': {
    a: [[0, 1, 0, 0], [1e-10, 0, 1, 0], [0, 1, 0, -1], [0, 0, 1e300, 0]],
    b: [[-1, 2, 2, 0], [0, 1, 1, -1], [0, 0, -1, -2], [0, 0, 0, 0]],
  },
  'takes the phase of a subnormal entry from a rotation of its own': {
    a: [[0, [0, 1e-10], [0, 1]], [[-1, 1e-300], 0, [1, 1e-300]], [0, [1e-300, 1], 0]],
    b: [[[1e-300, 1], [1e-300, 0], [1e300, 1e-150]], [[1, 1e300], [0, 1], [1e300, 1e-300]], [0, [1e300, 1e-10], [1,
      1e-150]]],
    selected: [1, 0, 0],
  },
  'takes several Newton steps in an exchange, with a least pivot relative to the blocks': {
    a: [[0, 0, -1], [0, -1, 1], [0, -1, -1]],
    b: [[0, 1, 1], [2.220446049250313e-16, 0, 7.450580596923828e-9], [0, -8.673617379884035e-19,
      -1.4901161193847656e-8]],
    selected: [0, 1, 1],
  },
  'lets an ill-conditioned infinite eigenvalue change as it passes a pair': {
    a: [[2.3283064365386963e-10, 4.76837158203125e-7, 1], [0, 0, -1], [0, 4.656612873077393e-10,
      1.4210854715202004e-14]],
    b: [[0, 1, 0], [0, 1.1920928955078125e-7, 0], [0, 0, 1]],
    selected: [0, 1, 0],
  },
  'exchanges two 0/0 pairs': {
    a: [[1, 0, 1], [-1, 0, 1], [-1, 0, -1]],
    b: [[0, 0, 0], [0, 0, 0], [0, 0, 0]],
    selected: [0, 0, 1],
  },
};

// prettier-ignore
const SINGULAR_PENCILS = {
  'two 1×1 blocks': {
    a: [[0, -1e-50, 0, 0, 0], [-1e-300, 0, 1e-250, 0, 0], [0, -1e-100, 0, 1e-150, 0], [0, 0, 0, 0, 0], [0, 0, 0, -1e100,
      0]],
    b: [[0, 1e250, 0, 0, 0], [-1e100, 0, -1e50, 0, 0], [0, -1e50, 0, 0, 0], [0, 0, 0, 0, 1e250], [0, 0, 0, 1e300, 0]],
    selected: [0, 1, 1, 1, 0],
  },
  'a 2×2 block that splits': {
    a: [[0, 8.881784197001252e-16, 0, 0, 0], [-2.220446049250313e-16, 0, 2.220446049250313e-16, 0, 0], [0,
      1.4901161193847656e-8, 0, 0, 0], [0, 0, -1.0000000000000002, 0, -0.9999999850988388], [0, 0, 0,
      -0.9999999850988388, 0]],
    b: [[0, 0, 0, 0, 0], [0, -2, 0, 0, 0], [0, 0, 0, 0, 0], [0, 0, 0, -1, 0], [0, 0, 0, 0, 2]],
    selected: [0, 0, 0, 0, 1],
  },
  'a 0/0 pair beside a 2×2 block': {
    a: [[0, -1, -1, 0], [1, 0, -1, 0], [0, 1, 0, -1], [0, 0, 0, 0]],
    b: [[-1.4901161193847656e-8, 0, 0, 0], [0, -8.673617379884035e-19, 0, 0], [0, 0, -7.450580596923828e-9, 0], [0, 0,
      0, 0]],
    selected: [0, 0, 1, 1],
  },
  'an exchange on which Newton’s method does not converge': {
    a: [[1e300, -1, 1, 1e-300], [1e-150, 1e300, 1e-150, 1e-300], [0, 0, -1, 1], [0, 0, 0, 1]],
    b: [[0, 0, 1e-300, 1e-10], [-1, 0, 1e-150, 1], [0, 1, 0, 1e-10], [0, 0, 0, 0]],
    selected: [0, 1, 1, 0],
  },
};

/** Each takes at most 3 sweeps, and over 30 without the rule that it is named for. */
// prettier-ignore
const QUICK = {
  'compares with the subdiagonal where the diagonal is zero': {
    a: [[0, -1e200, 1e50, 0, 0, 1e100], [0, 0, -1e-250, 0, 1, -1e-200], [0, -1e-200, 0, 1e200, 0, 0], [0, 0, -1e200, 0,
      0, 0], [0, 0, 0, 1e-50, 0, 0], [0, 0, 0, 0, -1e50, 0]],
  },
  'deflates between equal diagonal entries': {
    a: [[0, 1e200, 1, 0, 0], [-1e-50, 0, -1e100, 0, 0], [0, -1e-150, 0, -1e100, 1e150], [0, 0, -1e150, 0, 0], [0, 0, 0,
      1e200, 0]],
  },
  'takes the square root of a zero discriminant for a complex shift': {
    a: [[[0, 1e50], [-1e-50, 0], [0, -1e300]], [[0, -1e300], [0, 0], [0, -1e300]], [[-1e-250, -1e-100], [-1e150, -1e50],
      [1e50, 1e-200]]],
    b: [[-2, 0, 0], [0, -2, 0], [0, 0, 1]],
  },
};

const undetermined = ({ eigenvalues }) => [...eigenvalues].filter((value) => value.isNaN()).length;
const reordered = (result, selected) => (selected ? result.reorder((_, k) => selected[k] === 1) : result);

function expectFactors(a, q, t, z) {
  const tolerance = 30 * a.nrows * EPS;
  expect(q.mul(t).mul(z.adjoint()).sub(a).norm()).toBeLessThanOrEqual(tolerance * a.norm());
  for (const u of [q, z]) expect(u.adMul(u).sub(Matrix.identity(a.nrows)).norm()).toBeLessThan(tolerance);
}

function expectSchur(a, { q, t }) {
  expectFactors(a, q, t, q);
  for (let k = 1; k < t.nrows && t.dtype === 'f64'; k++) {
    if (t.get(k, k - 1) === 0) continue;
    expect(t.get(k, k)).toBe(t.get(k - 1, k - 1));
    expect(Math.sign(t.get(k - 1, k))).toBe(-Math.sign(t.get(k, k - 1)));
  }
}

function expectQz(a, b, { q, s, t, z }) {
  expectFactors(a, q, s, z);
  expectFactors(b, q, t, z);
}

describe('the QR iteration', () => {
  it.each(Object.entries(MATRICES))('%s', (_, { a, selected }) => {
    expectSchur(fromRows(a), reordered(schur(fromRows(a)), selected));
  });

  it('keeps a subdiagonal entry below eps that a small eigenvalue depends on', () => {
    // The determinant is 1e-17, and the other eigenvalue is 1.
    // prettier-ignore
    const { eigenvalues } = schur(fromRows([[[1, 0], 1], [1e-17, 2e-17]]));
    expect(Math.min(...[...eigenvalues].map((value) => value.abs())) / 1e-17).toBeCloseTo(1, 14);
  });

  it('does not let the rounding of many reflectors add up in one direction', () => {
    const cyclic = Matrix.fromFn(200, 200, (i, j) => +(i === (j + 1) % 200));
    expect(lengthBias(schur(cyclic).q)).toBeLessThan(2.5);
  });
});

describe('the QZ iteration', () => {
  it.each(Object.entries(PENCILS))('%s', (_, rows) => {
    const [a, b] = [rows.a, rows.b].map(fromRows);
    const result = reordered(qz(a, b), rows.selected);
    expectQz(a, b, result);
    expectEigenpairs([a, b.neg()], result);
  });

  it('gives an exact 0/0 where A and B share a null vector', () => {
    // prettier-ignore
    expect(undetermined(qz(fromRows([[4, 2], [6, 3]]), fromRows([[6, 3], [0, 0]])))).toBe(1);
  });

  it.each(Object.entries(SINGULAR_PENCILS))('keeps the count of 0/0 pairs, or refuses to reorder: %s', (_, rows) => {
    const [a, b] = [rows.a, rows.b].map(fromRows);
    const before = qz(a, b);
    let after = before;
    try {
      after = reordered(before, rows.selected);
    } catch (error) {
      expect(error).toBeInstanceOf(ConvergenceError);
    }
    expectQz(a, b, after);
    expect(undetermined(after)).toBe(undetermined(before));
  });
});

describe('within 10 sweeps, the iteration', () => {
  it.each(Object.entries(QUICK))('%s', (_, rows) => {
    const [a, b] = [fromRows(rows.a), rows.b && fromRows(rows.b)];
    if (b) expectQz(a, b, qz(a, b, { maxIterations: 10 }));
    else expectSchur(a, schur(a, { maxIterations: 10 }));
  });
});
