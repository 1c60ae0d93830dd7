import * as library from 'conformable';
import { calc } from 'conformable/formula';
import { describe, expect, it } from 'vitest';

const { complex, Matrix } = library;
const N = 20_000;
const wide = Matrix.random(2, N, { seed: 1 });
const tall = wide.transpose();
const full = { full: true };
const tooLarge = (name, ncols = N) => new RangeError(`${name}: ${N}×${ncols} has more than 2^28 entries`);

describe('a result of more than 2^28 entries', () => {
  it.each([
    ['covariance', [wide]],
    ['correlation', [wide]],
    ['leastSquares', [wide, wide]],
    ['fit', [wide, wide]],
  ])('is refused by %s', (name, args) => expect(() => library[name](...args)).toThrow(tooLarge(name)));

  it('is refused by nullSpace, solve and kronecker', () => {
    expect(() => library.nullSpace(wide)).toThrow(tooLarge('nullSpace', N - 2));
    expect(() => library.qr(wide).solve(wide)).toThrow(tooLarge('solve'));
    expect(() => tall.column(0).kronecker(wide.row(0))).toThrow(tooLarge('kronecker'));
  });

  it.each([
    ['qr', 'q', [tall, full]],
    ['colPivQr', 'q', [tall, full]],
    ['colPivQr', 'p', [wide]],
    ['svd', 'u', [tall, full]],
    ['svd', 'vh', [wide, full]],
    ['bidiagonalize', 'u', [tall, full]],
    ['bidiagonalize', 'vh', [wide, full]],
    ['lu', 'p', [tall]],
    ['fullPivLu', 'p', [tall]],
    ['fullPivLu', 'q', [wide]],
    ['polar', 'p', [wide]],
  ])('is refused by %s for %s alone', (name, member, args) => {
    const result = library[name](...args);
    expect(() => result[member]).toThrow(tooLarge(name));
    for (const other of Object.keys(result)) if (other !== member) expect(result[other]).toBeDefined();
  });
});

describe('an entry that is not finite', () => {
  const withEntry = (nrows, ncols, row, column, value, dtype) =>
    Matrix.fromFn(nrows, ncols, (i, j) => (i === row && j === column ? value : Number(i === j)), dtype);

  it.each(['svd', 'bidiagonalize', 'pseudoInverse', 'qr', 'lu', 'covariance'])(
    'is named by %s in any shape',
    (name) => {
      for (const [nrows, ncols] of [
        [3, 4],
        [4, 3],
        [40, 50],
      ]) {
        expect(() => library[name](withEntry(nrows, ncols, 1, 2, NaN))).toThrow(`${name}: entry (1, 2) is NaN`);
        const a = withEntry(nrows, ncols, 1, 2, complex(1, -Infinity), 'c128');
        expect(() => library[name](a)).toThrow(`${name}: entry (1, 2) is -Infinity`);
      }
    },
  );

  it.each(['cholesky', 'ldl', 'symmetricEigen'])('is named by %s in the lower triangle', (name) => {
    const a = withEntry(4, 4, 3, 2, Infinity);
    a.set(0, 1, NaN);
    expect(() => library[name](a)).toThrow(`${name}: entry (3, 2) is Infinity`);
  });

  it('is named as it lies in the divisor of a formula', () => {
    expect(() => calc('a / a', { a: withEntry(3, 3, 1, 2, NaN) })).toThrow('entry (1, 2) is NaN');
  });
});
