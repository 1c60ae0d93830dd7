// A read changes nothing: applications freeze matrices, watch them and compare them deeply.
import { Matrix, matrix, vector } from 'conformable';
import { expect as jestExpect } from 'expect';
import { describe, expect, it } from 'vitest';
import { DTYPES } from '../support/random.js';

const counting = (n, dtype) => Matrix.fromFn(n, n, (i, j) => i + n * j, dtype);

function deepFreeze(value) {
  if (typeof value !== 'object' || ArrayBuffer.isView(value)) return value;
  Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

/** A store in the manner of Vue's: it wraps plain objects and arrays, however deep, and reports writes. */
function watched(target, onWrite) {
  return new Proxy(target, {
    get(object, key, receiver) {
      const value = Reflect.get(object, key, receiver);
      return typeof value === 'object' && value && !ArrayBuffer.isView(value) ? watched(value, onWrite) : value;
    },
    set(object, key, value) {
      onWrite();
      return Reflect.set(object, key, value);
    },
  });
}

const READS = [
  (a) => a.row(1),
  (a) => a.columns(0, 2),
  (a) => a.view(1, 0, 1, 2),
  (a) => [...a.columnIter()],
  (a) => a.compressRows((column) => column.sum()),
  (a) => a.mul(a).add(a).transpose(),
];

describe.each(DTYPES)('in %s', (dtype) => {
  it.each([2, 40])('a frozen matrix of size %i reads as any other, and stays equal to it', (n) => {
    for (const freeze of [Object.freeze, deepFreeze]) {
      const a = freeze(counting(n, dtype));
      for (const read of READS) expect(read(a)).toEqual(read(counting(n, dtype)));
      expect(a).toStrictEqual(counting(n, dtype));
      expect(a.asSlice()).toEqual(counting(n, dtype).asSlice());
    }
  });

  it('views from before and after a slice share its memory, even when all are frozen', () => {
    const a = Object.freeze(counting(2, dtype));
    const before = Object.freeze(a.columnMut(1).rowMut(0));
    const slice = a.asSlice();
    const width = slice.length / 4;
    before.set(0, 7);
    slice[3 * width] = 8;
    expect(a.asSlice()).toBe(slice);
    expect(slice[2 * width]).toBe(7);
    expect(a.column(1).equals(vector([7, 8], dtype))).toBe(true);
  });
});

it.each(['f64', 'f32', 'c128'])('a store sees writes to a small %s matrix after any read', (dtype) => {
  let writes = 0;
  const a = watched(counting(2, dtype), () => writes++);
  READS.forEach((read) => read(a));
  expect(writes).toBe(0);
  for (const write of [() => a.set(0, 0, 5), () => a.scaleMut(2), () => a.rowMut(1).fill(3), () => a.addMut(a)]) {
    writes = 0;
    write();
    expect(writes).toBeGreaterThan(0);
  }
  expect(
    a.equals(
      matrix(
        [
          [20, 8],
          [6, 6],
        ],
        dtype,
      ),
    ),
  ).toBe(true);
});

it('jest shows its diff for anything that holds a matrix, and a coordinate that is not there still throws', () => {
  for (const m of [Matrix.identity(2), vector([1, 2]), Matrix.zeros(0, 0, 'c64'), Matrix.identity(3).row(0)]) {
    expect(() => jestExpect({ step: 1, m }).toEqual({ step: 2, m })).toThrow(/"step": 2/);
    expect(() => m.w).toThrow(/^w: /);
  }
});
