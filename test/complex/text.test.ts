import { Complex, complex, ParseError } from 'conformable';
import { complexNumbers } from 'conformable/arbitraries';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SPECIALS } from './support.js';

const values = [...SPECIALS, ...fc.sample(complexNumbers(fc.double()), { seed: 1, numRuns: 2000 })];

it('writes both parts, with their signs', () => {
  expect([complex(1, -2), complex(-0, -0), complex(NaN, Infinity), complex(1e21, 1e-7)].map(String)).toEqual([
    '1-2i',
    '-0-0i',
    'NaN+Infinityi',
    '1e+21+1e-7i',
  ]);
  const z = complex(255, -0.5);
  expect([z.toString(16), z.toString(2)]).toEqual(['ff-0.8i', '11111111-0.1i']);
  expect([z.toFixed(2), z.toExponential(2), z.toPrecision(4)]).toEqual([
    '255.00-0.50i',
    '2.55e+2-5.00e-1i',
    '255.0-0.5000i',
  ]);
  expect(() => z.toString(1)).toThrow(RangeError);
});

describe('parse', () => {
  it('restores every bit and sign', () => {
    expect(values.map(String).map(Complex.parse)).toEqual(values);
    expect(values.map((z) => Complex.parse(z.toExponential()))).toEqual(values);
  });

  it.each([
    ['3', 3, 0],
    ['-0', -0, 0],
    ['i', 0, 1],
    ['-j', 0, -1],
    ['+I', 0, 1],
    ['1-i', 1, -1],
    ['i-1', -1, 1],
    ['2j + 3', 3, 2],
    [' \t- 1.5  +  .5 i\n', -1.5, 0.5],
    ['(1+2j)', 1, 2],
    [' ( -0-0J ) ', -0, -0],
    ['1.+2.j', 1, 2],
    ['1E+3-1e-3i', 1000, -0.001],
    ['−1e−2\u00a0−\u20093i', -0.01, -3],
    ['(inf+nanj)', Infinity, NaN],
    ['-Inf-infi', -Infinity, -Infinity],
    ['1e999+010i', Infinity, 10],
  ])('reads %j', (text, re, im) => {
    expect(Complex.parse(text)).toEqual(complex(re, im));
  });

  it.each([
    ['', 0],
    ['()', 1],
    ['+', 0],
    ['.', 0],
    ['1+', 1],
    ['1+2', 1],
    ['i+2i', 1],
    ['1+2i+3', 4],
    ['1+-2i', 1],
    ['--1', 0],
    ['1 2i', 2],
    ['i2', 1],
    ['2ii', 2],
    ['1e', 1],
    ['1.2.3', 3],
    ['1,5', 1],
    ['0x10', 1],
    ['1_000', 1],
    ['2*i', 1],
    ['infinit', 4],
    ['(1+2i', 5],
    ['1+2i)', 4],
    ['((1))', 1],
    ['(1)+i', 3],
  ])('refuses %j at offset %d', (text, offset) => {
    expect(() => Complex.parse(text)).toThrow(ParseError);
    expect(() => Complex.parse(text)).toThrow(expect.objectContaining({ offset }));
  });

  it('says what it expected', () => {
    expect(() => Complex.parse('1+2')).toThrow("parse: expected an imaginary part at offset 1 of '1+2'");
  });

  // Backtracking over input of this length would outlast the test.
  it.each(['1', ' ', '(', '1e', '+ '])('refuses a million of %j, with a short message', (piece) => {
    const run = piece.repeat(1e6);
    for (const text of [`${run}x`, `1+${run}x`, `(1.${run}x`]) expect(() => Complex.parse(text)).toThrow(/^.{1,140}$/);
  });
});

describe('JSON', () => {
  it('keeps its stored form', () => {
    expect(JSON.stringify([complex(1.5, 0), complex(-0, NaN), complex(Infinity, -Infinity)])).toBe(
      '[{"re":1.5,"im":0},{"re":"-0","im":"NaN"},{"re":"Infinity","im":"-Infinity"}]',
    );
  });

  it('restores every bit and sign', () => {
    expect(JSON.parse(JSON.stringify(values)).map(Complex.from)).toEqual(values);
  });
});
