// Run by jest in its jsdom environment, which has its own typed arrays and no TextDecoder.
/* eslint-disable @typescript-eslint/no-require-imports -- jest loads CommonJS */
const lib = require('conformable');
const { readMatrixMarket, readNpy, writeMatrixMarket, writeMatrixMarketChunks, writeNpy } = require('conformable/io');
const { toEqualMatrix } = require('conformable/testing');

expect.extend({ toEqualMatrix });

const a = lib.matrix([
  [4, 1],
  [1, 3],
]);
const singular = lib.Matrix.zeros(2, 2);

test('the matcher passes, fails and says no', () => {
  expect(a.mul(a.inverse())).toEqualMatrix(lib.Matrix.identity(2), { comp: 'norm', tol: 1e-15 });
  expect(() => expect(a).toEqualMatrix(singular)).toThrow('(0, 0): x = 4, y = 0.');
  expect(() => expect(undefined).not.toEqualMatrix(a)).toThrow('expected a matrix, got undefined');
  expect(['label', null, a.cast('f32'), a]).toContainEqual(expect.toEqualMatrix(a));
});

describe.each(['toEqual', 'toStrictEqual', 'toMatchObject'])('a failing %s shows its diff', (matcher) => {
  const factorizations = ['lu', 'qr', 'svd', 'eigen', 'symmetricEigen', 'schur', 'hessenberg'];
  test.each([
    ['a matrix', () => a],
    ['a short vector', () => lib.vector([1, 2])],
    ['an empty matrix', () => lib.Matrix.zeros(0, 3)],
    ['a complex matrix', () => a.cast('c128')],
    ['a view', () => a.row(1)],
    ['cholesky', () => lib.cholesky(a)],
    ['qz', () => lib.qz(a, singular)],
    ['generalizedEigen', () => lib.generalizedEigen(a, singular)],
    ...factorizations.flatMap((name) => [
      [name, () => lib[name](a)],
      [`${name} of zeros`, () => lib[name](singular)],
    ]),
  ])('beside %s', (_, make) => {
    const held = make();
    expect(() => expect({ step: 1, held })[matcher]({ step: 2, held })).toThrow(/- +"step": 2,\n\+ +"step": 1,/);
  });
});

test('files are written and read', async () => {
  const comment = 'café';
  const reader = new FileReader();
  await new Promise((resolve) => {
    reader.onload = resolve;
    reader.readAsArrayBuffer(new Blob([...writeMatrixMarketChunks(a, { comment })]));
  });
  expect(readMatrixMarket(reader.result)).toEqualMatrix(a);
  expect(readMatrixMarket(writeMatrixMarket(a, { comment }))).toEqualMatrix(a);
  expect(readMatrixMarket(Buffer.from(writeMatrixMarket(a), 'utf16le'))).toEqualMatrix(a);
  expect(readNpy(writeNpy(a))).toEqualMatrix(a);
});
