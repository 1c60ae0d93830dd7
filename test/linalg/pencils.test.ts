import {
  balance,
  complex,
  eigen,
  eigenvalues,
  generalizedEigen,
  generalizedSymmetricEigen,
  Matrix,
  matrix,
  polynomialEigen,
  qz,
  vector,
} from 'conformable';
import { describe, expect, it } from 'vitest';
import { heaviestMatching } from '../../src/kernel/scaling/matching.js';
import { onBothBackends } from '../support/backends.js';
import { FLOAT_TYPES, randomMatrix, seeded } from '../support/random.js';
import { distances } from './support/spectra.js';
import { inUnits, reciprocal } from './support/units.js';

const worstError = (found, wanted) =>
  Math.max(...distances(found, wanted).map((error, k) => error / complex(1).mul(wanted[k]).abs()));
const unitsOf = (random, n, reach) => Array.from({ length: n }, () => Math.round(reach * (2 * random() - 1)));
const chain = (n) => Matrix.fromFn(n, n, (i, j) => (i === j ? 2 : -(Math.abs(i - j) === 1)));
const chainValues = (n) => Array.from({ length: n }, (_, k) => 4 * Math.sin(((k + 1) * Math.PI) / (2 * n + 2)) ** 2);
const diagonal = (...entries) => Matrix.fromDiagonal(vector(entries));

describe('balancing a pencil', () => {
  const [a, b] = [Matrix.fromFn(2, 2, (i, j) => (i === j ? 2 : -1) * (i ? 5e-16 : 1)), diagonal(1, 5e-16)];

  it('keeps a small row from being taken for an infinite eigenvalue', () => {
    expect(worstError(eigenvalues(a, b), [1, 3])).toBeLessThan(1e-15);
    const balanced = balance(a, b);
    expect(worstError(qz(balanced.a, balanced.b).eigenvalues, [1, 3])).toBeLessThan(1e-15);
  });

  it('can be turned off, which gives what qz gives', () => {
    const { eigenvalues: values, leftEigenvectors } = generalizedEigen(a, b, { balance: false });
    expect(values.asSlice()).toEqual(qz(a, b).eigenvalues.asSlice());
    expect(leftEigenvectors).toEqualMatrix(qz(a, b).leftEigenvectors);
    expect(() => eigen(a, { balance: 'no' })).toThrow(/^eigen: balance is .no., not true or false/);
  });

  it.each([
    ['random', (random) => unitsOf(random, 40, 300)],
    ['steadily rising', () => Array.from({ length: 40 }, (_, k) => 7 * k)],
  ])('takes %s units out of a long chain', (_, make) => {
    const [rows, columns] = [make(seeded(1)), reciprocal(make(seeded(2)))];
    const pencil = [chain(40), Matrix.identity(40)].map((m) => inUnits(m, rows, columns));
    expect(worstError(eigenvalues(...pencil), chainValues(40))).toBeLessThan(1e-12);
    expect(worstError(eigenvalues(inUnits(chain(40), rows, reciprocal(rows))), chainValues(40))).toBeLessThan(1e-12);
  });

  it('is not misled by rounding noise where zeros should be', () => {
    const noisy = chain(30).map((x, i, j) => x || (j > i ? 1e-18 : 0));
    const [rows, columns] = [3, 4].map((seed) => unitsOf(seeded(seed), 30, 100));
    const pencil = [noisy, Matrix.identity(30)].map((m) => inUnits(m, rows, columns));
    expect(worstError(eigenvalues(...pencil), chainValues(30))).toBeLessThan(1e-12);
  });

  it('keeps the true eigenvalues of a singular pencil', () => {
    const [rows, columns] = [5, 6].map((seed) => unitsOf(seeded(seed), 5, 200));
    const pencil = [chain(4), Matrix.identity(4)].map((m) => inUnits(m.resize(5, 5, 0), rows, columns));
    const values = eigenvalues(...pencil);
    expect(worstError(values, chainValues(4))).toBeLessThan(1e-14);
    expect([...values].filter((x) => x.isNaN())).toHaveLength(1);
  });

  it('leaves a pencil of ordinary entries as it is', () => {
    const pencil = [1, 2].map((seed) => randomMatrix(seeded(seed), 9, 9));
    expect(balance(...pencil).a).toEqualMatrix(pencil[0]);
  });

  it('keeps its scales within single precision', () => {
    const ramp = Matrix.fromFn(12, 12, (i, j) => (Math.abs(i - j) === 1 ? 2 ** (60 * (i - j)) : 0), 'f32');
    for (const { a: scaled, rowScales, columnScales } of [balance(ramp), balance(ramp, Matrix.identity(12, 'f32'))]) {
      expect(scaled).toEqualMatrix(ramp.map((x, i, j) => rowScales.get(i) * x * columnScales.get(j)));
      expect(scaled.max()).toBeLessThan(ramp.max());
    }
  });

  it('gives the same bits on both back ends', () => {
    const pencil = [chain(9), randomMatrix(seeded(7), 9, 9)].map((m) => inUnits(m, unitsOf(seeded(8), 9, 50)));
    const [simd, js] = onBothBackends(() => Object.values(generalizedEigen(...pencil)).map((m) => m.asSlice()));
    expect(js).toEqual(simd);
  });
});

it('the heaviest matching weighs as much as the best permutation', () => {
  const best = (rows, free) =>
    rows.length
      ? Math.max(
          ...free.map(
            (j) =>
              rows[0][j] +
              best(
                rows.slice(1),
                free.filter((k) => k !== j),
              ),
          ),
        )
      : 0;
  for (let seed = 0; seed < 200; seed++) {
    const [random, n] = [seeded(seed), 1 + (seed % 6)];
    const sizes = Array.from({ length: n }, () =>
      new Float64Array(n).map(() => (random() < 0.3 ? -Infinity : Math.round(20 * random()))),
    );
    const weight = heaviestMatching(sizes).columnOf.reduce((sum, j, i) => sum + (sizes[i][j] ?? -Infinity), 0);
    expect(weight).toBe(best(sizes, [...sizes.keys()]));
  }
});

it('both infinite eigenvalues of a hidden chain of two are infinite', () => {
  const a = diagonal(1, 1, 2, 3);
  const b = Matrix.fromFn(4, 4, (i, j) => +(i < 2 ? i === 0 && j === 1 : i === j));
  for (let seed = 0; seed < 200; seed++) {
    const random = seeded(seed);
    const lower = () => Matrix.fromFn(4, 4, (i, j) => (i > j ? Math.floor(3 * random()) - 1 : +(i === j)));
    const [x, y] = [0, 1].map(() => lower().mul(lower().transpose()));
    const values = eigenvalues(x.mul(a).mul(y), x.mul(b).mul(y));
    expect([...values].filter((value) => value.isInfinite())).toHaveLength(2);
  }
});

it('an eigenvector is exactly zero on a block that its own does not reach', () => {
  const interleaved = Matrix.fromFn(6, 6, (i, j) => ((i + j) % 2 ? 0 : 1 / (1 + i + 2 * j)));
  for (const { eigenvectors } of [eigen(interleaved), generalizedEigen(interleaved, interleaved.transpose())]) {
    expect([...eigenvectors].filter((x) => x.abs() === 0)).toHaveLength(18);
  }
});

it('generalizedSymmetricEigen takes units whose squares span more than the range of a double', () => {
  const units = [300, 0, -300];
  const result = generalizedSymmetricEigen(...[chain(3), Matrix.identity(3)].map((m) => inUnits(m, units, units)));
  expect(result.eigenvalues).toEqualMatrix(vector(chainValues(3)), { comp: 'abs', tol: 1e-14 });
});

describe('polynomialEigen', () => {
  const scalars = (...coefficients) => polynomialEigen(coefficients.map((x) => matrix([[x]])));

  it('lists the roots from the smallest up, a pair with its upper member first', () => {
    const roots = vector([0, complex(0, 1), complex(0, -1), -3]);
    expect(scalars(0, 3, 1, 3, 1).eigenvalues).toEqualMatrix(roots, { comp: 'abs', tol: 1e-14 });
  });

  it('finds roots of very different sizes to full precision', () => {
    expect(worstError(scalars(1, 1e30, 1e30, 1).eigenvalues, [-1e-30, -1, -1e30])).toBeLessThan(1e-14);
  });

  it('gives infinite eigenvalues for a singular last coefficient, and NaN for a singular polynomial', () => {
    const values = polynomialEigen([diagonal(4, 1), diagonal(0, 1), diagonal(-1, 0)]).eigenvalues;
    expect([...values].map((x) => Math.fround(x.abs()))).toEqual([1, 2, 2, Infinity]);
    expect(
      polynomialEigen([diagonal(4, 0), diagonal(0, 0), diagonal(-1, 0)])
        .eigenvalues.get(3)
        .isNaN(),
    ).toBe(true);
  });

  it.each(FLOAT_TYPES)('in %s has its shapes and types at every size and degree', (dtype) => {
    const wide = dtype === 'f32' || dtype === 'c64' ? 'c64' : 'c128';
    for (const [n, degree] of [0, 1, 3].flatMap((size) => [0, 1, 3].map((each) => [size, each]))) {
      const list = Array.from({ length: degree + 1 }, (_, k) => randomMatrix(seeded(k), n, n, dtype));
      const { eigenvalues: values, eigenvectors, leftEigenvectors, beta } = polynomialEigen(list);
      for (const m of [eigenvectors, leftEigenvectors]) expect([m.dtype, ...m.shape]).toEqual([wide, n, n * degree]);
      expect([values.dtype, values.nrows, beta.nrows]).toEqual([wide, n * degree, n * degree]);
    }
  });

  it('mixes real and complex coefficients, and ignores later changes to them', () => {
    const list = [matrix([[2]]), matrix([[complex(0, 1)]])];
    const result = polynomialEigen(list);
    for (const m of list) m.fill(NaN);
    expect(result.eigenvalues).toEqualMatrix(vector([complex(0, 2)]));
    expect(result.leftEigenvectors).toEqualMatrix(matrix([[complex(1, 0)]]));
  });

  it('names what is wrong with its input', () => {
    const one = matrix([[1]]);
    expect(() => polynomialEigen(one, one)).toThrow('polynomialEigen: expected an array of matrices');
    expect(() => polynomialEigen([one, 2])).toThrow('polynomialEigen: expected a matrix, got 2');
    expect(() => polynomialEigen([one, one], one)).toThrow('polynomialEigen: expected an object of options');
    expect(() => scalars(1, NaN)).toThrow('polynomialEigen: entry (0, 0) is NaN');
  });
});

describe('eigenpairs at the edge of rounding', () => {
  it.each(['row', 'column'])('a zero %s of A in a large unit gives an eigenvalue of exactly 0', (line) => {
    for (let seed = 0; seed < 20; seed++) {
      const random = seeded(seed);
      const [a, b] = [0, 1].map(() => randomMatrix(random, 4, 4, seed % 2 ? 'f64' : 'c128'));
      for (let i = 0; i < 4; i++) a.set(i, 2, seed % 2 ? 0 : complex(0, 0));
      const units = [unitsOf(random, 4, 20), [0, -30, 150, 20]];
      const given = [a, b].map((m) => inUnits(m, ...units)).map((m) => (line === 'row' ? m.transpose() : m));
      expect([...generalizedEigen(...given).eigenvalues].filter((x) => x.abs() === 0)).toHaveLength(1);
    }
  });
});

describe('eigenvalues that a permutation isolates', () => {
  const a = Matrix.fromFn(30, 30, (i, j) => (i < j ? 0 : i === j ? 10 ** (i - 15) : 3 ** (j - i)));

  it('are exact, and are not scaled', () => {
    const { alpha, beta } = generalizedEigen(a, a.abs().map(Math.sqrt));
    const sorted = (values) => [...values].sort((x, y) => x - y);
    expect(sorted(eigenvalues(a).real())).toEqual([...a.diagonal()]);
    expect(sorted(alpha.real())).toEqual([...a.diagonal()]);
    expect(sorted(beta)).toEqual([...a.diagonal()].map(Math.sqrt));
  });

  it('stay in range beside a huge coupling', () => {
    const wide = matrix([[1e-300, 1e300], [0, 2e-300]]); // prettier-ignore
    expect([...eigenvalues(wide).real()]).toEqual([1e-300, 2e-300]);
    expect([...eigenvalues(diagonal(3, 5), wide.transpose()).real()].sort()).toEqual([5 / 2e-300, 3 / 1e-300]);
  });
});
