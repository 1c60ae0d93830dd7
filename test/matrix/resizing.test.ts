import { Matrix, matrix, ShapeError, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { alike, checkOperation, column, expectRefusal, Naive, nonEmpty, range } from './harness/index.js';

const one = alike(1);

function checkCopy(name, shapes, args, reference) {
  checkOperation(name, {
    shapes,
    tolerance: 1,
    run: ([a], context) => a[name](...args(context)),
    reference: ([a], context) => reference(a, context),
  });
}

const padded = (a, nrows, ncols, value) =>
  new Naive(nrows, ncols, (i, j) => (i < a.nrows && j < a.ncols ? a.at(i, j) : value));

describe('against the reference', () => {
  checkCopy(
    'diagonal',
    one,
    () => [],
    (a, { m, n }) => new Naive(Math.min(m, n), 1, (k) => a.at(k, k)),
  );
  checkCopy(
    'upperTriangle',
    one,
    () => [],
    (a) => a.map((x, i, j) => (i <= j ? x : 0)),
  );
  checkCopy(
    'lowerTriangle',
    one,
    () => [],
    (a) => a.map((x, i, j) => (i >= j ? x : 0)),
  );
  checkCopy(
    'push',
    column,
    ({ alpha }) => [alpha],
    (a, { m, alpha }) => padded(a, m + 1, 1, alpha),
  );
  checkCopy(
    'resize',
    one,
    ({ n, k, alpha }) => [n, k + 1, alpha],
    (a, { n, k, alpha }) => padded(a, n, k + 1, alpha),
  );
  checkCopy(
    'resizeVertically',
    one,
    ({ k }) => [k],
    (a, { n, k }) => padded(a, k, n, 0),
  );
  checkCopy(
    'resizeHorizontally',
    one,
    ({ k }) => [k, 2],
    (a, { m, k }) => padded(a, m, k, 2),
  );
  checkCopy(
    'reshape',
    one,
    ({ m, n }) => [n, m],
    (a, { m, n }) => new Naive(n, m, (i, j) => a.entries[i + n * j]),
  );

  for (const [line, side, turn] of [
    ['Row', 'm', (a) => a],
    ['Column', 'n', (a) => a.transpose()],
  ]) {
    /** `pick` lists the lines of the result: an index into the input, or undefined for a new one. */
    const checkLines = (name, shapes, args, pick) =>
      checkCopy(
        name,
        shapes,
        (context) => args(context[side], context),
        (a, context) => {
          const [source, picks] = [turn(a), pick(range(context[side]), context)];
          return turn(
            new Naive(picks.length, source.ncols, (i, j) =>
              picks[i] === undefined ? context.alpha : source.at(picks[i], j),
            ),
          );
        },
      );
    const middle = (all) => all.length >> 1;
    checkLines(
      `select${line}s`,
      one,
      (size) => [[...range(size).reverse(), ...range(size >> 1)]],
      (all) => [...all.toReversed(), ...range(middle(all))],
    );
    checkLines(
      `remove${line}`,
      nonEmpty(one),
      (size) => [size >> 1],
      (all) => all.toSpliced(middle(all), 1),
    );
    checkLines(
      `remove${line}s`,
      one,
      (size) => [size >> 2, size >> 1],
      (all) => all.toSpliced(all.length >> 2, middle(all)),
    );
    checkLines(
      `insert${line}`,
      one,
      (size, { alpha }) => [size, alpha],
      (all) => [...all, undefined],
    );
    checkLines(
      `insert${line}s`,
      one,
      (size, { k, alpha }) => [size >> 1, k, alpha],
      (all, { k }) => all.toSpliced(middle(all), 0, ...Array(k)),
    );
  }
});

it('inserts zeros by default, and selects by a typed array', () => {
  expect([...vector([1, 2]).insertRow(1)]).toEqual([1, 0, 2]);
  expect([...vector([1, 2]).selectRows(Uint8Array.of(1, 1))]).toEqual([2, 2]);
});

it('refuses bad input', () => {
  const a = matrix([
    [1, 2, 3],
    [4, 5, 6],
  ]);
  const refusals = new Map([
    [
      TypeError,
      [(m) => m.selectRows(0), (m) => m.insertRow(0, '1'), (m) => m.resize(1, 1, null), (m) => m.column(0).push()],
    ],
    [
      RangeError,
      [
        (m) => m.selectColumns([0, 3]),
        (m) => m.selectRows([0.5]),
        (m) => m.removeRow(2),
        (m) => m.removeColumns(2, 2),
        (m) => m.removeRows(0, -1),
        (m) => m.insertRow(3),
        (m) => m.insertColumns(0, 0.5),
        (m) => m.resize(-1, 1),
        (m) => m.reshape(-2, -3),
        (m) => m.reshape(1.5, 4),
      ],
    ],
    [ShapeError, [(m) => m.reshape(2, 2), (m) => m.push(1)]],
  ]);
  for (const [kind, calls] of refusals) for (const call of calls) expectRefusal(a, call, kind);
});

it('refuses a result over the limit before allocating it', () => {
  const a = Matrix.zeros(2, 2);
  for (const call of [
    () => a.insertRows(0, 2 ** 40),
    () => a.resize(2 ** 20, 2 ** 20),
    () => a.selectRows({ length: 2 ** 30 }),
  ]) {
    expect(call).toThrow(/more than 2\^28 entries/);
  }
});
