// The plain form in which inputs reach a contender and its results come back: column-major, with `im` only if complex.

export const tabulate = (rows, cols, re, im) => {
  const fill = (f) => Float64Array.from({ length: rows * cols }, (_, at) => f(at % rows, Math.floor(at / rows)));
  return { rows, cols, re: fill(re), im: im && fill(im) };
};

export const toRows = ({ rows, cols, re }) =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: cols }, (_, j) => re[i + rows * j]));

/** Entries are numbers or `{ re, im }`. */
export const fromRows = (rows) =>
  tabulate(
    rows.length,
    rows[0].length,
    (i, j) => rows[i][j].re ?? rows[i][j],
    (i, j) => rows[i][j].im ?? 0,
  );

export const fromColumnMajor = (rows, cols, data) => tabulate(rows, cols, (i, j) => data[i + rows * j]);

export const transpose = ({ rows, cols, re }) => tabulate(cols, rows, (i, j) => re[j + rows * i]);

/** Complex eigenvectors from LAPACK's real storage, in which a pair shares two columns. */
export function unpackPairs(vectors, imaginaryParts) {
  const at = (i, j) => vectors.re[i + vectors.rows * j];
  const side = (j) => Math.sign(imaginaryParts[j]);
  return tabulate(
    vectors.rows,
    vectors.cols,
    (i, j) => at(i, side(j) < 0 ? j - 1 : j),
    (i, j) => side(j) && side(j) * at(i, side(j) < 0 ? j : j + 1),
  );
}

let state = 1;
const random = () => (state = (state * 48271) % 2147483647) / 2147483647 - 0.5;
export const randomArray = (rows, cols, isComplex) => tabulate(rows, cols, random, isComplex ? random : undefined);

export function inputsFor({ op, m, k, n, dtype }) {
  const [a, b] = [randomArray(m, k, dtype === 'c128'), randomArray(k, n ?? 1, dtype === 'c128')];
  if (op !== 'cholesky' && op !== 'symmetricEigen') return { a, b };
  return { a: tabulate(m, m, (i, j) => a.re[i + m * j] + a.re[j + m * i] + (i === j ? m : 0)) };
}
