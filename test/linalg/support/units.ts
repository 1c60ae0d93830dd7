// For checks of digits: a problem whose answer is known by construction is put in rows and columns of random units,
// and the answer is taken out of them again before it is judged. Units are powers of two, so neither step rounds.
// A list of units holds their exponents.
import { complex, Matrix } from 'conformable';
import { isComplexType } from '../../support/random.js';
import { widened } from './problem.js';

/** Units for `count` rows or columns, within 2^±reach. By default a product of four stays in the problem's range. */
export function randomUnits({ random, eps }, count, reach = eps > 1e-10 ? 20 : 100) {
  const spread = reach * random();
  return Array.from({ length: count }, () => Math.round(spread * (2 * random() - 1)));
}

export const reciprocal = (units) => units.map((exponent) => -exponent);

/** diag(2^rows)·A·diag(2^columns), in double precision. A list that is left out scales nothing. */
export function inUnits(a, rows = [], columns = []) {
  const copy = widened(a);
  const parts = copy.asSlice();
  const width = isComplexType(a.dtype) ? 2 : 1;
  for (let k = 0; k < parts.length; k++) {
    const at = Math.floor(k / width);
    parts[k] *= 2 ** ((rows[at % a.nrows] ?? 0) + (columns[Math.floor(at / a.nrows)] ?? 0));
  }
  return copy;
}

/** Undoes `inUnits`. */
export const outOfUnits = (a, rows = [], columns = []) => inUnits(a, reciprocal(rows), reciprocal(columns));

/** The numbers 0 to n − 1 in a random order. */
export function randomOrder({ random }, n) {
  return Array.from({ length: n }, (_, k) => [random(), k])
    .sort(([x], [y]) => x - y)
    .map(([, k]) => k);
}

/** An m×n matrix in double precision whose parts are whole and within ±limit. It is complex if the problem is. */
export function wholeMatrix({ random, dtype }, m, n, limit = 4) {
  const part = () => Math.floor((2 * limit + 1) * random()) - limit;
  if (isComplexType(dtype)) return Matrix.fromFn(m, n, () => complex(part(), part()), 'c128');
  return Matrix.fromFn(m, n, part, 'f64');
}

/**
 * A whole n×n `matrix` of determinant 1 and its exact `inverse`, in double precision and complex if the problem is.
 * Adding a multiple of one row to another keeps both whole; a step that takes a part of either past `limit` is skipped.
 */
export function unimodular({ random, pick, dtype }, n, limit = 8) {
  const identity = () =>
    Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => complex(+(i === j), 0)));
  const [rows, inverseColumns] = [identity(), identity()];
  const multiples = [complex(1, 0), complex(-1, 0), ...(isComplexType(dtype) ? [complex(0, 1), complex(0, -1)] : [])];
  const isSmall = (line) => line.every(({ re, im }) => Math.max(Math.abs(re), Math.abs(im)) <= limit);

  for (let step = 0; step < 4 * n && n > 1; step++) {
    const i = Math.floor(n * random());
    const j = (i + 1 + Math.floor((n - 1) * random())) % n;
    const multiple = pick(multiples);
    const row = rows[i].map((x, k) => x.add(multiple.mul(rows[j][k])));
    const column = inverseColumns[j].map((x, k) => x.sub(multiple.mul(inverseColumns[i][k])));
    if (isSmall(row) && isSmall(column)) [rows[i], inverseColumns[j]] = [row, column];
  }

  const build = (at) =>
    isComplexType(dtype) ? Matrix.fromFn(n, n, at, 'c128') : Matrix.fromFn(n, n, (i, j) => at(i, j).re, 'f64');
  return { matrix: build((i, j) => rows[i][j]), inverse: build((i, j) => inverseColumns[j][i]) };
}
