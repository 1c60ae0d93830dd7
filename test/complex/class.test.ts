import { inspect } from 'node:util';
import { Complex, complex } from 'conformable';
import { expect, it } from 'vitest';
import { HUGE, TINY } from './support.js';

const z = complex(1, 2);
const BINARY = ['add', 'sub', 'mul', 'div', 'mulFixed', 'divFixed', 'powc', 'expf', 'log', 'equals'];

it('is made in several ways', () => {
  const { ZERO, ONE, I, real, imag, from } = Complex;
  expect([ZERO, ONE, I, new Complex(3), real(3), imag(3)].join(' ')).toBe('0+0i 1+0i 0+1i 3+0i 3+0i 0+3i');
  expect([z, { re: 1, im: 2 }, [1, 2]].map(from)).toStrictEqual([z, z, z]);
  expect(from(-0)).toStrictEqual(complex(-0, 0));
  expect(z).toBeInstanceOf(Complex);
});

it('prints under its own name', () => {
  expect(inspect(z)).toBe('Complex { re: 1, im: 2 }');
});

it.each(BINARY)('%s takes a number or any { re, im }', (name) => {
  expect(z[name](Object.freeze({ re: 3, im: -1 }))).toStrictEqual(z[name](complex(3, -1)));
  expect(z[name](3)).toStrictEqual(z[name](complex(3)));
});

it.each([...BINARY, 'scale', 'unscale', 'powi', 'powf'])('%s refuses anything else', (name) => {
  for (const bad of [undefined, null, '1', 1n, true, [1, 2], { re: 1 }, { re: '1', im: 2 }]) {
    expect(() => z[name](bad)).toThrow(TypeError);
    expect(() => z[name](bad)).toThrow(new RegExp(`^${name}: expected a number`));
  }
});

it.each([
  () => complex('1'),
  () => new Complex(1, null),
  () => Complex.real(z),
  () => Complex.imag(),
  () => Complex.fromPolar(1),
  () => Complex.parse(1),
  () => Complex.from('1+2i'),
  () => Complex.from(null),
  () => Complex.from([1, 2, 3]),
  () => Complex.from({ re: null, im: 0 }),
  () => Complex.from({ re: '1', im: 0 }),
  () => Complex.from({ re: 'nan', im: 0 }),
])('refuses %s', (make) => {
  expect(make).toThrow(TypeError);
  expect(make).toThrow(/^\w+: expected /);
});

it.each([
  [complex(-HUGE, 2 ** -1022), ['isFinite', 'isNormal']],
  [complex(1, TINY), ['isFinite']],
  [complex(0, 1), ['isFinite']],
  [complex(-0, 0), ['isFinite', 'isZero']],
  [complex(1, -Infinity), ['isInfinite']],
  [complex(0, NaN), ['isNaN']],
  [complex(NaN, Infinity), ['isNaN', 'isInfinite']],
])('classifies %s', (value, classes) => {
  expect(['isNaN', 'isFinite', 'isInfinite', 'isNormal', 'isZero'].filter((name) => value[name]())).toEqual(classes);
});

it('compares as === does', () => {
  expect([complex(0, -0).equals(-0), z.equals(z), z.equals(1), complex(NaN).equals(NaN)]).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

it('rounds to single precision', () => {
  expect(complex(0.1, -1e300).fround()).toEqual(complex(Math.fround(0.1), -Infinity));
});

it('keeps its shared constants from being changed', () => {
  for (const constant of [Complex.ZERO, Complex.ONE, Complex.I]) expect(() => (constant.im = 5)).toThrow(TypeError);
});
