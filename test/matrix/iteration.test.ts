import { complex, Complex, Matrix, matrix, ShapeError, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { isComplexType } from '../support/random.js';
import { alike, checkOperation, expectRefusal, Naive, sumOf, z } from './harness/index.js';

/** Depends on the order of all its arguments, entries and indices alike. */
const weigh = (...args) => sumOf(args.length, (k) => z(args[k]).mul(k + 1));
const weighIn =
  (dtype) =>
  (...args) =>
    isComplexType(dtype) ? weigh(...args) : weigh(...args).re;
const weighed = (naives) => naives[0].map((_, i, j) => weigh(...naives.map((a) => a.at(i, j)), i, j));

describe('against the reference', () => {
  checkOperation('values and for…of', {
    shapes: alike(1),
    tolerance: 0,
    run: ([a]) => [[...a.values()], [...a]],
    reference: ([a]) => [a.entries, a.entries],
  });

  [
    ['map', 'apply', 'fold'],
    ['zipMap', 'zipApply', 'zipFold'],
    ['zipZipMap', 'zipZipApply'],
  ].forEach(([map, apply, fold], extra) => {
    const spec = { shapes: alike(1 + extra), tolerance: 1, reference: weighed };
    checkOperation(map, {
      ...spec,
      run: ([a, ...rest], { dtype }) => a[map](...rest, weighIn(dtype), a.dtype === dtype ? undefined : dtype),
    });
    checkOperation(apply, { ...spec, writes: 0, run: ([a, ...rest], { dtype }) => a[apply](...rest, weighIn(dtype)) });
    if (!fold) return;
    checkOperation(fold, {
      ...spec,
      run: ([a, ...rest]) => a[fold](...rest, [], (list, ...args) => [...list, weigh(...args)]),
      reference: (naives) => weighed(naives).entries,
    });
  });

  checkOperation('mapDiagonal', {
    shapes: alike(1),
    run: ([a], { dtype }) => a.mapDiagonal(weighIn(dtype)),
    reference: ([a], { m, n }) => new Naive(Math.min(m, n), 1, (k) => weigh(a.at(k, k), k)),
  });

  for (const [name, orient] of [
    ['compressRows', (row) => row],
    ['compressRowsTr', (row) => row.transpose()],
  ]) {
    checkOperation(name, {
      shapes: alike(1),
      run: ([a], { dtype }) => a[name]((column, j) => weighIn(dtype)(column.sum(), j)),
      reference: ([a], { m, n }) =>
        orient(
          new Naive(1, n, (_, j) =>
            weigh(
              sumOf(m, (i) => a.at(i, j)),
              j,
            ),
          ),
        ),
    });
  }

  checkOperation('compressColumns', {
    shapes: ({ m, n }) => [
      [m, n],
      [m, 1],
    ],
    mixed: false,
    run: ([a, init]) => a.compressColumns(init, (sum, column, j) => sum.addMut(column.scale(j))),
    reference: ([a, init], { n }) => init.map((x, i) => x.add(sumOf(n, (j) => a.at(i, j).mul(j)))),
  });
});

describe('callbacks', () => {
  const a = matrix([
    [1, 2],
    [3, 4],
  ]);

  it('get Complex entries, and may give another type', () => {
    expect(vector([complex(3, 4)]).map((x) => x.abs(), 'f64')).toEqualMatrix(vector([5]));
    expect(a.mapDiagonal((x) => Complex.I.scale(x), 'c64')).toEqualMatrix(
      vector([complex(0, 1), complex(0, 4)], 'c64'),
    );
  });

  it.each([['a'], [undefined], [complex(1, 1)]])('that give %j for the last entry change nothing', (bad) => {
    const f = (x) => (x === 4 ? bad : 0);
    for (const call of [(m) => m.apply(f), (m) => m.zipApply(m, f), (m) => m.zipZipApply(m, m, f), (m) => m.map(f)]) {
      expectRefusal(a, call, TypeError);
    }
  });

  it('that throw change nothing', () => {
    expectRefusal(a, (m) => m.apply((x) => x + m.get(x)), RangeError);
  });

  it('see the entries as they were before `apply`', () => {
    const m = a.clone();
    m.apply((_, i, j) => m.get(j, i));
    expect(m).toEqualMatrix(a.transpose());
  });

  it('may take a view, which moves the storage of a small matrix', () => {
    const m = a.clone();
    let row;
    m.apply((x) => ((row ??= m.row(0)), -x));
    expect([...row]).toEqual([-1, -2]);
  });

  it('cannot write through the columns that they are shown', () => {
    expectRefusal(a, (m) => m.compressRows((column) => column.fill(0)), TypeError);
    expectRefusal(a, (m) => m.compressColumns(vector([0, 0]), (_, column) => column.fill(0)), TypeError);
  });

  it('must be functions, even if there is nothing to call them on', () => {
    for (const name of ['map', 'apply', 'fold', 'mapDiagonal', 'compressRows']) {
      expectRefusal(Matrix.zeros(0, 0), (m) => m[name](), TypeError);
    }
    expectRefusal(a, (m) => m.zipMap(undefined, Math.abs), TypeError);
    expectRefusal(a, (m) => m.zipZipMap(m, m.row(0), Math.abs), ShapeError);
  });
});
