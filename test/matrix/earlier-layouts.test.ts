// Two releases may meet in one program. The first keeps `data` and `foreign` as fields, and has no tag.
// In the second, a plain array is its own memory.
import { cholesky, eigen, Matrix, svd } from 'conformable';
import { describe, expect, it } from 'vitest';

const BRAND = Symbol.for('conformable.matrix.1');
const FIELDS = ['dtype', 'nrows', 'ncols', 'storage', 'data', 'offset', 'rowStep', 'colStep', 'foreign'];

/** A matrix as that release makes it: single precision is always in a Float32Array. */
function inFirstLayout(m) {
  const copy = m.clone();
  if (m.dtype !== 'f64') copy.asSlice();
  return { [BRAND]: true, ...Object.fromEntries(FIELDS.map((field) => [field, copy[field]])) };
}

function inSecondLayout(m) {
  const { layout, data } = m.clone();
  const memory = Array.isArray(data) ? data : { typed: data, foreign: false };
  return { [Symbol.for('conformable.matrix.2')]: true, ...layout, layout: { ...layout }, memory, data, foreign: false };
}

it('the second release finds the entries', () => {
  const m = Matrix.identity(2);
  expect(m.memory.typed).toBe(m.data);
});

describe.each(['f64', 'f32', 'c64'])('in %s', (dtype) => {
  it.each([3, 4, 7, 40])('an operand of size %i gives the same bits in any layout', (n) => {
    const a = Matrix.random(n, n, { dtype, seed: 1 });
    const b = a.adMul(a).add(Matrix.identity(n, dtype));
    const calls = [
      ...['add', 'componentDiv', 'mul', 'trMul', 'dot', 'solve', 'metricDistance', 'equals'].map(
        (name) => (m) => a[name](m),
      ),
      (m) => a.view(0, 0, 2, 2).kronecker(m),
      (m) => a.zipMap(m, (_, y) => y),
      (m) => Matrix.hstack(a, m),
      (m) => cholesky(m).l,
      (m) => svd(m).u,
      (m) => eigen(m).eigenvectors,
    ];
    for (const earlier of [inFirstLayout, inSecondLayout]) {
      for (const call of calls) expect(JSON.stringify(call(earlier(b)))).toBe(JSON.stringify(call(b)));
    }

    const out = inFirstLayout(a);
    a.mulTo(b, out);
    expect([...out.data]).toEqual([...a.mul(b).asSlice()]);
  });
});

it('the first release finds its fields, and an array that rounds what it writes', () => {
  const a = Matrix.zeros(2, 2, 'f32');
  const column = a.columnMut(1);
  expect(column[BRAND]).toBe(true);
  expect(FIELDS.filter((field) => column[field] === undefined)).toEqual([]);
  column.data[column.offset] = 0.1;
  expect(a.get(0, 1)).toBe(Math.fround(0.1));
});
