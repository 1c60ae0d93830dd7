import { compileFunction } from 'node:vm';
import * as library from 'conformable';
import * as arbitraries from 'conformable/arbitraries';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DTYPES } from '../support/random.js';

const { complexNumbers, matrices, orthogonalMatrices, vectors } = arbitraries;
const pasted = (text) => compileFunction(`return ${text}`, Object.keys(library))(...Object.values(library));
const upTo12 = { min: 0, max: 12 };

it.each([
  ['complex numbers', () => complexNumbers(fc.double())],
  ...DTYPES.map((dtype) => [`${dtype} matrices`, () => matrices(upTo12, upTo12, { dtype })]),
  ['special entries', () => vectors(3, { entries: fc.constantFrom(NaN, -0, -Infinity, 5e-324) })],
  ['derived matrices', () => orthogonalMatrices(3).map((q) => q.mul(q).row(1))],
  ...['rotations2', 'rotations3', 'isometries2', 'isometries3'].map((name) => [name, arbitraries[name]]),
])('prints %s as expressions that give the same bits', (_, make) => {
  for (const value of fc.sample(make(), { seed: 1, numRuns: 40 })) {
    expect(pasted(fc.stringify(value)).toJSON()).toEqual(value.toJSON());
  }
});

it('reports a counterexample in full', () => {
  const property = fc.property(vectors(1, { entries: fc.constant(0.1 + 0.2) }), (v) => v.get(0) === 0.3);
  expect(() => fc.assert(property)).toThrow('Counterexample: [matrix([[0.30000000000000004]])]');
});
