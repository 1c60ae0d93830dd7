import { complex, Matrix, matrix, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { FLOAT_TYPES } from '../support/random.js';
import { alike, checkOperation, checkWithMut, realOf, square, Z } from './harness/index.js';

const complexOf = (dtype) => ({ f64: 'c128', f32: 'c64' })[dtype] ?? dtype;

describe('parts', () => {
  const parts = { real: (x) => x.re, imag: (x) => x.im, abs: (x) => x.abs(), arg: (x) => Math.atan2(x.im, x.re) };
  for (const [name, part] of Object.entries(parts)) {
    checkOperation(name, {
      shapes: alike(1),
      dtypes: name === 'arg' ? FLOAT_TYPES : undefined,
      tolerance: 2,
      resultType: realOf,
      run: ([a]) => a[name](),
      reference: ([a]) => a.map(part),
    });
  }

  checkWithMut('conjugate', {
    shapes: alike(1),
    tolerance: 0,
    run: (method, [a]) => a[method](),
    reference: ([a]) => a.map((x) => x.conj()),
  });

  checkOperation('toComplex', {
    shapes: alike(1),
    dtypes: FLOAT_TYPES,
    tolerance: 0,
    resultType: complexOf,
    run: ([a]) => a.toComplex(),
    reference: ([a]) => a,
  });

  checkOperation('fromParts', {
    shapes: alike(2),
    dtypes: ['f64', 'f32'],
    tolerance: 0,
    resultType: complexOf,
    run: ([re, im]) => Matrix.fromParts(re, im),
    reference: ([re, im]) => re.map((x, i, j) => new Z(x.re, im.at(i, j).re)),
  });

  it('agrees with Complex at the extremes and on the branch cut', () => {
    const values = [
      complex(3e200, 4e200),
      complex(3e-200, 4e-200),
      complex(Infinity, NaN),
      complex(-1, -0),
      complex(-0),
    ];
    expect([...vector(values).abs()]).toEqual(values.map((z) => z.abs()));
    expect([...vector(values).arg()]).toEqual(values.map((z) => z.arg()));
    expect([...vector(values).conjugate()]).toEqual(values.map((z) => z.conj()));
  });
});

describe('transposition', () => {
  for (const [name, half] of [
    ['transpose', 'symmetricPart'],
    ['adjoint', 'hermitianPart'],
  ]) {
    const spec = { tolerance: 0, reference: ([a]) => a[name]() };
    checkWithMut(name, { ...spec, shapes: alike(1), mut: { shapes: square }, run: (method, [a]) => a[method]() });
    checkOperation(`${name}To`, {
      ...spec,
      shapes: ({ m, n }) => [
        [m, n],
        [n, m],
      ],
      writes: 1,
      run: ([a, out]) => a[`${name}To`](out),
    });
    checkOperation(half, {
      shapes: square,
      dtypes: FLOAT_TYPES,
      tolerance: 1,
      run: ([a]) => a[half](),
      reference: ([a]) => a.add(a[name]()).scale(0.5),
    });

    it(`${half} is exactly so, and leaves such a matrix alone at the ends of the range`, () => {
      const part = Matrix.random(5, 5, { seed: 2, dtype: 'c64' })[half]();
      expect(part[name]().equals(part)).toBe(true);
      const extreme = matrix([
        [1.7e308, 5e-324],
        [5e-324, -1.7e308],
      ]);
      expect(extreme[half]()).toEqualMatrix(extreme);
    });
  }
});
