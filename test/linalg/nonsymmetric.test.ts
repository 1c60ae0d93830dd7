import {
  complex,
  ConvergenceError,
  eigen,
  eigenvalues,
  eigenvectors,
  generalizedEigen,
  hessenberg,
  Matrix,
  matrix,
  qz,
  schur,
  singularValues,
  vector,
} from 'conformable';
import { describe, expect, it } from 'vitest';
import { blocking } from '../../src/kernel/spectral/schur/blocking.js';
import { onBothBackends } from '../support/backends.js';
import { FLOAT_TYPES, randomMatrix, seeded } from '../support/random.js';
import { generators } from './support/generators.js';

const sortedReals = (values) => [...values].map(({ re }) => re).sort((x, y) => x - y);
const randomPair = (seed, n, dtype) => [seed, seed + 1000].map((each) => randomMatrix(seeded(each), n, n, dtype));

/** The largest distance from a wanted value to the nearest one found, relative to the wanted one. */
const worstError = (found, wanted) =>
  Math.max(0, ...[...wanted].map((x) => Math.min(...[...found].map((y) => y.sub(x).abs())) / complex(1).mul(x).abs()));

describe('eigenvalues of one matrix', () => {
  it('are exact where no arithmetic is needed', () => {
    expect(
      sortedReals(
        eigenvalues(
          matrix([
            [2, 1],
            [1, 2],
          ]),
        ),
      ),
    ).toEqual([1, 3]);
    expect(
      eigenvalues(
        matrix([
          [0, -3],
          [3, 0],
        ]),
      ),
    ).toEqualMatrix(vector([complex(0, 3), complex(0, -3)]));
    expect(
      sortedReals(
        eigenvalues(
          matrix([
            [5, 0, 0],
            [1, 5, 0],
            [0, 1, 5],
          ]),
        ),
      ),
    ).toEqual([5, 5, 5]);
    expect(sortedReals(eigenvalues(Matrix.fromDiagonal(vector([1e-200, 1, 1e200]))))).toEqual([1e-200, 1, 1e200]);
  });

  it.each([3, 4, 7, 16, 70])('of a cycle of %i are the roots of unity', (n) => {
    const cycle = Matrix.fromFn(n, n, (i, j) => +(i === (j + 1) % n));
    const roots = Array.from({ length: n }, (_, k) => complex(0, (2 * Math.PI * k) / n).exp());
    for (const a of [cycle, cycle.toComplex()]) expect(worstError(eigenvalues(a), roots)).toBeLessThan(1e-13);
  });

  it('survive a bad diagonal similarity, because of balancing', () => {
    const [a] = randomPair(1, 8);
    const skewed = Matrix.fromFn(8, 8, (i, j) => a.get(i, j) * 2 ** (40 * (i - j)));
    expect(worstError(eigenvalues(skewed), eigenvalues(a))).toBeLessThan(1e-12);
  });

  it('come with true vectors where undoing the balance would wipe them out', () => {
    const a = matrix([
      [-1e-112, -1e-50, 0],
      [-1e-61, -1e130, -1e-139],
      [-1e76, -1e104, -1e-132],
    ]);
    const { eigenvalues: values, eigenvectors: v } = eigen(a);
    expect(a.mul(v)).toEqualMatrix(v.mul(Matrix.fromDiagonal(values)), { comp: 'norm', tol: 1e-14 });
  });

  it('belong to a nearby matrix even where balancing would make them too sensitive', () => {
    const below = [1e-9, 1, 1, 1, 1, 1, 1, 1e-9, 1];
    const above = [1, 1, 1e-9, 1e-9, 1, 1, 1, 1, 1];
    const a = Matrix.fromFn(10, 10, (i, j) => (i === j + 1 ? below[j] : j === i + 1 ? -above[i] : 0));
    for (const value of eigenvalues(a)) {
      const distance = singularValues(a.sub(Matrix.identity(10).scale(value))).min();
      expect(distance).toBeLessThan(10 * Number.EPSILON * a.norm());
    }
  });

  it('come with independent vectors when one is repeated but not defective', () => {
    const q = generators(seeded(2), 'f64', 'random').unitary(5);
    for (const values of [
      [2, 2, 2, 1, 1],
      [0, 0, 0, 1, 1],
    ]) {
      const a = q.mul(Matrix.fromDiagonal(vector(values))).mul(q.transpose());
      expect(eigenvectors(a).determinant().abs()).toBeGreaterThan(1e-3);
    }
  });
});

describe.each(['f64', 'c128'])('a %s pencil', (dtype) => {
  const count = (values, test) => [...values].filter(test).length;

  it('has β = 0 exactly for each dimension that B lacks', () => {
    for (let seed = 0; seed < 60; seed++) {
      const random = seeded(seed);
      const n = 2 + (seed % 30);
      const rank = Math.floor(n * random());
      const b = randomMatrix(random, n, rank, dtype).mul(randomMatrix(random, rank, n, dtype));
      const { eigenvalues: values, beta } = generalizedEigen(randomMatrix(random, n, n, dtype), b);
      expect(count(beta, (x) => x === 0)).toBe(n - rank);
      expect(count(values, ({ re, im }) => re === Infinity && im === 0)).toBe(n - rank);
    }
  });

  it('has a zero eigenvalue for each dimension that A lacks', () => {
    const [full, b] = randomPair(3, 7, dtype);
    expect(count(eigenvalues(full.columns(0, 4).mul(full.rows(0, 4)), b), (x) => x.abs() < 1e-12)).toBe(3);
  });

  it('gives NaN when A and B share a null vector', () => {
    for (const n of [1, 2, 3, 6, 11]) {
      const [a, b] = randomPair(n, n, dtype);
      for (const m of [a, b]) m.fillColumn(n >> 1, 0);
      for (const values of [eigenvalues(a, b), eigenvalues(a.transpose(), b.transpose())]) {
        expect(count(values, (x) => x.isNaN())).toBe(1);
      }
    }
  });

  it('takes isolated eigenvalues as they stand, however small their α and β', () => {
    const diagonal = (...entries) => Matrix.fromDiagonal(vector(entries, dtype));
    expect(sortedReals(eigenvalues(diagonal(2e-17, 1, 1), diagonal(1e-17, 1, -1e-17)))).toEqual([-1 / 1e-17, 1, 2]);
  });

  it('finds both infinite eigenvalues of a chain of two', () => {
    const a = matrix(
      [
        [2, 0, 0],
        [-2, 1, 0],
        [0, 0, 0],
      ],
      dtype,
    );
    const b = matrix(
      [
        [-2, 1, 0],
        [0, 0, -2],
        [0, 0, 1],
      ],
      dtype,
    );
    expect(count(eigenvalues(a, b), (x) => x.isInfinite())).toBe(2);
  });

  it('with B = I has the eigenvalues of A', () => {
    const [a] = randomPair(4, 20, dtype);
    expect(worstError(eigenvalues(a, Matrix.identity(20)), eigenvalues(a))).toBeLessThan(1e-12);
  });

  it('keeps Z unitary when B = I, where every rotation has length 1', () => {
    const { z } = qz(randomPair(5, 100, dtype)[0], Matrix.identity(100));
    expect(z.adMul(z).sub(Matrix.identity(100)).norm()).toBeLessThan(3 * 100 * Number.EPSILON);
  });

  it.each([
    [1e20, 1e-20],
    [1e-20, 1e20],
    [1e20, 1e20],
    [1e-20, 1],
  ])('scaled by %s and %s scales its eigenvalues', (x, y) => {
    for (let n = 0; n < 9; n++) {
      const [a, b] = randomPair(n, n, dtype);
      expect(worstError(eigenvalues(a.scale(x), b.scale(y)), eigenvalues(a, b).scale(x / y))).toBeLessThan(1e-11);
    }
  });

  it.each([
    [400, -400],
    [-400, 400],
    [400, 400],
    [-600, -600],
    [600, 0],
  ])('scaled by 2^%i and 2^%i changes no other bit', (x, y) => {
    for (let n = 0; n < 9; n++) {
      const [a, b] = randomPair(n, n, dtype);
      const [plain, scaled] = [qz(a, b), qz(a.scale(2 ** x), b.scale(2 ** y))];
      const factors = {
        q: 0,
        z: 0,
        eigenvectors: 0,
        leftEigenvectors: 0,
        s: x,
        alpha: x,
        t: y,
        beta: y,
        eigenvalues: x - y,
      };
      for (const [name, power] of Object.entries(factors))
        expect(scaled[name]).toEqualMatrix(plain[name].scale(2 ** power));
      expect(eigen(a.scale(2 ** x)).eigenvectors).toEqualMatrix(eigen(a).eigenvectors);
    }
  });

  it.each([6, blocking.earlyDeflationFrom + 9, blocking.tapeFrom + 1])(
    'of size %i has the same bits on both back ends, by every route',
    (n) => {
      const [a, b] = randomPair(n, n, dtype);
      const [simd, js] = onBothBackends(() => [{ ...qz(a, b), reorder: 0 }, { ...eigen(a) }]);
      simd.forEach((result, k) => {
        for (const name in result)
          if (name !== 'reorder') expect(js[k][name].asSlice()).toEqual(result[name].asSlice());
      });
      expect(eigenvalues(a, b)).toEqualMatrix(simd[0].eigenvalues);
      expect(eigenvectors(a, b)).toEqualMatrix(simd[0].eigenvectors);
      expect(generalizedEigen(a, b).leftEigenvectors).toEqualMatrix(simd[0].leftEigenvectors);
      expect(eigenvectors(a)).toEqualMatrix(simd[1].eigenvectors);
    },
  );

  it.each([0, 1, 2, 5, 12, 30])('of size %i reorders its selected eigenvalues to the top, in order', (n) => {
    const [a, b] = randomPair(n, n, dtype);
    for (const form of [schur(a), qz(a, b)]) {
      const isSelected = ({ re }) => re < 0;
      const before = [...form.eigenvalues];
      const { eigenvalues: after, selectedCount } = form.reorder(isSelected);
      const wanted = [...before.filter(isSelected), ...before.filter((x) => !isSelected(x))];
      expect(selectedCount).toBe(count(before, isSelected));
      expect(after).toEqualMatrix(vector(wanted, 'c128'), { comp: 'norm', tol: 1e-11 });
      expect([...form.eigenvalues]).toEqual(before);
    }
  });

  it('keeps its infinite eigenvalues infinite through a reordering', () => {
    for (let seed = 0; seed < 40; seed++) {
      const [a, full] = randomPair(seed, 9, dtype);
      const form = qz(a, full.columns(0, 6).mul(full.rows(0, 6))).reorder((x) => x.isFinite());
      expect([...form.beta].map((x) => x > 0)).toEqual([true, true, true, true, true, true, false, false, false]);
      expect([...form.reorder((x) => x.isInfinite()).beta].slice(0, 3)).toEqual([0, 0, 0]);
    }
  });

  it('keeps the digits of a tiny α and β through a reordering', () => {
    const [a, b] = [vector([1, 2e-20, 1], dtype), vector([1e-20, 1e-20, 1], dtype)].map((v) => Matrix.fromDiagonal(v));
    const form = qz(a, b).reorder(({ re }) => re < 1.5);
    expect(sortedReals(form.eigenvalues)).toEqual([1, 2, 1e20]);
    expect(form.eigenvalues.get(0).re).toBe(1);
  });

  it.each([0, 3])('moves an eigenvalue past a 0/0 pair and back, with a coupling of %i', (link) => {
    const [a, b] = [1, 0.5].map((x) => Matrix.fromFn(2, 2, (i, j) => j * x * (i ? 1 : link), dtype));
    const finiteFirst = qz(a, b).reorder((x) => x.isFinite());
    const finiteLast = finiteFirst.reorder((x) => x.isNaN());
    expect([...finiteFirst.eigenvalues].map(({ re }) => re)).toEqual([2, NaN]);
    expect([...finiteLast.eigenvalues].map(({ re }) => re)).toEqual([NaN, 2]);
    for (const { q, s, z } of [finiteFirst, finiteLast]) {
      expect(q.mul(s).mul(z.adjoint())).toEqualMatrix(a, { comp: 'norm', tol: 1e-15 });
    }
  });

  it('throws where no exchange with a 0/0 pair exists', () => {
    const [a, b] = [1, 2].map((x) => Matrix.fromFn(2, 2, (i, j) => j * (i ? 1 : x), dtype));
    expect(() => qz(a, b).reorder((_, k) => k === 1)).toThrow('reorder: the pencil is singular');
  });
});

it('moves a conjugate pair whole when one member is selected', () => {
  const form = schur(
    matrix([
      [5, 1, 2],
      [0, 0, -1],
      [0, 1, 0],
    ]),
  ).reorder(({ im }) => im < 0);
  expect(form.selectedCount).toBe(2);
  expect(form.eigenvalues).toEqualMatrix(vector([complex(0, 1), complex(0, -1), 5]), { comp: 'abs', tol: 1e-14 });
});

it('moves a conjugate pair past a 0/0 pair and back', () => {
  const a = Matrix.fromFn(3, 3, (i, j) => (i && j ? i - j : 0));
  const pairFirst = qz(a, Matrix.fromDiagonal(vector([0, 1, 1]))).reorder((x) => x.isFinite());
  expect([...pairFirst.eigenvalues].map(({ im }) => im)).toEqual([1, -1, NaN]);
  expect([...pairFirst.reorder((x) => x.isNaN()).eigenvalues].map(({ im }) => im)).toEqual([NaN, 1, -1]);
});

describe('a result', () => {
  it.each(FLOAT_TYPES)('in %s has the types that it declares, and ignores later changes', (dtype) => {
    const [a, b] = randomPair(6, 4, dtype);
    const skewed = Matrix.fromFn(4, 4, (i, j) => (1 + i + j) * 2 ** (9 * (i - j)), dtype);
    const make = () => [qz(a, b), generalizedEigen(a, b), eigen(skewed), schur(a), hessenberg(a)];
    const [early, late] = [make().map((result) => ({ ...result })), make()];
    for (const m of [a, b, skewed]) m.fill(NaN);
    late.forEach((result, k) => {
      for (const name in result) {
        if (name === 'reorder') continue;
        expect(result[name]).toEqualMatrix(early[k][name]);
        result[name].fill(0);
      }
    });
    const [real, wide] = dtype === 'f32' || dtype === 'c64' ? ['f32', 'c64'] : ['f64', 'c128'];
    expect([late[0].s.dtype, late[0].beta.dtype, late[0].alpha.dtype, late[2].eigenvectors.dtype]).toEqual([
      dtype,
      real,
      wide,
      wide,
    ]);
  });
});

describe('bad input', () => {
  const [a, b] = randomPair(7, 6);

  it('with NaN or Infinity is refused at once', () => {
    for (const bad of [NaN, -Infinity].map((x) => Matrix.fromElement(6, 6, x))) {
      for (const call of [
        () => qz(a, bad),
        () => eigenvalues(bad, b),
        () => eigen(bad),
        () => schur(bad),
        () => hessenberg(bad),
      ]) {
        expect(call).toThrow(RangeError);
      }
    }
  });

  it('that needs more iterations than the cap is a ConvergenceError', () => {
    const options = { maxIterations: 1 };
    for (const call of [() => qz(a, b, options), () => schur(a, options), () => eigenvalues(a, undefined, options)]) {
      expect(call).toThrow(ConvergenceError);
    }
    expect(() => eigen(a, { maxIterations: -1 })).toThrow(RangeError);
  });

  it('that is not a matrix or a selector is a TypeError', () => {
    expect(() => qz(a)).toThrow('qz: expected a matrix, got undefined');
    expect(() => eigen([[1]])).toThrow('eigen: expected a matrix, got an array');
    expect(() => schur(a).reorder([true])).toThrow('reorder: expected a function, got an array');
  });
});

describe('a small real matrix', () => {
  it.each([2, 3, 4, 7, 12])('of size %i has the eigenpairs of its complex copy, in any storage', (n) => {
    for (let seed = 0; seed < 20; seed++) {
      const [a] = randomPair(seed, n);
      const { eigenvalues: values, eigenvectors: v } = eigen(a);
      expect(worstError(values, eigenvalues(a.toComplex()))).toBeLessThan(1e-11);
      expect(a.mul(v)).toEqualMatrix(v.mul(Matrix.fromDiagonal(values)), { comp: 'norm', tol: 1e-14 });
      expect(eigenvectors(a.resize(n + 1, n + 1, NaN).view(0, 0, n, n))).toEqualMatrix(v);
    }
  });

  it('falls back on the guarded routines where plain shifts stall or a pivot vanishes', () => {
    for (const a of [Matrix.fromElement(4, 4, 1), Matrix.fromFn(5, 5, (i, j) => (i === (j + 1) % 5 ? 3 : 1))]) {
      const { eigenvalues: values, eigenvectors: v } = eigen(a);
      expect(a.mul(v)).toEqualMatrix(v.mul(Matrix.fromDiagonal(values)), { comp: 'norm', tol: 1e-14 });
      expect(v.determinant().abs()).toBeGreaterThan(1e-3);
    }
  });
});
