import { cholesky, complex, lu, Matrix, vector } from 'conformable';
import { sparseCholesky, sparseLu, SparseMatrix } from 'conformable/sparse';
import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/kernel/sparse/analysis.js';
import { onBothBackends } from '../support/backends.js';
import { FLOAT_TYPES, epsilonOf, randomMatrix, seeded } from '../support/random.js';
import {
  assembled,
  backwardError,
  band,
  beam,
  diagonal,
  fixedLine,
  fixedSpectrum,
  freeLine,
  from,
  gridOf,
  gridSpectrum,
  network,
  range,
  reordered,
  saddle,
  shuffle,
  units,
} from './structures.js';

const { identity } = SparseMatrix;
const plane = (n) => gridOf(fixedLine(n), fixedLine(n));
const ones = (n) => Matrix.fromElement(n, 1, 1);

function randomEdges(n, count, seed) {
  const random = seeded(seed);
  return range(count, () => range(2, () => Math.floor(n * random())));
}

const DEFINITE = {
  'a grid in a random order': () => reordered(plane(40), shuffle(1600, 1)),
  'a cube': () => gridOf(...range(3, () => fixedLine(11))),
  'a hub': () =>
    network(
      3000,
      range(2999, (k) => [0, k + 1]),
    ),
  'an arrow of twenty rows': () =>
    network(
      600,
      range(20 * 580, (k) => [k % 20, 20 + Math.floor(k / 20)]),
    ),
  'a random network': () => network(800, randomEdges(800, 2000, 2)),
  'many separate parts': () => identity(300).kronecker(fixedLine(3)),
  'three unknowns at each node': () => plane(12).kronecker(band(3, 1, 4)),
};

const GENERAL = {
  ...DEFINITE,
  'strong convection': () => gridOf(band(40, -30, 2, 28), band(40, -3, 2, 1)),
  'a long line with convection': () => band(5000, -3, 2, 1),
  'a saddle point': () => saddle(plane(30), 400),
  'a wave': () => plane(40).sub(identity(1600).scale(3.9)),
  'no diagonal': () => gridOf(band(30, 1, 0, 2), band(30, -1, 0, 1.3)),
  'rows in a random order': () => plane(30).selectRows(shuffle(900, 4)),
  'a triangle': () =>
    assembled(500, 500, (add) =>
      [...range(500, (k) => [k, k]), ...randomEdges(500, 900, 5)].forEach(([i, j]) =>
        add(Math.max(i, j), Math.min(i, j), i === j ? 4 : 1),
      ),
    ),
  'complex entries': () =>
    plane(25)
      .scale(complex(1, 2))
      .add(band(625, 3, -5, 0.5)),
};

describe('sparseCholesky', () => {
  it.each(Object.keys(DEFINITE))('solves %s', (name) => {
    const a = DEFINITE[name]();
    expect(backwardError(a, sparseCholesky(a).solve)).toBeLessThan(1e-13);
  });

  it('has the determinant of a grid', () => {
    const exact = gridSpectrum(fixedSpectrum(50), fixedSpectrum(50)).reduce((sum, x) => sum + Math.log(x), 0);
    expect(sparseCholesky(plane(50)).logDeterminant()).toBeCloseTo(exact, 9);
    expect(sparseCholesky(plane(50).scale(1e-300)).logDeterminant() / (exact + 2500 * Math.log(1e-300))).toBeCloseTo(
      1,
      13,
    );
  });

  it('takes rounding for symmetry, and no more, in any units', () => {
    expect(
      sparseCholesky(
        from([
          [4, 2 + 4e-15],
          [2, 3],
        ]),
      ).logDeterminant(),
    ).toBeCloseTo(Math.log(8), 13);
    expect(
      sparseCholesky(
        from([
          [4, 1e-17],
          [0, 2],
        ]),
      ).logDeterminant(),
    ).toBeCloseTo(Math.log(8), 13);
    expect(() =>
      sparseCholesky(
        from([
          [1e20, 0, 0],
          [0, 4, 2],
          [0, 0, 3],
        ]),
      ),
    ).toThrow('is not symmetric at (1, 2)');
    expect(() => sparseCholesky(identity(2).scale(complex(1, 1)))).toThrow('is not Hermitian at (0, 0)');
  });

  it("blames a column in the caller's numbering", () => {
    const a = plane(10).sub(diagonal(range(100, (k) => (k === 37 ? 5 : 0))));
    expect(() => sparseCholesky(a)).toThrow(expect.objectContaining({ name: 'NotPositiveDefiniteError', pivot: 37 }));
  });
});

describe('sparseLu', () => {
  it.each(Object.keys(GENERAL))('solves %s', (name) => {
    const a = GENERAL[name]();
    expect(backwardError(a, sparseLu(a).solve)).toBeLessThan(1e-13);
    expect(backwardError(a, (b) => a.solve(b))).toBeLessThan(1e-13);
  });

  it('has the sign and the size of the dense determinant', () => {
    for (let seed = 0; seed < 40; seed++) {
      const random = seeded(seed);
      const dtype = seed % 2 ? 'f64' : 'c128';
      const mask = Matrix.fromFn(40, 40, (i, j) => (i === j ? 1e-3 : +(random() < 0.08)));
      const dense = randomMatrix(random, 40, 40, dtype).componentMul(mask).selectRows(shuffle(40, seed));
      const [ours, theirs] = [sparseLu(SparseMatrix.fromDense(dense)), lu(dense)].map((f) => f.signedLogDeterminant());
      expect(ours.log).toBeCloseTo(theirs.log, 8);
      expect(complex(0, 0).add(ours.sign).sub(theirs.sign).abs()).toBeLessThan(1e-8);
    }
    expect(
      sparseLu(
        from([
          [1, 2],
          [2, 4],
        ]),
      ).signedLogDeterminant(),
    ).toEqual({ sign: 0, log: -Infinity });
  });

  it.each([
    [
      [
        [1, 2],
        [0, 0],
      ],
      'row 1 is zero',
    ],
    [
      [
        [0, 2],
        [0, 1],
      ],
      'column 0 is zero',
    ],
    [
      [
        [1, 1, 1],
        [0, 0, 1],
        [0, 0, 1],
      ],
      'column 1 is one of several that have their entries in too few rows',
    ],
  ])('names the cause where zeros make %j singular', (rows, cause) => {
    expect(() => sparseLu(from(rows))).toThrow(`sparseLu: the matrix is structurally singular: ${cause}`);
  });

  it('gives a triangle in any order no fill, though its symmetric pattern is beyond the limit', () => {
    const n = 20_000;
    const triangle = assembled(n, n, (add) => {
      for (let k = 0; k < n; k++) add(k, k, 200);
      for (const [i, j] of randomEdges(n, 1_000_000, 1)) add(Math.max(i, j), Math.min(i, j), 1);
    });
    const a = triangle.selectRows(shuffle(n, 2));
    expect(backwardError(a, sparseLu(a).solve)).toBeLessThan(1e-13);
  });

  it('lets NaN in one right-hand side spoil no other', () => {
    const x = sparseLu(band(3, 1, 4, 2)).solve(Matrix.fromFn(3, 2, (i, j) => (j ? [6, 7, 5][i] : NaN)));
    expect(x.column(1)).toEqualMatrix(ones(3), { comp: 'float' });
  });
});

describe('both', () => {
  const METHODS = [sparseCholesky, sparseLu];

  it.each(FLOAT_TYPES)(
    'solve as the dense ones do in %s, for real, complex, strided and no right-hand sides',
    (dtype) => {
      const random = seeded(1);
      const x = SparseMatrix.fromDense(
        randomMatrix(random, 30, 30, dtype).componentMul(Matrix.fromFn(30, 30, () => +(random() < 0.1), dtype)),
      );
      const a = x.adMul(x).add(identity(30, dtype));
      const types = epsilonOf(dtype) > 1e-10 ? ['f32', 'c64'] : ['f64', 'c128'];
      for (const b of types.flatMap((type) =>
        [0, 1, 9].map((cols) => randomMatrix(random, 33, cols, type).rows(2, 30)),
      )) {
        for (const method of METHODS) {
          const [ours, dense] = [method(a).solve(b), cholesky(a.toDense()).solve(b)];
          expect(ours.dtype).toBe(dense.dtype);
          expect(ours).toEqualMatrix(dense, { comp: 'norm', tol: 100 * epsilonOf(dtype) });
        }
      }
    },
  );

  it.each([3, 20, 100])('do not depend on units that span ±%i decades', (decades) => {
    const drift = gridOf(band(30, -1.3, 2, -0.7), fixedLine(30));
    const [rows, columns] = [units(900, decades, 6), units(900, decades, 7)];
    for (const [method, a, left] of [
      [sparseCholesky, plane(30), columns],
      [sparseLu, drift, rows],
      [sparseLu, saddle(plane(28), 116), rows],
    ]) {
      const x = method(left.mul(a).mul(columns)).solve(left.mul(ones(900)));
      expect(columns.mul(x)).toEqualMatrix(a.solve(ones(900)), { comp: 'norm', tol: 1e-12 });
    }
  });

  it('take an empty matrix, and entries at both ends of the range', () => {
    for (const method of METHODS) {
      expect(method(identity(0)).solve(Matrix.zeros(0, 2)).shape).toEqual([0, 2]);
      const sizes = [1e-310, 1e-200, 1, 1e300];
      expect(method(diagonal(sizes)).solve(vector(sizes))).toEqualMatrix(ones(4), { comp: 'float' });
    }
    expect(sparseLu(identity(0)).signedLogDeterminant()).toEqual({ sign: 1, log: 0 });
  });

  it('refuse a free structure, though rounding leaves it a pivot', () => {
    const free = [0.1, 1, Math.PI].flatMap((size) =>
      [freeLine(1000), gridOf(freeLine(40), freeLine(30)), beam(30).k].map((a) => a.scale(size)),
    );
    const chain = band(
      200,
      0.3,
      range(200, (k) => (k === 0 ? -0.3 : k === 199 ? -0.31 : -0.61)),
      0.31,
    );
    for (const a of [...free, chain, free[1].cast('f32')]) {
      const b = ones(a.nrows).cast(a.dtype);
      expect(() => a.solve(b)).toThrow(expect.objectContaining({ name: 'SingularMatrixError' }));
      expect(() => sparseLu(a).solve(b)).toThrow(/singular at column \d/);
    }
  });

  it('solve with a tiny pivot that is no rounding error', () => {
    const barely = freeLine(300).add(diagonal(range(300, (k) => (k === 0 ? 1e-10 : 0))));
    for (const method of METHODS) expect(method(barely).solve(ones(300)).get(0) / 3e12).toBeCloseTo(1, 3);
  });

  it('refactor other values, and leave the first factors as they were', () => {
    const a = plane(15);
    for (const method of METHODS) {
      const first = method(a);
      const next = a.add(units(225, 2, 1));
      expect(backwardError(next, first.refactor(next).solve)).toBeLessThan(1e-14);
      expect(backwardError(a, first.solve)).toBeLessThan(1e-14);
      expect(() => first.refactor(a.add(band(225, 0, 0)))).toThrow('the pattern has changed: entry (15, 14) is new');
      expect(() => first.refactor(identity(225))).toThrow('the pattern has changed: entry (1, 0) is missing');
      expect(() => first.refactor(identity(3))).toThrow('refactor: 225×225 and 3×3 differ');
      expect(() => first.refactor(a.cast('c128'))).toThrow('cannot store c128 in f64');
      expect(() => first.refactor(a.scale(NaN))).toThrow('refactor: entry (0, 0) is NaN');
    }
    const hollow = band(200, 1, 0, 2);
    expect(backwardError(hollow, sparseLu(band(200, 1, 9, 2)).refactor(hollow).solve)).toBeLessThan(1e-14);
  });

  it('give the same bits on both back ends', () => {
    const [a, b] = [plane(30), saddle(plane(20), 100).scale(complex(1, 1))];
    const [simd, js] = onBothBackends(() => JSON.stringify([a.solve(ones(900)), b.solve(ones(500))]));
    expect(simd).toBe(js);
  });

  it('refuse a fill beyond the limit', () => {
    const expander = network(20_000, randomEdges(20_000, 1_000_000, 1));
    expect(() => sparseCholesky(expander)).toThrow(
      'sparseCholesky: the factorization would fill in more than 2^28 entries',
    );
  });
});

describe('the ordering', () => {
  /** The entries that the factor stores, padding included. */
  function stored(a) {
    const { order, supernodes } = analyze('test', a.entries, 1);
    expect([...order].sort((i, j) => i - j)).toEqual(range(a.nrows));
    return supernodes.reduce(
      (sum, { first, end, border }) => sum + (end - first) * ((end - first + 1) / 2 + border.length),
      0,
    );
  }

  it('keeps the fill of a grid to a third of its band, in any order', () => {
    for (const a of [plane(100), reordered(plane(100), shuffle(10_000, 1))]) expect(stored(a)).toBeLessThan(1e6 / 3);
  });

  it('leaves a hub for last, and gives a tree no fill but padding', () => {
    const star = network(
      5000,
      range(4999, (k) => [7, k < 7 ? k : k + 1]),
    );
    expect(analyze('test', star.entries, 1).order.at(-1)).toBe(7);
    expect(stored(star)).toBeLessThan(2.1 * 5000);
    expect(
      stored(
        network(
          5000,
          range(4999, (k) => [k + 1, k >> 1]),
        ),
      ),
    ).toBeLessThan(12 * 5000);
  });
});
