import { Matrix } from 'conformable';
import { expect, it } from 'vitest';

it('has Matrix as its constructor, and no enumerable member', () => {
  expect(Matrix.identity(2).constructor).toBe(Matrix);
  expect(Object.keys(Matrix.prototype)).toEqual([]);
});

it.each([0, 1, 3, 4, 9, 16, 1024, 1025])('starts %i entries at zero', (length) => {
  expect([...Matrix.zeros(length, 1)]).toEqual(new Array(length).fill(0));
});

// The sizes lie on both sides of a bulk copy, of padded columns and of the longest plain array.
it.each([6, 7, 32, 33])('copies a matrix of size %i between every kind of storage', (n) => {
  const entry = (i, j) => i + 100 * j;
  const rows = Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
  const storages = [
    () => Matrix.zeros(n, n),
    () => Matrix.wrap(n, n, new Float64Array(n * n)),
    () => Matrix.zeros(n, n + 2).columnsMut(1, n),
    () => Matrix.zeros(n + 1, n).rowsMut(1, n),
  ];
  for (const makeSource of storages) {
    const source = makeSource();
    source.apply((_, i, j) => entry(i, j));
    expect(source.cast('i32').toArray()).toEqual(rows);
    expect(source.mul(Matrix.identity(n)).toArray()).toEqual(rows);
    for (const target of storages.map((make) => make())) {
      target.copyFrom(source);
      expect(target.toArray()).toEqual(rows);
    }
  }
});
