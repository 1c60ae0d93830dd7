import { addDims, eigen, lu, Matrix, matrix, mulDims, qr, rowVector, ShapeError } from 'conformable';
import { subDims, svd, trackedDim, vector } from 'conformable';
import { writeMatrixMarket, writeNpy } from 'conformable/io';
import { describe, expect, it } from 'vitest';
import { DTYPES } from '../support/random.js';
import { alike, checkOperation, expectRefusal, Naive, range } from './harness/index.js';

describe('against the reference', () => {
  checkOperation('block', {
    shapes: ({ m, n, k }) => [m, k].flatMap((height) => [n, 2].map((width) => [height, width])),
    tolerance: 0,
    run: ([a, b, c, d]) => Matrix.block([[a, b], [c, d]]), // prettier-ignore
    reference: (blocks, { m, n, k }) =>
      new Naive(m + k, n + 2, (i, j) => blocks[2 * +(i >= m) + +(j >= n)].at(i < m ? i : i - m, j < n ? j : j - n)),
  });

  checkOperation('blockDiagonal', {
    shapes: ({ m, n, k }) => [[m, n], [k, 2]], // prettier-ignore
    tolerance: 0,
    run: (blocks) => Matrix.blockDiagonal(...blocks),
    reference: ([a, b], { m, n, k }) =>
      new Naive(m + k, n + 2, (i, j) => (i < m && j < n ? a.at(i, j) : i >= m && j >= n ? b.at(i - m, j - n) : 0)),
  });

  checkOperation('partition', {
    shapes: ({ m, n, k }) => [[m + k, n + 2]],
    tolerance: 0,
    run: ([a], { m, n, k }) => a.partition([m, k], [n, 2]).flat().slice(1, 3),
    reference: ([a], { m, n, k }) => [
      new Naive(m, 2, (i, j) => a.at(i, n + j)),
      new Naive(k, n, (i, j) => a.at(m + i, j)),
    ],
  });

  checkOperation('partitionMut', {
    shapes: ({ m, n }) => [[m + 1, n + 2]],
    writes: 0,
    run: ([a], { m, n }) => a.partitionMut([1, m], [n, 2])[1][0].fill(9),
    reference: ([a], { n }) => a.map((x, i, j) => (i >= 1 && j < n ? 9 : x)),
  });

  checkOperation('broadcast', {
    shapes: ({ m, n }) => [[1, n], [m, 1], [1, 1], [m, n]], // prettier-ignore
    mixed: false,
    run: (sources, { m, n }) => sources.map((source) => source.broadcast(m, n)),
    reference: (sources, { m, n }) => sources.map((a) => new Naive(m, n, (i, j) => a.at(i % a.nrows, j % a.ncols))),
  });

  checkOperation('mapColumns', {
    shapes: ({ m, n, k }) => [[m, n], [k, m]], // prettier-ignore
    run: ([a, b]) => a.mapColumns((column, j) => b.mul(column).addScalar(j)),
    reference: ([a, b]) => b.mul(a).map((x, _, j) => x.add(j)),
  });

  checkOperation('mapRows', {
    shapes: ({ m, n, k }) => [[m, n], [n, k]], // prettier-ignore
    run: ([a, b]) => a.mapRows((row, i) => row.mul(b).addScalar(i)),
    reference: ([a, b]) => a.mul(b).map((x, i) => x.add(i)),
  });

  // These indices run backward, and repeat once there are more than the size.
  const places = (count, size) => range(size && count).map((k) => size - 1 - (k % size));
  for (const [name, merge] of Object.entries({ setAt: (_, x) => x, addAtMut: (old, x) => old.add(x) })) {
    checkOperation(name, {
      shapes: ({ m, n, k }) => [[m, n], [m && k, n]], // prettier-ignore
      writes: 0,
      run: ([a, block], { m, n, k }) => a[name](places(k, m), places(n, n), block),
      reference: ([a, block], { m, n, k }) =>
        a.map((old, i, j) =>
          places(k, m).reduce((x, row, p) => (row === i ? merge(x, block.at(p, n - 1 - j)) : x), old),
        ),
    });
  }

  const odd = (size) => range(size).filter((k) => k % 2).reverse(); // prettier-ignore
  checkOperation('removeRowsAt and removeColumnsAt', {
    shapes: alike(1),
    tolerance: 0,
    run: ([a], { m, n }) => a.removeRowsAt(odd(m)).removeColumnsAt(Int32Array.from(odd(n))),
    reference: ([a], { m, n }) => new Naive(Math.ceil(m / 2), Math.ceil(n / 2), (i, j) => a.at(2 * i, 2 * j)),
  });
});

describe('a broadcast view', () => {
  const unary = 'clone transpose adjoint sum product mean variance norm amax abs normalize rowSum columnMean toArray \
    rowVariance diagonal upperTriangle toJSON toString isSymmetric determinant neg iamaxFull rowMax max'.split(/ +/);
  const binary = 'add sub componentMul componentDiv mul trMul mulTr dot dotc metricDistance equals sup'.split(' ');
  const uses = [
    ...unary.map((name) => (a) => a[name]()),
    ...binary.flatMap((name) => [(a, b) => a[name](b), (a, b) => b[name](a), (a) => a[name](a)]),
    (a) => [a.scale(3), a.map((x) => x), a.reshape(a.size, 1), a.removeRow(0), Matrix.hstack(a, a)],
    (a) => [a.column(0).dot(a.row(0).transpose()), a.row(0).toList(), a.column(0).norm(), a.column(0).sum()],
    (a, b) => [b.mul(a.column(0)), a.row(0).mul(b), a.mul(b.column(0)), a.column(0).convolveFull(b.column(0))],
    (a, b) => [svd(a).singularValues, qr(a).r, lu(a).u, b.solve(a), eigen(a.add(b)).eigenvalues],
    (a) => [writeMatrixMarket(a), [...writeNpy(a)]],
    (a, b) => [b.axpy(2, a), b.gemm(2, a, a, 1), b.subMut(a), b],
  ];
  function outcome(use, a, b) {
    try {
      return JSON.stringify(use(a, b.clone()));
    } catch (error) {
      return String(error);
    }
  }

  it.each(DTYPES.flatMap((dtype) => [3, 4, 34].map((n) => [dtype, n])))('acts as its copy in %s at %i', (dtype, n) => {
    const b = Matrix.random(n, n, { dtype, seed: n });
    for (const source of [b.row(1), b.column(1), b.column(1).clone(), b.view(1, 1, 1, 1)]) {
      const view = source.broadcast(n, n);
      const copy = Matrix.fromFn(n, n, (i, j) => source.get(i % source.nrows, j % source.ncols), dtype);
      for (const use of uses) expect(outcome(use, view, b) === outcome(use, copy, b), String(use)).toBe(true);
    }
  });

  it('follows its source, and may overlap an output', () => {
    const a = Matrix.fromFn(3, 2, (i, j) => 1 + i + 10 * j);
    const top = a.row(0).broadcast(3, 2);
    a.subMut(top);
    expect(a.toArray()).toEqual([0, 1, 2].map((x) => [x, x]));
    expect([top.amax(), top.strides]).toEqual([0, [0, 3]]);
  });
});

it('copies each result of mapColumns before it asks for the next', () => {
  const [a, buffer] = [Matrix.identity(2), vector([0, 0])];
  expect(a.mapColumns((column) => column.addTo(column, buffer)).equals(a.scale(2))).toBe(true);
  expect(a.mapColumns((column, j) => (j ? column.toComplex() : column)).toJSON()).toEqual(a.toComplex().toJSON());
});

it('scatters from itself, and by indices that it holds', () => {
  const v = vector([1, 2, 0], 'i32');
  v.setAt(v.asSlice(), [0], v);
  expect(v.toList()).toEqual([0, 1, 2]);
});

it('rounds each sum of a scatter, whatever the storage', () => {
  for (const v of [vector([1], 'f32'), Matrix.wrap(1, 1, Float32Array.of(1))]) {
    v.addAtMut([0, 0, 0], [0], Matrix.fromElement(3, 1, 2 ** -24, 'f32'));
    expect(v.x).toBe(1);
  }
});

it('works out sizes', () => {
  expect([addDims(2, 3), subDims(3, 3), mulDims(2, 3), trackedDim('samples', 4)]).toEqual([5, 0, 6, 4]);
  for (const f of [addDims, subDims, mulDims]) expect(() => f(3, '2')).toThrow(RangeError);
  expect([1, 2, 3].reduce(addDims)).toBe(6);
  expect(() => trackedDim(4, 'samples')).toThrow(TypeError);
  expect(() => mulDims(2 ** 30, 2 ** 30)).toThrow(RangeError);
});

it.each([
  [() => Matrix.block([]), ShapeError],
  [() => Matrix.block([[]]), ShapeError],
  [(a) => Matrix.block([a, a]), TypeError],
  [(a) => Matrix.block([[a, 0]]), TypeError],
  [() => Matrix.blockDiagonal(), ShapeError],
  [(a) => a.partition(2, [2]), TypeError],
  [(a) => a.partition([0.5, 1.5], [2]), RangeError],
  [(a) => a.broadcast(2), RangeError],
  [() => vector([1]).broadcast(2 ** 20, 2 ** 20), RangeError],
  [(a) => a.mapColumns((column) => column.sum()), TypeError],
  [(a) => a.mapColumns((column, j) => column.rows(0, j + 1)), ShapeError],
  [(a) => a.addAtMut([0], [0, 2], rowVector([1, 1])), RangeError],
  [(a) => a.setAt([0], [0], 1), TypeError],
  [(a) => a.removeRowsAt(0), TypeError],
])('refuses %s', (call, kind) => {
  expectRefusal(matrix([1, 3].map((x) => [x, x + 1])), call, kind);
});
