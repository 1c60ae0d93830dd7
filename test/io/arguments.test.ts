// What plain JavaScript may pass at the library's edges: nothing is dropped, and nothing long is quoted.
import { Complex, complex, Matrix, matrix, matrixSchema } from 'conformable';
import { complexNumbers, matrices, orthogonalMatrices, realNumbers, vectors } from 'conformable/arbitraries';
import { readMatrixMarket, readNpy, writeMatrixMarket, writeNpy } from 'conformable/io';
import { assertMatrixEq, assertScalarEq, toEqualMatrix } from 'conformable/testing';
import { expect, it } from 'vitest';
import { expectSame, thrownBy } from './support.js';

const one = matrix([[1]]);
const json = one.toJSON();
const text = writeMatrixMarket(one);
const z = complex(1, 2);

it.each([
  [() => Matrix.fromJSON(json, 'f32'), "call fromJSON(…, { dtype: 'f32' })"],
  [() => Matrix.fromJSON(json, [1, 1]), 'call fromJSON(…, { shape, dtype, maxEntries })'],
  [() => Matrix.fromJSON(json, 1, 1), 'call fromJSON(…, { shape, dtype, maxEntries })'],
  [() => readNpy(writeNpy(one), 'f32'), "call readNpy(…, { dtype: 'f32' })"],
  [() => readMatrixMarket(text, one), 'call readMatrixMarket(…, { shape, dtype, maxEntries })'],
  [() => writeNpy(one, one), "call writeNpy(…, { order: 'C' })"],
  [() => writeMatrixMarket(one, 'coordinate'), 'call writeMatrixMarket(…, { format, symmetry, comment })'],
  [() => matrixSchema('f64', 1, 1, true), 'call matrixSchema(…, { finite, maxEntries })'],
  [() => realNumbers([0, 1]), 'call realNumbers(…, { min, max })'],
  [() => matrices(2, 2, realNumbers()), 'call matrices(…, { dtype, entries })'],
  [() => vectors(2, [0, 1]), 'call vectors(…, { dtype, entries })'],
  [() => orthogonalMatrices(2, 'c64'), "call orthogonalMatrices(…, { dtype: 'c64' })"],
  [() => complexNumbers(realNumbers(), realNumbers()), 'use fc.record({ re, im })'],
  [() => assertMatrixEq(one, one, 1e-9), "{ comp: 'abs', tol }"],
  ...['add', 'sub', 'mul', 'div', 'powc', 'equals'].map((op) => [() => z[op](1, 2), `use ${op}(complex(re, im))`]),
])('%s names the right call', (call, advice) => {
  expect(thrownBy(call)).toMatchObject({ name: 'TypeError', message: expect.stringContaining(advice) });
});

it('callbacks and extra keys keep working', () => {
  const revived = [
    ...[json, json].map(Matrix.fromJSON),
    ...Array.from([json, json], Matrix.fromJSON),
    Matrix.fromJSON(json, 'key', { key: json }),
    Matrix.fromJSON(json, { label: 'extra' }),
    readNpy(writeNpy(one, { label: 'extra' }), { label: 'extra' }),
  ];
  for (const m of revived) expectSame(m, one);
  expect([1, 2].map(z.add, z)).toEqual([complex(2, 2), complex(3, 2)]);
});

const long = 'x'.repeat(10_000);
const issueIn = (value) => {
  throw new Error(matrixSchema('c128', 1, 1)['~standard'].validate(value).issues[0].message);
};

it.each([
  ...['version', 'dtype'].map((key) => () => Matrix.fromJSON({ ...json, [key]: long })),
  ...['dtype', 'maxEntries'].map((key) => () => readMatrixMarket(text, { [key]: long })),
  ...['format', 'symmetry'].map((key) => () => writeMatrixMarket(one, { [key]: long })),
  () => Matrix.fromJSON({ ...json, data: [long] }),
  () => Matrix.fromJSON(json, long),
  () => readMatrixMarket(text, { shape: [2, long] }),
  () => readMatrixMarket(long),
  () => readMatrixMarket(text.replace('real', long)),
  () => readMatrixMarket(text.replace('1 1', long)),
  () => writeNpy(long),
  () => issueIn([[long]]),
  () => issueIn([long]),
  () => issueIn(JSON.stringify(long)),
  () => issueIn({ ...json, dtype: long }),
  () => assertMatrixEq(one, one, { [long]: 1 }),
  () => assertMatrixEq(one, one, { comp: long }),
  () => assertScalarEq(long, 1),
  () => toEqualMatrix(one, long),
  () => matrices(long, 1),
  () => Complex.parse(long),
])('%s quotes at most 80 characters', (call) => {
  const { message } = thrownBy(call);
  expect(message).toMatch('xxx');
  expect(message).not.toMatch(/x{81}/);
});
