// Reads a folder of files that other programs wrote, and compares the results with what is known of them.
// Usage, after a build: node test/io/reference.mjs FOLDER, where FOLDER holds matrix-market/ and npy/.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readMatrixMarket, readNpy, writeMatrixMarket, writeNpy } from 'conformable/io';

const [folder] = process.argv.slice(2);
assert(folder, 'usage: node test/io/reference.mjs FOLDER');

function checkEach(subfolder, extension, check) {
  const names = readdirSync(join(folder, subfolder)).filter((name) => name.endsWith(extension));
  const failed = names.filter((name) => {
    try {
      check(name, readFileSync(join(folder, subfolder, name)));
      return false;
    } catch (error) {
      console.log(`FAIL ${name}: ${error.message}`);
      return true;
    }
  });
  console.log(`${subfolder}: ${names.length - failed.length} of ${names.length} agree`);
  if (failed.length > 0 || names.length === 0) process.exitCode = 1;
}

function checkRoundTrips(m) {
  const text = writeMatrixMarket(m, { format: 'coordinate' });
  assert.deepEqual(readMatrixMarket(text, { dtype: m.dtype }).asSlice(), m.asSlice());
  assert.deepEqual(readNpy(writeNpy(m)).asSlice(), m.asSlice());
}

// SciPy's sizes, Frobenius norms and sums.
const { files } = JSON.parse(readFileSync(join(folder, 'matrix-market/expected.json'), 'utf8'));

checkEach('matrix-market', '.mtx', (name, bytes) => {
  const { rows, cols, frobenius, sum } = files[name];
  const m = readMatrixMarket(bytes, { shape: [rows, cols] });
  const parts = m.cast('c128').asSlice();
  const total = (term) => parts.reduce((partial, value, k) => partial + term(value, k), 0);
  const near = (actual, expected) =>
    assert(Math.abs(actual - expected) <= 1e-12 * frobenius, `${actual} ≠ ${expected}`);
  near(Math.sqrt(total((value) => value * value)), frobenius);
  for (const part of [0, 1])
    near(
      total((value, k) => (k % 2 === part ? value : 0)),
      sum[part],
    );
  checkRoundTrips(m);
});

/** The rows that the publishers give for each file, which count from 0 in the order of storage. */
function publishedRows(name) {
  if (name === 'nans_inf.npy') return [[NaN], [-Infinity], [0], [Infinity]];
  if (name.includes('scalar')) return [[42]];
  const [nrows, ncols] = name.includes('2x3') ? [2, 3] : name.endsWith('_1.npy') ? [8, 1] : [4, 2];
  const byColumns = /forder|_4\.npy/.test(name);
  return Array.from({ length: nrows }, (_, i) =>
    Array.from({ length: ncols }, (_, j) => (byColumns ? i + j * nrows : i * ncols + j)),
  );
}

checkEach('npy', '.npy', (name, bytes) => {
  if (name.startsWith('example_')) return assert.throws(() => readNpy(bytes), /ParseError: .* has 3 dimensions/);
  assert.deepEqual(readNpy(bytes, { dtype: 'f64' }).toArray(), publishedRows(name));
  checkRoundTrips(readNpy(bytes));
});
