import { complex, Matrix, matrix, rowVector, ShapeError, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { alike, checkOperation, expectRefusal, range } from './harness/index.js';

const a = matrix([
  [1, 2, 3],
  [4, 5, 6],
]);

describe('access', () => {
  checkOperation('get(k) and tryGet', {
    shapes: alike(1),
    tolerance: 0,
    run: ([a], { m, n }) => range(m * n).flatMap((k) => [a.get(k), a.tryGet(k), a.tryGet(...a.vectorToMatrixIndex(k))]),
    reference: ([a]) => a.entries.flatMap((x) => [x, x, x]),
  });

  checkOperation('set(k)', {
    shapes: ({ m, n }) => m * n > 0 && [[m, n]],
    writes: 0,
    tolerance: 0,
    run: ([a]) => range(a.size).forEach((k) => a.set(k, k)),
    reference: ([a], { m }) => a.map((_, i, j) => i + m * j),
  });

  it('describes the layout in entries', () => {
    expect([a.size, a.shape, a.strides]).toEqual([6, [2, 3], [1, 2]]);
    expect(Matrix.zeros(10, 10, 'c64').view(0, 0, 3, 3, [3, 2]).strides).toEqual([3, 20]);
  });

  it('names the entries of column and row vectors', () => {
    for (const v of [vector([1, 2, 3, 4]), rowVector([1, 2, 3, 4])]) expect([v.x, v.y, v.z, v.w]).toEqual([1, 2, 3, 4]);
    expect(a.row(1).z).toBe(6);
    expect(() => vector([1, 2]).z).toThrow(new RangeError('z: index 2 is outside a size of 2'));
    expect(() => a.x).toThrow(new ShapeError('x: 2×3 is not a vector'));
    expect(() => (vector([1]).x = 2)).toThrow(TypeError);
  });

  it.each([[6], [-1], [0.5], [NaN], ['0'], [2, 0], [0, 3], [0, null]])('has no entry at (%j, %j)', (...place) => {
    expect(a.tryGet(...place)).toBeUndefined();
    expectRefusal(a, (m) => m.get(...place), RangeError);
    expectRefusal(a, (m) => m.set(...place, 1), RangeError);
  });

  it('does not take a missing argument for the shorter form', () => {
    expectRefusal(a, (m) => m.get(0, undefined), RangeError);
    expectRefusal(a, (m) => m.set(0, 1, undefined), TypeError);
  });
});

describe('conversion', () => {
  checkOperation('clone', { shapes: alike(1), tolerance: 0, run: ([a]) => a.clone(), reference: ([a]) => a });

  checkOperation('cast', {
    shapes: alike(1),
    tolerance: 0,
    resultType: () => 'c128',
    run: ([a]) => a.cast('c128'),
    reference: ([a]) => a,
  });

  checkOperation('toArray', {
    shapes: alike(1),
    tolerance: 0,
    run: ([a]) => a.toArray(),
    reference: ([a], { m, n }) => range(m).map((i) => range(n).map((j) => a.at(i, j))),
  });

  it('casts to narrower types as typed arrays do, but never drops an imaginary part', () => {
    expect([...vector([1.9, -1.9, 2 ** 32 + 1, NaN]).cast('i32')]).toEqual([1, -1, 1, 0]);
    expect(vector([0.1]).cast('f32').x).toBe(Math.fround(0.1));
    expectRefusal(vector([complex(1)]), (m) => m.cast('f64'), TypeError);
    expectRefusal(a, (m) => m.cast('f16'), TypeError);
  });

  it.each([2, 40])('gives the live storage at size %i', (n) => {
    const m = Matrix.zeros(n, n);
    m.asSlice()[1] = 5;
    m.set(0, 1, 6);
    expect([m.get(1, 0), m.asSlice()[n], m.asSlice().buffer.byteLength]).toEqual([5, 6, 8 * n * n]);
  });

  it('changes what is known of the shape without copying', () => {
    expect(a.toDynamic().asShape(2, 3)).toBe(a);
    expect([a.hasShape(2, 3), a.hasShape(3, 3), a.hasShape(2, 2)]).toEqual([true, false, false]);
    expectRefusal(a, (m) => m.asShape(3, 2), ShapeError);
  });
});
