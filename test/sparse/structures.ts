// Sparse problems of the kinds that users bring, most of them with known answers.
import { Matrix, matrix } from 'conformable';
import { SparseMatrix } from 'conformable/sparse';
import { expect } from 'vitest';
import { randomMatrix, seeded } from '../support/random.js';

export const range = (n, f = (k) => k) => Array.from({ length: n }, (_, k) => f(k));
export const from = (rows, dtype) => SparseMatrix.fromDense(matrix(rows, dtype));
export const diagonal = (values) => SparseMatrix.fromDiagonals(values.length, { 0: values });
export const band = (n, below, main, above = below) =>
  SparseMatrix.fromDiagonals(n, { '-1': below, 0: main, 1: above });

/** `each` is given a function that adds an entry. */
export function assembled(nrows, ncols, each) {
  const builder = SparseMatrix.builder(nrows, ncols);
  each(builder.add);
  return builder.build();
}

/** The operator on a grid that has these operators along its sides. */
export const gridOf = (...lines) =>
  lines.reduce((a, b) => a.kronecker(SparseMatrix.identity(b.nrows)).add(SparseMatrix.identity(a.nrows).kronecker(b)));

export const fixedLine = (n) => band(n, -1, 2);
export const fixedSpectrum = (n) => range(n, (k) => 4 * Math.sin((Math.PI * (k + 1)) / (2 * n + 2)) ** 2);
export const freeLine = (n) =>
  band(
    n,
    -1,
    range(n, (k) => (k === 0 || k === n - 1 ? 1 : 2)),
  );
export const freeSpectrum = (n) => range(n, (k) => 4 * Math.sin((Math.PI * k) / (2 * n)) ** 2);
export const gridSpectrum = (...lines) =>
  lines.reduce((xs, ys) => xs.flatMap((x) => ys.map((y) => x + y))).sort((x, y) => x - y);

/** A graph's Laplacian plus the identity. */
export const network = (n, edges) =>
  assembled(n, n, (add) => {
    for (let k = 0; k < n; k++) add(k, k, 1);
    for (const [i, j] of edges) {
      add(i, i, 1);
      add(j, j, 1);
      add(i, j, -1);
      add(j, i, -1);
    }
  });

/** [A Bᵀ; B 0], where each of the constraints ties two neighbouring unknowns. */
export function saddle(a, constraints) {
  const n = a.nrows;
  const kept = SparseMatrix.identity(n + constraints).selectColumns(range(n));
  const ties = assembled(n + constraints, n + constraints, (add) => {
    for (let k = 0; k < constraints; k++) {
      const i = Math.floor((k * (n - 1)) / constraints);
      add(n + k, i, 1);
      add(n + k, i + 1, -0.5);
    }
  });
  return kept.mul(a).mul(kept.transpose()).add(ties).add(ties.transpose());
}

/** The stiffness and mass of a free steel wire of 1 m in SI units, with a deflection and a slope at each node. */
export function beam(elements) {
  const [length, rigidity, density] = [1 / elements, 2e11 * (1e-12 / 12), 7850e-6];
  const whole = (factor, element) => {
    const builder = SparseMatrix.builder(2 * elements + 2, 2 * elements + 2);
    const block = Matrix.fromFn(4, 4, (i, j) => factor * element[4 * i + j] * length ** ((i % 2) + (j % 2)));
    for (let e = 0; e < elements; e++) builder.addAt(...range(2, () => range(4, (k) => 2 * e + k)), block);
    return builder.build();
  };
  return {
    k: whole(rigidity / length ** 3, [12, 6, -12, 6, 6, 4, -6, 2, -12, -6, 12, -6, 6, 2, -6, 4]),
    m: whole((density * length) / 420, [156, 22, 54, -13, 22, 4, 13, -3, 54, 13, 156, -22, -13, -3, -22, 4]),
    /** Beam theory's ω² for the first three modes that bend. */
    spectrum: [4.730040744862704, 7.853204624095838, 10.99560783800167].map((x) => (x ** 4 * rigidity) / density),
  };
}

export function shuffle(n, seed) {
  const keys = range(n, seeded(seed));
  return range(n).sort((i, j) => keys[i] - keys[j]);
}

export const reordered = (a, order) => a.selectRows(order).selectColumns(order);

/** Random units between 10 to the powers −decades and decades, as a diagonal matrix. */
export function units(n, decades, seed) {
  const random = seeded(seed);
  return diagonal(range(n, () => 10 ** (decades * (2 * random() - 1))));
}

/** The largest change to an entry of A or b, beside that entry, that makes a solution exact. */
export function backwardError(a, solve, b = a.mul(randomMatrix(seeded(7), a.ncols, 2, a.dtype))) {
  const x = solve(b);
  const { columnStarts, rows, values } = a.toCompressed();
  const sizes = range(rows.length, (p) =>
    a.dtype[0] === 'c' ? Math.hypot(values[2 * p], values[2 * p + 1]) : Math.abs(values[p]),
  );
  const terms = SparseMatrix.fromCompressed(a.nrows, a.ncols, { columnStarts, rows, values: sizes }).mul(x.abs());
  return a.mul(x).sub(b).abs().componentDiv(terms.add(b.abs())).max();
}

/** Each value is within `tolerance` of the one wanted, beside that or beside `floor` if that is larger. */
export function expectValues(got, wanted, tolerance, floor = 0) {
  expect([...got]).toHaveLength(wanted.length);
  [...got].forEach((value, k) => {
    const error = Math.abs(value - wanted[k]) / Math.max(floor, Math.abs(wanted[k]));
    expect(error, `value ${k} is ${value}, not ${wanted[k]}`).toBeLessThanOrEqual(tolerance);
  });
}
