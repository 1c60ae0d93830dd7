// What every direct factorization promises, whatever its method.
import { cholesky, colPivQr, expm, fullPivLu, ldl, leastSquares, lu, Matrix, qr, tryCholesky } from 'conformable';
import { describe, expect, it } from 'vitest';
import { onBothBackends } from '../../support/backends.js';
import { FLOAT_TYPES, randomMatrix, seeded } from '../../support/random.js';
import { within } from './support.js';

const FACTORIZATIONS = { lu, fullPivLu, qr, colPivQr, cholesky, tryCholesky, ldl };
const FUNCTIONS = { ...FACTORIZATIONS, expm, leastSquares: (a) => leastSquares(a, a) };

function positiveDefinite(n, dtype) {
  const root = randomMatrix(seeded(n), n, n, dtype);
  return root.mul(root.adjoint()).add(Matrix.identity(n, dtype));
}

/** The value of every member, by name. */
function readAll(result, b) {
  const calls = { solve: (solve) => solve(b), rankOneUpdate: (update) => update(result.l.column(0), 2).l };
  const read = (name, member) => (typeof member !== 'function' ? member : (calls[name]?.(member) ?? member()));
  const entries = result.dtype ? [['result', result]] : Object.entries(result);
  return Object.fromEntries(entries.map(([name, member]) => [name, read(name, member)]));
}

const contents = (members) => Object.values(members).map((value) => value.asSlice?.().slice() ?? value);

describe.each(Object.entries(FUNCTIONS))('%s', (name, compute) => {
  it('refuses what is not a finite floating-point matrix', () => {
    expect(() => compute([[1]])).toThrow(new TypeError(`${name}: expected a matrix, got an array`));
    expect(() => compute(Matrix.identity(2, 'i32'))).toThrow(TypeError);
    for (const value of [NaN, -Infinity]) {
      const a = Matrix.identity(3);
      a.set(2, 1, value);
      expect(() => compute(a)).toThrow(new RangeError(`${name}: entry (2, 1) is ${value}`));
    }
  });

  it.each(FLOAT_TYPES)('keeps the type %s, and leaves its input alone', (dtype) => {
    const a = positiveDefinite(5, dtype);
    for (const member of Object.values(readAll(compute(a), a))) expect(member.dtype ?? dtype).toBe(dtype);
    expect(a).toEqualMatrix(positiveDefinite(5, dtype));
  });

  it('takes a strided view', () => {
    const a = positiveDefinite(9, 'c128').view(1, 1, 4, 4, [2, 2]);
    const copy = a.cast('c128');
    expect(contents(readAll(compute(a), a))).toEqual(contents(readAll(compute(copy), copy)));
  });

  it.each([
    [7, 'f64'],
    [53, 'f64'],
    [27, 'c128'],
  ])('gives the same bits on both back ends, at size %i in %s', (n, dtype) => {
    const a = positiveDefinite(n, dtype);
    const b = randomMatrix(seeded(1), n, 3, dtype);
    const [simd, js] = onBothBackends(() => contents(readAll(compute(a), b)));
    expect(simd).toEqual(js);
  });
});

describe.each(Object.entries(FACTORIZATIONS))('the result of %s', (_, factorize) => {
  const b = randomMatrix(seeded(1), 4, 2, 'c128');

  it('is unaffected by changes to the input or to its factors', () => {
    const expected = readAll(factorize(positiveDefinite(4, 'f64')), b);
    const a = positiveDefinite(4, 'f64');
    const result = factorize(a);
    a.asSlice().fill(7);
    for (const [name, member] of Object.entries(result)) {
      if (typeof member === 'function') continue;
      expect(member).toEqualMatrix(expected[name]);
      expect(result[name]).toBe(member);
      member.asSlice().fill(7);
    }
    expect(result.solve(b)).toEqualMatrix(expected.solve);
  });

  it('solves with a real side and a complex one, either way round', () => {
    for (const [a, side] of [
      [positiveDefinite(4, 'f64'), b],
      [positiveDefinite(4, 'c128'), Matrix.identity(4)],
    ]) {
      expect(a.mul(factorize(a).solve(side))).toEqualMatrix(side, within(1e-14));
    }
  });
});

it.each(Object.entries(FACTORIZATIONS))('the result of %s may be frozen before it is read', (_, factorize) => {
  for (const n of [3, 40]) {
    const a = positiveDefinite(n, 'f64');
    expect(contents(readAll(Object.freeze(factorize(a)), a))).toEqual(contents(readAll(factorize(a), a)));
  }
});
