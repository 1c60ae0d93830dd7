// Mixes values from the ESM copy of the package with those from the CJS copy.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as esm from 'conformable';
import * as esmFormula from 'conformable/formula';
import * as esmIo from 'conformable/io';

const require = createRequire(import.meta.url);
const cjs = require('conformable');
assert.notEqual(esm.Matrix, cjs.Matrix);

for (const [ours, theirs, theirIo, { calc }] of [
  [esm, cjs, require('conformable/io'), require('conformable/formula')],
  [cjs, esm, esmIo, esmFormula],
]) {
  const z = theirs.complex(1, 2);
  assert.equal(ours.complex(3, 4).mul(z).toString(), '-5+10i');
  assert.equal(ours.vector([z]).dtype, 'c128');

  for (const n of [2, 40]) {
    const entry = (i, j) => (i === j ? z : 1 / (2 + i + 2 * j));
    const [a, b] = [ours, theirs].map(({ Matrix }) => Matrix.fromFn(n, n, entry, 'c128'));
    assert(b instanceof ours.Matrix);
    assert.deepEqual(a.mul(b.columns(1, 1)).asSlice(), a.mul(a.columns(1, 1)).asSlice());
    assert.deepEqual(ours.svd(b).u.asSlice(), ours.svd(a).u.asSlice());
    assert.deepEqual(theirIo.readNpy(theirIo.writeNpy(a)).asSlice(), a.asSlice());
    assert.deepEqual(ours.matrixSchema('c128', n, n)['~standard'].validate(b).value.asSlice(), a.asSlice());
    assert.deepEqual(calc("z * a * b'", { z, a, b }).asSlice(), a.scale(z).mul(a.adjoint()).asSlice());
    const sum = a.add(a);
    a.addTo(a, b);
    assert.deepEqual(b.asSlice(), sum.asSlice());
  }
  assert.throws(() => ours.Matrix.zeros(2, 3).mul(theirs.Matrix.zeros(2, 3)), { name: 'ShapeError' });
}
