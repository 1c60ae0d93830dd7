import { complex, Matrix } from 'conformable';
import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { checkOperation, Naive, range } from './harness/index.js';

const numbered = (nrows, ncols) => Matrix.fromFn(nrows, ncols, (i, j) => 10 * i + j);
const block = (a, i, j, nrows, ncols, [down, across] = [1, 1]) =>
  new Naive(nrows, ncols, (p, q) => a.at(i + down * p, j + across * q));

describe('views', () => {
  // For each method, its arguments and the block that they select.
  const selections = {
    row: (m, n) => [[m - 1], [m - 1, 0, 1, n]],
    column: (m, n) => [[n - 1], [0, n - 1, m, 1]],
    rows: (m, n) => [
      [1, m - 1],
      [1, 0, m - 1, n],
    ],
    columns: (m, n) => [
      [1, n - 1],
      [0, 1, m, n - 1],
    ],
    view: (m, n) => Array(2).fill([1, 0, m >> 1, ((n + 2) / 3) | 0, [2, 3]]),
  };
  for (const [name, select] of Object.entries(selections)) {
    const shapes = ({ m, n }) => m * n > 0 && [[m, n]];
    checkOperation(name, {
      shapes,
      shares: true,
      tolerance: 0,
      run: ([a], { m, n }) => a[name](...select(m, n)[0]),
      reference: ([a], { m, n }) => block(a, ...select(m, n)[1]),
    });
    checkOperation(`${name}Mut`, {
      shapes,
      writes: 0,
      tolerance: 0,
      run([a], { m, n }) {
        const view = a[`${name}Mut`](...select(m, n)[0]);
        for (const i of range(view.nrows)) for (const j of range(view.ncols)) view.set(i, j, 0);
      },
      reference(naives, { m, n }) {
        const places = block(
          naives[0].map((_, i, j) => i + m * j),
          ...select(m, n)[1],
        ).entries.map(({ re }) => re);
        return naives[0].map((x, i, j) => (places.includes(i + m * j) ? 0 : x));
      },
    });
  }

  checkOperation('rowIter and columnIter', {
    shapes: ({ m, n }) => [[m, n]],
    run: ([a]) => [[...a.rowIter()], [...a.columnIter()]],
    reference: ([a], { m, n }) => [
      range(m).map((i) => block(a, i, 0, 1, n)),
      range(n).map((j) => block(a, 0, j, m, 1)),
    ],
  });

  it('writes through the mutable iterators, which a read-only view refuses at once', () => {
    const a = Matrix.zeros(2, 2);
    for (const row of a.rowIterMut()) row.set(0, 0, 1);
    for (const column of a.columnIterMut()) column.set(1, 0, 2);
    expect(a.toArray()).toEqual([
      [1, 0],
      [2, 2],
    ]);
    expect(() => a.row(0).rowIterMut()).toThrow(TypeError);
    expect(() => a.row(0).columnIterMut()).toThrow(TypeError);
  });

  it('follows later writes to a small matrix, and to its slice', () => {
    const a = numbered(2, 2);
    const row = a.row(1);
    a.set(1, 0, -1);
    a.asSlice()[3] = -2;
    expect(row.toArray()).toEqual([[-1, -2]]);
  });

  it('may be empty at the very edge', () => {
    expect(numbered(2, 3).view(2, 3, 0, 0).toArray()).toEqual([]);
  });

  it.each([
    ['row', 2],
    ['row', -1],
    ['column', 0.5],
    ['column', '1'],
    ['rows', 1, 2],
    ['rows', -1, 1],
    ['rows', 3, 0],
    ['columns', 0, 1.5],
    ['columns', 0],
    ['view', 0, 0, 2, 2, [2, 1]],
    ['view', 0, 0, 1, 1, [0, 1]],
    ['view', 0, 0, 1, 1, [1, -1]],
    ['view', 0, 0, 1, 1, 2],
  ])('refuses %s(%j, …)', (name, ...args) => {
    expect(() => numbered(2, 3)[name](...args)).toThrow(RangeError);
  });
});

describe('wrapping', () => {
  it('shares the array both ways', () => {
    const data = Float64Array.of(1, 2, 3, 4);
    const a = Matrix.wrap(2, 2, data);
    a.set(0, 1, 9);
    data[1] = 8;
    expect(a.toArray()).toEqual([
      [1, 9],
      [8, 4],
    ]);
    expect(a.asSlice()).toBe(data);
  });

  it.each([
    ['Float64Array', 'f64'],
    ['Float32Array', 'f32'],
    ['Int32Array', 'i32'],
  ])('reads a %s from another realm as %s', (kind, dtype) => {
    expect(Matrix.wrap(1, 2, runInNewContext(`new ${kind}(2)`)).dtype).toBe(dtype);
  });

  it('counts complex strides in entries', () => {
    const a = Matrix.wrapStrided(2, 1, Float32Array.of(1, 2, 3, 4, 5, 6), 2, 0, 'c64');
    expect(a.toArray()).toEqual([[complex(1, 2)], [complex(5, 6)]]);
  });

  it('refuses other arrays', () => {
    const impostor = { [Symbol.toStringTag]: 'Float64Array', length: 1, 0: 1 };
    for (const data of [[1], new Uint8Array(1), new DataView(new ArrayBuffer(8)), impostor, undefined]) {
      expect(() => Matrix.wrap(1, 1, data)).toThrow(TypeError);
    }
    expect(() => Matrix.wrap(1, 1, new Float32Array(2), 'c128')).toThrow('wrap: Float32Array cannot hold c128');
  });

  it('refuses an array of the wrong length, and bad strides', () => {
    const data = new Float64Array(6);
    expect(() => Matrix.wrap(2, 2, data)).toThrow(new RangeError('wrap: needs 4 elements, and the array has 6'));
    expect(() => Matrix.wrap(2, 3, data, 'c128')).toThrow(RangeError);
    for (const strides of [[1, 5], [-1, 2], [1, 2.5], [1]]) {
      expect(() => Matrix.wrapStrided(2, 2, data, ...strides)).toThrow(RangeError);
    }
  });

  it('refuses exactly the strides that put two entries in one place', () => {
    const data = new Float64Array(64);
    for (const code of range(4 * 4 * 7 * 7)) {
      const [m, n, down, across] = [code & 3, (code >> 2) & 3, (code >> 4) % 7, Math.floor(code / 112)];
      const places = new Set(range(m * n).map((k) => (k % m) * down + Math.floor(k / m) * across));
      const wrap = () => Matrix.wrapStrided(m, n, data, down, across);
      if (places.size === m * n) expect(wrap().storage).toBe('view-mut');
      else expect(wrap).toThrow(/in one place/);
    }
  });
});
