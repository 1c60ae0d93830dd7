import { complex, Matrix, matrix, ShapeError, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { isComplexType } from '../support/random.js';
import { alike, checkOperation, expectRefusal, nonEmpty, range, square } from './harness/index.js';

/** `entry` gives the new (i, j), or nothing where the old one stays. */
function checkEdit(name, shapes, args, entry) {
  checkOperation(name, {
    shapes,
    writes: 0,
    tolerance: 1,
    run: ([a, source], context) => a[name](...args({ ...context, source })),
    reference: ([a, source], context) => a.map((x, i, j) => entry({ ...context, a, source, i, j }) ?? x),
  });
}

const one = alike(1);
const when = (condition, value) => (condition ? value : undefined);
/** Exchanges the first and last of `size` indices. */
const swapped = (k, size) => (k === 0 ? size - 1 : k === size - 1 ? 0 : k);

describe('against the reference', () => {
  checkEdit(
    'fill',
    one,
    ({ alpha }) => [alpha],
    ({ alpha }) => alpha,
  );
  checkEdit(
    'fillWithIdentity',
    one,
    () => [],
    ({ i, j }) => Number(i === j),
  );
  checkEdit(
    'fillDiagonal',
    one,
    ({ alpha }) => [alpha],
    ({ i, j, alpha }) => when(i === j, alpha),
  );
  checkEdit(
    'fillRow',
    nonEmpty(one),
    ({ m, alpha }) => [m >> 1, alpha],
    ({ i, m, alpha }) => when(i === m >> 1, alpha),
  );
  checkEdit(
    'fillColumn',
    nonEmpty(one),
    ({ n }) => [n >> 1, 3],
    ({ j, n }) => when(j === n >> 1, 3),
  );
  checkEdit(
    'fillLowerTriangle',
    one,
    ({ alpha, k }) => [alpha, k],
    ({ i, j, k, alpha }) => when(i - j >= k, alpha),
  );
  checkEdit(
    'fillUpperTriangle',
    one,
    ({ alpha, k }) => [alpha, k],
    ({ i, j, k, alpha }) => when(j - i >= k, alpha),
  );
  checkEdit(
    'fillLowerTriangleWithUpperTriangle',
    square,
    () => [],
    ({ a, i, j }) => when(i > j, a.at(j, i)),
  );
  checkEdit(
    'fillUpperTriangleWithLowerTriangle',
    square,
    () => [],
    ({ a, i, j }) => when(i < j, a.at(j, i)),
  );

  checkEdit(
    'setDiagonal',
    ({ m, n }) => [
      [m, n],
      [Math.min(m, n), 1],
    ],
    ({ source }) => [source],
    ({ source, i, j }) => (i === j ? source.at(i) : undefined),
  );
  checkEdit(
    'setPartialDiagonal',
    ({ m, n, k }) => [
      [m, n],
      [k, 1],
    ],
    ({ source }) => [source],
    ({ source, i, j, k }) => (i === j && i < k ? source.at(i) : undefined),
  );
  checkEdit(
    'setRow',
    nonEmpty(({ m, n }) => [
      [m, n],
      [1, n],
    ]),
    ({ m, source }) => [m >> 1, source],
    ({ source, i, j, m }) => when(i === m >> 1, source.at(0, j)),
  );
  checkEdit(
    'setColumn',
    nonEmpty(({ m, n }) => [
      [m, n],
      [m, 1],
    ]),
    ({ source }) => [0, source],
    ({ source, i, j }) => when(j === 0, source.at(i)),
  );
  checkEdit(
    'copyFrom',
    alike(2),
    ({ source }) => [source],
    ({ source, i, j }) => source.at(i, j),
  );
  checkEdit(
    'trCopyFrom',
    ({ m, n }) => [
      [m, n],
      [n, m],
    ],
    ({ source }) => [source],
    ({ source, i, j }) => source.at(j, i),
  );
  checkEdit(
    'copyFromSlice',
    one,
    ({ m, n, dtype }) => [range(m * n).map((k) => (isComplexType(dtype) ? complex(k, 1) : k))],
    ({ i, j, m, dtype }) => complex(i + m * j, Number(isComplexType(dtype))),
  );

  checkEdit(
    'swap',
    nonEmpty(one),
    ({ m, n }) => [
      [m - 1, 0],
      [0, n - 1],
    ],
    ({ a, i, j, m, n }) => when(i === m - 1 && j === 0, a.at(0, n - 1)) ?? when(i === 0 && j === n - 1, a.at(m - 1, 0)),
  );
  checkEdit(
    'swapRows',
    nonEmpty(one),
    ({ m }) => [0, m - 1],
    ({ a, i, j, m }) => a.at(swapped(i, m), j),
  );
  checkEdit(
    'swapColumns',
    nonEmpty(one),
    ({ n }) => [n - 1, 0],
    ({ a, i, j, n }) => a.at(i, swapped(j, n)),
  );
});

it('includes the diagonal in a triangle by default', () => {
  const a = Matrix.zeros(2, 3);
  a.fillUpperTriangle(1);
  expect(a.toArray()).toEqual([
    [1, 1, 1],
    [0, 1, 1],
  ]);
});

it('copies from a slice of its own memory as if it had been read first', () => {
  const data = Float64Array.of(1, 2, 3, 4);
  Matrix.wrapStrided(2, 2, data, 2, 1).copyFromSlice(data);
  expect([...data]).toEqual([1, 3, 2, 4]);
});

it('refuses bad input and changes nothing', () => {
  const a = matrix([
    [1, 2, 3],
    [4, 5, 6],
  ]);
  const refusals = new Map([
    [
      TypeError,
      [
        (m) => m.fill('0'),
        (m) => m.fillRow(0),
        (m) => m.copyFromSlice([0, 0, 0, 0, 0, undefined]),
        (m) => m.setPartialDiagonal([0, null]),
        (m) => m.setPartialDiagonal(0),
        (m) => m.setColumn(0, [1, 2]),
        (m) => m.copyFrom(m.cast('f32')),
        (m) => m.swap(0, 1),
      ],
    ],
    [
      RangeError,
      [
        (m) => m.fillColumn(3, 0),
        (m) => m.fillLowerTriangle(0, -1),
        (m) => m.swapRows(0, 0.5),
        (m) => m.swap([0, 0], [2, 0]),
        (m) => m.swap([0, 0], [1]),
      ],
    ],
    [
      ShapeError,
      [
        (m) => m.copyFromSlice([1]),
        (m) => m.setRow(0, vector([1, 2, 3])),
        (m) => m.trCopyFrom(m),
        (m) => m.transposeMut(),
        (m) => m.fillUpperTriangleWithLowerTriangle(),
      ],
    ],
  ]);
  for (const [kind, calls] of refusals) for (const call of calls) expectRefusal(a, call, kind);
});
