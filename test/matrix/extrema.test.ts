import { complex, Matrix, matrix, rowVector, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { alike, checkOperation, column, expectRefusal, nonEmpty } from './harness/index.js';

describe('against the reference', () => {
  const measures = { '': (x) => x.re, a: (x) => x.abs(), ca: (x) => Math.abs(x.re) + Math.abs(x.im) };
  for (const [prefix, measure] of Object.entries(measures)) {
    for (const end of ['max', 'min']) {
      const value = (a) => Math[end](...a.entries.map(measure));
      const index = (a) => a.entries.map(measure).indexOf(value(a));
      const methods = [
        [`${prefix}${end}`, alike(1), value],
        [`i${prefix}${end}`, column, index],
        [`arg${prefix}${end}`, column, (a) => [index(a), value(a)]],
        [`i${prefix}${end}Full`, alike(1), (a) => [index(a) % a.nrows, Math.floor(index(a) / a.nrows)]],
      ];
      const absent = /^(icamin|argc?am|im..Full|ic?aminFull)/;
      for (const [name, shapes, reference] of methods.filter(([name]) => !absent.test(name))) {
        checkOperation(name, {
          shapes: nonEmpty(shapes),
          dtypes: prefix ? undefined : ['f64', 'f32', 'i32'],
          tolerance: 2,
          run: ([a]) => a[name](),
          reference: ([a]) => reference(a),
        });
      }
    }
  }
});

it('tells the modulus from |re| + |im|', () => {
  const v = rowVector([complex(3, -3), 5]);
  expect([v.iamax(), v.amax(), v.icamax(), v.camax(), v.camin()]).toEqual([1, 5, 0, 6, 5]);
});

it('finds the first of equals, down each column in turn', () => {
  expect(vector([1, 2, 2, 1]).argmax()).toEqual([1, 2]);
  expect(vector([-Infinity, -Infinity]).argmax()).toEqual([0, -Infinity]);
  expect(
    matrix([
      [0, 5],
      [-5, 0],
    ]).iamaxFull(),
  ).toEqual([1, 0]);
});

it.each([0, 1, 2])('propagates a NaN at index %i', (k) => {
  const v = vector([-Infinity, 0, Infinity, NaN]);
  v.set(k, NaN);
  for (const name of ['max', 'min', 'amax', 'amin', 'camax', 'camin']) expect(v[name]()).toBeNaN();
  for (const name of ['imax', 'imin', 'iamax', 'iamin', 'icamax']) expect(v[name]()).toBe(k);
});

it('gives an empty matrix values but no index', () => {
  const v = Matrix.zeros(0, 1);
  expect([v.max(), v.min(), v.amax(), v.amin(), v.camax(), v.camin()]).toEqual([
    -Infinity,
    Infinity,
    0,
    Infinity,
    0,
    Infinity,
  ]);
  for (const name of ['argmax', 'imin', 'icamax', 'iamaxFull']) expectRefusal(v, (m) => m[name](), RangeError);
});
