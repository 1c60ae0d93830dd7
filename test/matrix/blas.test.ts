import { complex, Matrix, matrix, rowVector, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { onBothBackends } from '../support/backends.js';
import { FLOAT_TYPES, randomMatrix, seeded } from '../support/random.js';
import { checkOperation, Naive, z } from './harness/index.js';

const lowerOf = (updated, old) => updated.map((x, i, j) => (i >= j ? x : old.at(i, j)));
const symmetric = (a) => lowerOf(a, a.transpose());
const hermitian = (a) => lowerOf(a, a.adjoint()).map((x, i, j) => (i === j ? x.re : x));
const pairSum = (a, b) => a.map((x, i, j) => x.mul(b.at(i, j))).sum();

/** For each update, the shapes of the output and its operands, and the term that α multiplies. */
// prettier-ignore
const UPDATES = {
  axpy: [({ m, n }) => [[m, n], [m, n]], (x) => x],
  gemv: [({ m, n }) => [[m, 1], [m, n], [n, 1]], (a, x) => a.mul(x)],
  gemvTr: [({ m, n }) => [[m, 1], [n, m], [n, 1]], (a, x) => a.transpose().mul(x)],
  gemvAd: [({ m, n }) => [[m, 1], [n, m], [n, 1]], (a, x) => a.adjoint().mul(x)],
  sygemv: [({ m }) => [[m, 1], [m, m], [m, 1]], (a, x) => symmetric(a).mul(x)],
  hegemv: [({ m }) => [[m, 1], [m, m], [m, 1]], (a, x) => hermitian(a).mul(x)],
  ger: [({ m, n }) => [[m, n], [m, 1], [n, 1]], (x, y) => x.mul(y.transpose())],
  gerc: [({ m, n }) => [[m, n], [m, 1], [n, 1]], (x, y) => x.mul(y.adjoint())],
  syger: [({ m }) => [[m, m], [m, 1], [m, 1]], (x, y) => x.mul(y.transpose()), lowerOf],
  hegerc: [({ m }) => [[m, m], [m, 1], [m, 1]], (x, y) => x.mul(y.adjoint()), lowerOf],
  gemm: [({ m, n, k }) => [[m, n], [m, k], [k, n]], (a, b) => a.mul(b)],
  gemmTr: [({ m, n, k }) => [[m, n], [k, m], [k, n]], (a, b) => a.transpose().mul(b)],
  gemmAd: [({ m, n, k }) => [[m, n], [k, m], [k, n]], (a, b) => a.adjoint().mul(b)],
  quadform: [({ m, k }) => [[m, m], [k, k], [k, m]], (mid, rhs) => rhs.transpose().mul(mid).mul(rhs)],
  quadformTr: [({ m, k }) => [[m, m], [m, k], [k, k]], (lhs, mid) => lhs.mul(mid).mul(lhs.transpose())],
};

describe('dot products', () => {
  const alike = ({ m, n }) => [
    [m, n],
    [m, n],
  ];
  checkOperation('dot', { shapes: alike, run: ([a, b]) => a.dot(b), reference: ([a, b]) => pairSum(a, b) });
  checkOperation('dotc', {
    shapes: alike,
    run: ([a, b]) => a.dotc(b),
    reference: ([a, b]) => pairSum(a.adjoint().transpose(), b),
  });
  checkOperation('trDot', {
    shapes: ({ m, n }) => [
      [m, n],
      [n, m],
    ],
    run: ([a, b]) => a.trDot(b),
    reference: ([a, b]) => pairSum(a.transpose(), b),
  });

  it('gives a Complex for complex operands, and conjugates the receiver in dotc', () => {
    const [x, y] = [vector([complex(1, 2)]), vector([complex(3, 5)])];
    expect(x.dot(y)).toEqual(complex(-7, 11));
    expect(x.dotc(y)).toEqual(complex(13, -1));
    expect(vector([2]).dotc(y)).toEqual(complex(6, 10));
  });

  it('sums single precision in double', () => {
    expect(vector([2 ** 24, 1, -(2 ** 24)], 'f32').dot(vector([1, 1, 1], 'f32'))).toBe(1);
  });

  it('gives the same bits for a row as for a column', () => {
    const random = seeded(3);
    const [x, y] = [randomMatrix(random, 101, 1), randomMatrix(random, 101, 1)];
    expect(x.transpose().dot(y.transpose())).toBe(x.dot(y));
    expect(x.transpose().trDot(y)).toBe(x.dot(y));
  });
});

describe.each(Object.entries(UPDATES))('%s', (name, [shapes, term, written = (updated) => updated]) => {
  const reference = ([out, ...inputs], { alpha, beta }) =>
    written(
      term(...inputs)
        .scale(alpha)
        .add(out.scale(beta)),
      out,
    );
  const run = ([out, ...inputs], { alpha, beta }) => out[name](alpha, ...inputs, beta);
  const draw = (dtype) => shapes({ m: 9, n: 8, k: 7 }).map((shape, k) => randomMatrix(seeded(k), ...shape, dtype));

  checkOperation(name, { shapes, writes: 0, run, reference });

  it.each(FLOAT_TYPES)('does not read a %s output when β is zero', (dtype) => {
    const [clean, ...inputs] = draw(dtype);
    for (const beta of dtype[0] === 'c' ? [0, -0, complex(0, 0)] : [0, -0]) {
      const spoiled = clean.clone();
      spoiled.asSlice().fill(NaN);
      const before = Naive.of(spoiled);
      run([clean, ...inputs], { alpha: 2, beta });
      run([spoiled, ...inputs], { alpha: 2, beta });
      expect(Naive.of(spoiled)).toEqual(written(Naive.of(clean), before));
    }
  });

  it('refuses bad scalars and operands, and changes nothing', () => {
    const [out, ...inputs] = draw('f64');
    const before = out.toArray();
    for (const bad of ['1', null, complex(1, 1)]) {
      expect(() => run([out, ...inputs], { alpha: bad, beta: 0 })).toThrow(TypeError);
      expect(() => run([out, ...inputs], { alpha: 1, beta: bad })).toThrow(TypeError);
    }
    inputs.forEach((input, k) => {
      const withInput = (other) => () => run([out, ...inputs.with(k, other)], { alpha: 1, beta: 0 });
      expect(withInput([1, 2])).toThrow(`${name}: expected a matrix, got an array`);
      expect(withInput(input.cast('c128'))).toThrow(`${name}: cannot store c128 in f64; use cast()`);
      for (const other of [Matrix.zeros(input.nrows + 1, input.ncols), Matrix.zeros(input.nrows, input.ncols + 1)]) {
        expect(withInput(other)).toThrow(expect.objectContaining({ name: 'ShapeError' }));
      }
    });
    expect(out.toArray()).toEqual(before);
  });

  it('gives the same bits on both back ends', () => {
    const [simd, js] = onBothBackends(() => {
      const operands = draw('c128');
      run(operands, { alpha: complex(0.3, 0.7), beta: 0.1 });
      return operands[0].toArray();
    });
    expect(simd).toEqual(js);
  });
});

describe('promises of the updates', () => {
  it('takes β to be 1 in axpy', () => {
    const y = rowVector([1, 2]);
    y.axpy(10, rowVector([3, 4]));
    expect(y.toArray()).toEqual([[31, 42]]);
  });

  it.each([
    ['sygemv', [complex(-1, 12), complex(2, 7)]],
    ['hegemv', [complex(5, 2), complex(2, 7)]],
  ])('%s ignores the upper triangle', (name, expected) => {
    const a = matrix([
      [complex(2, 10), complex(NaN, NaN)],
      [complex(2, 3), 4],
    ]);
    const y = Matrix.zeros(2, 1, 'c128');
    y[name](1, a, vector([1, complex(0, 1)]), 0);
    expect(y.toArray().flat()).toEqual(expected);
  });

  it('keeps an infinite part apart from the other under real scalars', () => {
    const y = vector([complex(1, Infinity)]);
    y.axpy(2, vector([complex(Infinity, 1)]), 3);
    expect(z(y.get(0, 0))).toEqual(z(complex(Infinity, Infinity)));
  });

  it('wraps in i32, even where a product passes 2^53', () => {
    const big = 2 ** 31 - 1;
    const wrap = (value) => Number(BigInt.asIntN(32, value));
    const [one, b] = [() => vector([big], 'i32'), BigInt(big)];
    expect(vector([big, big, big], 'i32').dot(vector([big, big - 2, 5], 'i32'))).toBe(wrap(b * (b + b - 2n + 5n)));
    for (const name of Object.keys(UPDATES)) {
      const out = one();
      const inputs = name === 'axpy' ? [one()] : [one(), one()];
      const power = name === 'axpy' ? 1n : name.startsWith('quad') ? 3n : 2n;
      out[name](big - 4, ...inputs, big - 6);
      expect(out.get(0, 0), name).toBe(wrap((b - 4n) * b ** power + (b - 6n) * b));
    }
    expect(() => one().axpy(0.5, one())).toThrow('axpy: 0.5 is not a whole number, as i32 needs');
  });
});
