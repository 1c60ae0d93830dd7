// The methods that read a matrix as a table of data.
import { complex, Matrix, matrix, rowVector, scalarArithmetic, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { alike, checkOperation, expectRefusal, Naive, nonEmpty, range, square, z } from './harness/index.js';

const REAL = ['f64', 'f32', 'i32'];
const FLOATING = ['f64', 'f32', 'c128', 'c64'];

describe('against the reference', () => {
  checkOperation('mulTr', {
    shapes: ({ m, n, k }) => [m, n].map((rows) => [rows, k]),
    run: ([a, b]) => a.mulTr(b),
    reference: ([a, b]) => a.mul(b.transpose()),
  });

  for (const [end, bound, f] of [['Max', 'sup', Math.max], ['Min', 'inf', Math.min]] /* prettier-ignore */) {
    const ofColumns = (a) => new Naive(1, a.ncols, (_, j) => f(...range(a.nrows).map((i) => a.at(i, j).re)));
    checkOperation(bound, {
      shapes: alike(2),
      dtypes: REAL,
      tolerance: 0,
      run: ([a, b]) => a[bound](b),
      reference: ([a, b]) => a.map((x, i, j) => f(x.re, b.at(i, j).re)),
    });
    checkOperation(`row${end} and column${end}`, {
      shapes: nonEmpty(alike(1)),
      dtypes: REAL,
      tolerance: 0,
      run: ([a]) => [a[`row${end}`](), a[`column${end}`]()],
      reference: ([a]) => [ofColumns(a), ofColumns(a.transpose()).transpose()],
    });
  }

  checkOperation('product', {
    shapes: ({ m, n }) => [[Math.min(m, 4), Math.min(n, 4)]],
    run: ([a]) => a.product(),
    reference: ([a]) => a.entries.reduce((product, x) => product.mul(x), z(1)),
  });

  checkOperation('toList and fromDiagonal', {
    shapes: ({ m }) => [[m, 1], [1, m]], // prettier-ignore
    mixed: false,
    run: (lines) => lines.map((v) => [v.toList(), Matrix.fromDiagonal(v)]),
    reference: (lines, { m }) =>
      lines.map(({ entries }) => [entries, new Naive(m, m, (i, j) => (i === j ? entries[i] : 0))]),
  });

  for (const mirror of ['transpose', 'adjoint']) {
    checkOperation(`isSymmetric and isHermitian, on A + its ${mirror}`, {
      shapes: square,
      prepare: ([a]) => [a.add(a[mirror]())],
      run: ([a]) => [a.isSymmetric(), a.isHermitian()],
      reference: ([a]) => [a.transpose(), a.adjoint()].map((image) => a.sub(image).norm() === 0),
    });
  }
});

it('lets NaN win an extreme, and gives an empty line an infinite one', () => {
  const a = Matrix.fromRowSlice(2, 2, [1, NaN, 3, 4]);
  expect([...a.rowMax(), ...a.columnMin(), ...a.sup(a.transpose())]).toEqual([3, NaN, NaN, 3, 1, NaN, NaN, 4]);
  expect([...Matrix.zeros(0, 2).rowMax(), ...Matrix.zeros(1, 0).columnMin()]).toEqual([-Infinity, -Infinity, Infinity]);
  expectRefusal(Matrix.zeros(0, 2, 'i32'), (empty) => empty.rowMax(), RangeError);
});

it('keeps a product in range on the way', () => {
  const [big, small] = [2 ** 1000, 2 ** -1000];
  const products = [[big, big, 3, small, small], [small, small, big], [big, big], [big, big, -0], [Infinity, -2]]; // prettier-ignore
  expect(products.map((list) => vector(list).product())).toEqual([3, small, Infinity, -0, -Infinity]);
  expect(vector([complex(0, big), complex(0, big), small, small]).product().re).toBe(-1);
});

it('judges symmetry alike in any units', () => {
  const f = Matrix.random(6, 6, { seed: 1 }).addScalar(-0.5);
  const rounded = f.mul(f.mulTr(f)).mulTr(f);
  const skewed = rounded.map((x, i, j) => (i === 0 && j === 1 ? x + 1e-9 : x));
  expect(rounded.isSymmetric(0)).toBe(false);
  for (const base of [1, 1e-25, 1e25]) {
    const scaled = (a) => a.map((x, i, j) => x * base ** (i + j));
    expect([scaled(rounded).isSymmetric(), scaled(skewed).isSymmetric()]).toEqual([true, false]);
  }
  expect(skewed.isSymmetric(1e-8)).toBe(true);
  const others = [Matrix.zeros(2, 3), matrix([[NaN]]), Matrix.fromRowSlice(2, 2, [Infinity, 1, 2, 1])];
  expect(others.map((a) => a.isSymmetric())).toEqual([false, false, false]);
  expectRefusal(rounded, (a) => a.isHermitian(-1), RangeError);
});

it('makes a diagonal from a list', () => {
  expect(Matrix.fromDiagonal(Float32Array.of(1, 2)).toJSON()).toMatchObject({ dtype: 'f64', data: [1, 0, 0, 2] });
  expect(Matrix.fromDiagonal([complex(1, 2)]).toJSON()).toMatchObject({ dtype: 'c128', data: [1, 2] });
  expect(Matrix.fromDiagonal([]).shape).toEqual([0, 0]);
  expect(() => Matrix.fromDiagonal([[1, 2]])).toThrow('fromDiagonal: an array is not a number');
});

it('prints as many digits, rows and columns as are asked for', () => {
  expect(rowVector([Math.PI, 1234.5, 1234]).toString({ digits: 3 })).toContain('[ 3.14  1.23e+3  1234 ]');
  expect(vector([complex(1 / 3, 2 / 3)]).toString({ digits: 2 })).toContain('[ 0.33+0.67i ]');
  const a = Matrix.fromFn(12, 4, (i, j) => 10 * i + j);
  const lines = a.toString({ maxRows: 3, maxColumns: 2 }).split('\n').slice(1);
  expect(lines).toEqual(['[   0  ⋯    3 ]', '[  10  ⋯   13 ]', '[   ⋮  ⋱    ⋮ ]', '[ 110  ⋯  113 ]']);
  expect(a.toString({ maxRows: Infinity }).split('\n')).toHaveLength(13);
  for (const options of [{ digits: 0 }, { digits: 101 }, { maxRows: 0 }, { maxColumns: 1.5 }]) {
    expectRefusal(a, (m) => m.toString(options), RangeError);
  }
  expectRefusal(a, (m) => m.toString(3), TypeError);
});

describe('scalarArithmetic', () => {
  it.each(FLOATING)('is enough for a conjugate gradient in %s', (dtype) => {
    const { div, neg } = scalarArithmetic(dtype);
    const root = Matrix.random(4, 4, { dtype, seed: 1 });
    const a = root.adMul(root).add(Matrix.identity(4, dtype));
    const b = root.column(0);
    const [x, r, p] = [Matrix.zeros(4, 1, dtype), b.clone(), b.clone()];
    for (let step = 0; step < 5; step++) {
      const [ap, before] = [a.mul(p), r.dotc(r)];
      const alpha = div(before, p.dotc(ap));
      x.axpy(alpha, p);
      r.axpy(neg(alpha), ap);
      p.axpy(1, r, div(r.dotc(r), before));
    }
    expect(x.metricDistance(a.solve(b))).toBeLessThan(1e-5);
  });

  it('gives numbers for a real type, and Complex values for a complex one', () => {
    const results = ({ zero, one, from, add, sub, mul, div, neg, conj, abs, real, imag }, x) =>
      [zero, one, from(2), add(x, 1), sub(1, x), mul(2, x), div(25, x), neg(x), conj(x), abs(x), real(x), imag(x)].join(
        ' ',
      );
    expect(results(scalarArithmetic('f32'), -5)).toBe('0 1 2 -4 6 -10 -5 5 -5 5 -5 0');
    expect(results(scalarArithmetic('c128'), { re: 3, im: 4 })).toBe(
      '0+0i 1+0i 2+0i 4+4i -2-4i 6+8i 3-4i -3-4i 3-4i 5 3 4',
    );
    expect(() => scalarArithmetic('f64').add(1, complex(0, 1))).toThrow(TypeError);
    expect(() => scalarArithmetic()).toThrow(TypeError);
  });
});
