// What every function of the family promises, on each of its paths: small, blocked, divided, and QR first.
import * as library from 'conformable';
import { describe, expect, it } from 'vitest';
import { onBothBackends } from '../../support/backends.js';
import { randomMatrix, seeded } from '../../support/random.js';
import { widened } from '../support/problem.js';
import { entries } from './support.js';

const { Matrix } = library;
const GENERAL = ['svd', 'singularValues', 'bidiagonalize', 'rank', 'pseudoInverse', 'nullSpace', 'conditionNumber'];
const HERMITIAN = ['symmetricEigen', 'symmetricEigenvalues', 'symmetricTridiagonalize', 'generalizedSymmetricEigen'];

/** How each result scales with the input. The others do not. */
const DEGREES = {
  singularValues: 1,
  eigenvalues: 1,
  symmetricEigenvalues: 1,
  b: 1,
  t: 1,
  diagonal: 1,
  offDiagonal: 1,
  pseudoInverse: -1,
};

describe.each([...GENERAL, ...HERMITIAN])('%s', (name) => {
  const shapes = [[4, 4], [53, 53], ...(GENERAL.includes(name) ? [[17, 40]] : [])];
  const inputs = shapes.flatMap(([m, n]) => ['f64', 'c128'].map((dtype) => randomMatrix(seeded(m), m, n, dtype)));
  const mass = (n) => Matrix.fromFn(n, n, (i, j) => (i === j ? 3 : 1));
  const call = (a, options) =>
    name === 'generalizedSymmetricEigen' ? library[name](a, mass(a.nrows ?? 0), options) : library[name](a, options);
  const parts = (result) =>
    typeof result === 'number' || Matrix.isMatrix(result) ? [[name, result]] : Object.entries(result);
  const numbers = (result, exponent = 0) =>
    parts(result).map(([key, x]) => (typeof x === 'number' ? x : entries(widened(x, -exponent * (DEGREES[key] ?? 0)))));

  it('gives the same bits on both back ends, at any scale, and through a view', () => {
    for (const a of inputs) {
      const [simd, js] = onBothBackends(() => numbers(call(a)));
      expect(js).toEqual(simd);
      for (const exponent of [601, -600]) expect(numbers(call(widened(a, exponent)), exponent)).toEqual(simd);
      const spread = Matrix.fromFn(a.nrows + 1, a.ncols, (i, j) => (i > 0 ? a.get(i - 1, j) : NaN), a.dtype);
      expect(numbers(call(spread.rows(1, a.nrows)))).toEqual(simd);
    }
  });

  it('leaves its input alone, and is not moved by later changes', () => {
    for (const a of inputs) {
      const [copy, wanted] = [widened(a), numbers(call(a))];
      const result = call(copy);
      expect(entries(copy)).toEqual(entries(a));
      copy.asSlice().fill(NaN);
      library.svd(inputs[2]);
      expect(numbers(result)).toEqual(wanted);
    }
  });

  it('refuses what is not a finite floating-point matrix', () => {
    for (const bad of [NaN, Infinity]) {
      const a = Matrix.fromFn(3, 3, (i, j) => (i === 2 && j === 1 ? bad : 1));
      expect(() => call(a)).toThrow(new RangeError(`${name}: entry (2, 1) is ${bad}`));
    }
    expect(() => call([[1]])).toThrow(new TypeError(`${name}: expected a matrix, got an array`));
  });

  if (name.endsWith('diagonalize')) return;
  it('stops at the cap on iterations', () => {
    for (const a of inputs) {
      const error = { name: 'ConvergenceError', message: `${name}: no convergence in 2 iterations` };
      expect(() => call(a, { maxIterations: 2 })).toThrow(expect.objectContaining(error));
      expect(numbers(call(a, { maxIterations: 4 * a.nrows }))).toEqual(numbers(call(a)));
    }
    expect(() => call(inputs[0], { maxIterations: -1 })).toThrow(RangeError);
  });
});
