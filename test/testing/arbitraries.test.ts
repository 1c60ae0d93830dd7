import { complex, Matrix, matrix, singularValues, symmetricEigenvalues, vector } from 'conformable';
import {
  complexNumbers,
  conditionedMatrices,
  matrices,
  orthogonalMatrices,
  positiveDefiniteMatrices,
  realNumbers,
  squareMatrices,
  symmetricMatrices,
  vectors,
} from 'conformable/arbitraries';
import { compareMatrices } from 'conformable/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DTYPES, epsilonOf, FLOAT_TYPES, isComplexType } from '../support/random.js';

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];
const sample = (arbitrary, numRuns = 40) => fc.sample(arbitrary, { seed: 1, numRuns });
const entriesOf = (m) => m.toArray().flat();

/** What a failure shrinks to, from each seed. */
function shrunk(arbitrary, fails) {
  const property = fc.property(arbitrary, (value) => !fails(value));
  return SEEDS.map((seed) => fc.check(property, { seed, numRuns: 1000 }).counterexample[0]);
}

describe('numbers', () => {
  it('fills its range, with zeros, whole numbers and both ends', () => {
    const values = sample(realNumbers({ min: -2.5, max: 7.5 }), 2000);
    expect([Math.min(...values), Math.max(...values)]).toEqual([-2.5, 7.5]);
    expect(values).toEqual(expect.arrayContaining([0, 1, 7]));
    expect(values.filter((x) => x > 5).length / values.length).toBeCloseTo(0.25, 1);
    expect(sample(realNumbers({ min: -1.7e308, max: 1.7e308 })).every(Number.isFinite)).toBe(true);
  });

  it.each([
    [{}, () => true, 0],
    [{}, (x) => Math.abs(x) > 2.7, 3],
    [{}, (x) => x > 0.3 && x < 0.9, 0.5],
    [{}, (x) => !Number.isInteger(x), 0.5],
    [{ min: 0.1, max: 0.2 }, () => true, 0.1],
    [{ min: -1e300, max: -3 }, (x) => x < -1000, -1001],
  ])('shrinks within %j where %s to %d', (range, fails, simplest) => {
    expect(new Set(shrunk(realNumbers(range), fails))).toEqual(new Set([simplest]));
  });

  it('shrinks each part of a complex number', () => {
    for (const z of shrunk(complexNumbers(), (z) => z.im < -1.5)) expect(z).toEqual(complex(0, -2));
  });

  it('takes parts from another arbitrary', () => {
    expect(sample(complexNumbers(fc.constant(-Infinity)), 1)).toEqual([complex(-Infinity, -Infinity)]);
  });
});

describe.each(DTYPES)('plain matrices of %s', (dtype) => {
  it('has the shape and type asked for', () => {
    const shapes = (arbitrary) => new Set(sample(arbitrary).map((m) => `${m.dtype} ${m.nrows}×${m.ncols}`));
    const expected = (...list) => new Set(list.map((shape) => `${dtype} ${shape}`));
    expect(shapes(matrices(2, 3, { dtype }))).toEqual(expected('2×3'));
    expect(shapes(matrices({ min: 0, max: 1 }, { min: 2, max: 3 }, { dtype }))).toEqual(
      expected('0×2', '0×3', '1×2', '1×3'),
    );
    expect(shapes(squareMatrices({ min: 1, max: 2 }, { dtype }))).toEqual(expected('1×1', '2×2'));
    expect(shapes(vectors(4, { dtype }))).toEqual(expected('4×1'));
  });

  it('takes entries from another arbitrary', () => {
    const [m] = sample(matrices(2, 2, { dtype, entries: fc.constant(7) }));
    expect(m).toEqualMatrix(Matrix.fromFn(2, 2, () => 7, dtype));
  });

  it('is exactly its own adjoint when symmetric', () => {
    for (const m of sample(symmetricMatrices({ min: 0, max: 20 }, { dtype }))) expect(m).toEqualMatrix(m.adjoint());
  });
});

describe.each(FLOAT_TYPES)('structured matrices of %s', (dtype) => {
  const eps = epsilonOf(dtype);
  const widened = (m) => m.cast(isComplexType(dtype) ? 'c128' : 'f64');

  it('is orthogonal', () => {
    for (const q of sample(orthogonalMatrices({ min: 0, max: 30 }, { dtype }))) {
      expect(q.adjoint().mul(q)).toEqualMatrix(Matrix.identity(q.nrows, dtype), { comp: 'norm', tol: 8 * eps });
    }
  });

  it.each([undefined, 1 / (4 * 6 * eps)])('is positive definite with condition %s', (condition) => {
    for (const a of sample(positiveDefiniteMatrices({ min: 2, max: 6 }, { dtype, condition }), 100)) {
      expect(a).toEqualMatrix(a.adjoint());
      expect(symmetricEigenvalues(widened(a)).get(0, 0)).toBeGreaterThan(condition ? 0.5 / condition : 0.99);
    }
  });

  it.each([
    ['tall', conditionedMatrices(7, 4, { dtype, condition: 1000 })],
    ['wide', conditionedMatrices(4, { min: 4, max: 9 }, { dtype, condition: 1000 })],
    ['definite', positiveDefiniteMatrices(4, { dtype, condition: 1000 })],
  ])('has the singular values promised when %s', (_, arbitrary) => {
    for (const a of sample(arbitrary)) {
      expect(a.dtype).toBe(dtype);
      expect(singularValues(widened(a))).toEqualMatrix(vector([1, 0.1, 0.01, 0.001]), { comp: 'abs', tol: 8 * eps });
    }
  });
});

it('makes rotations and reflections alike', () => {
  const determinants = sample(orthogonalMatrices(2)).map((q) =>
    Math.round(q.get(0, 0) * q.get(1, 1) - q.get(1, 0) * q.get(0, 1)),
  );
  expect(new Set(determinants)).toEqual(new Set([1, -1]));
});

describe('shrinking', () => {
  const upTo = (max, min = 1) => ({ min, max });
  const hasLargeEntry = (m) => entriesOf(m).some((x) => x > 8.5);

  it('removes the rows and columns around the entry that matters', () => {
    for (const arbitrary of [matrices(upTo(12), upTo(12)), squareMatrices(upTo(12)), vectors(upTo(40, 0))]) {
      for (const m of shrunk(arbitrary, hasLargeEntry)) expect(m).toEqualMatrix(matrix([[9]]));
    }
  });

  it('keeps a fixed shape and clears the other entries', () => {
    for (const m of shrunk(matrices(4, 5), hasLargeEntry)) {
      expect([m.nrows, m.ncols, ...entriesOf(m).filter(Boolean)]).toEqual([4, 5, 9]);
    }
  });

  it('refutes commutativity with two ones', () => {
    const pairs = fc.tuple(squareMatrices(3), squareMatrices(3));
    for (const pair of shrunk(pairs, ([a, b]) => !compareMatrices(a.mul(b), b.mul(a)).equal)) {
      expect(pair.flatMap(entriesOf).filter(Boolean)).toEqual([1, 1]);
    }
  });

  it('takes a few tries for each entry', () => {
    let tries = 0;
    shrunk(matrices(20, 20), (m) => ++tries && m.get(0, 0) > 1 && m.get(19, 19) > 1);
    expect(tries / SEEDS.length).toBeLessThan(2 * 400);
  });

  it.each([
    ['symmetric', symmetricMatrices(upTo(6, 2)), Matrix.zeros(2, 2)],
    ['orthogonal', orthogonalMatrices(upTo(6, 2), { dtype: 'c128' }), Matrix.identity(2)],
    ['definite', positiveDefiniteMatrices(upTo(6, 2)), Matrix.identity(2)],
    [
      'conditioned',
      conditionedMatrices(upTo(6, 2), 3, { condition: 4 }),
      Matrix.fromFn(2, 3, (i, j) => (i === j ? 4 ** -i : 0)),
    ],
  ])('ends at the simplest %s matrix', (_, arbitrary, simplest) => {
    for (const m of shrunk(arbitrary, () => true)) expect(m).toEqualMatrix(simplest);
  });

  it('finds a small definite counterexample with whole entries', () => {
    const isNotDiagonal = (a) => a.toArray().some((row, i) => row.some((x, j) => i !== j && x !== 0));
    for (const a of shrunk(positiveDefiniteMatrices(upTo(8)), isNotDiagonal)) {
      expect(entriesOf(a).map(Math.abs)).toEqual([2, 1, 1, 2]);
    }
  });

  it('is not disturbed by a property that changes its matrix', () => {
    const seen = [];
    const fails = (m) => {
      seen.push(m.get(1, 0));
      m.set(1, 0, NaN);
      return m.get(0, 0) > 1;
    };
    for (const m of shrunk(vectors(2), fails)) expect(m.get(0, 0)).toBe(2);
    expect(seen).not.toContain(NaN);
  });
});

it.each([
  [() => matrices({ min: 3, max: 2 }, 1), RangeError, 'matrices: no size lies from 3 to 2'],
  [() => matrices(1), RangeError, 'matrices: size undefined is not'],
  [() => matrices(1, 'square'), RangeError, "matrices: size 'square' is not"],
  [() => matrices(1, 1, 'f32'), TypeError, "matrices: expected an object of options, got 'f32'"],
  [() => vectors(1, { entries: 3 }), TypeError, 'vectors: expected a fast-check arbitrary, got 3'],
  [() => sample(vectors(1, { entries: complexNumbers() })), TypeError, 'vectors: cannot store a complex number in f64'],
  [() => complexNumbers({ min: 0 }), TypeError, 'complexNumbers: expected a fast-check arbitrary'],
  [() => realNumbers({ min: 11 }), RangeError, 'realNumbers: 11 to 10 is not a finite range'],
  [() => conditionedMatrices(2, 2), TypeError, 'condition undefined is not a number'],
  [() => conditionedMatrices(2, 2, { condition: 0.5 }), RangeError, 'condition 0.5 is not a finite number from 1 up'],
  [() => conditionedMatrices(1, 2, { condition: 2 }), RangeError, 'a condition above 1 needs sizes from 2 up'],
  [
    () => positiveDefiniteMatrices(3, { dtype: 'f32', condition: 1e8 }),
    RangeError,
    'too large to stay definite in f32',
  ],
])('refuses %s', (make, Kind, message) => {
  expect(make).toThrow(Kind);
  expect(make).toThrow(message);
});
