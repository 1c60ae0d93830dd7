// Direct methods in rows and columns of random units. Each error is measured in the units in which the problem was made,
// against the condition that it has there.
import { cholesky, complex, fullPivLu, lu, Matrix } from 'conformable';
import { widened } from '../support/problem.js';
import {
  inUnits,
  outOfUnits,
  randomOrder,
  randomUnits,
  reciprocal,
  unimodular,
  wholeMatrix,
} from '../support/units.js';

const total = (units) => units.reduce((sum, exponent) => sum + exponent, 0);
const asComplex = (z) => (typeof z === 'number' ? complex(z, 0) : z);
const reordered = (a, rows, columns) => Matrix.fromFn(a.nrows, a.ncols, (i, j) => a.get(rows[i], columns[j]), a.dtype);

/** A whole matrix of determinant 1, dense, sparse or block triangular, with its exact inverse and its condition. */
function knownSystem(problem) {
  const { n, pick, random } = problem;
  let { matrix, inverse } = unimodular(problem, n, pick([1, 2, 8]));
  if (random() < 0.3) {
    // [[A, 0], [C, B]] is diag(A, B)·(I + E), where E² = 0.
    const top = Math.floor(random() * n);
    const [first, second] = [unimodular(problem, top, 2), unimodular(problem, n - top, 2)];
    const both = (key) =>
      Matrix.fromFn(
        n,
        n,
        (i, j) => (i < top !== j < top ? 0 : i < top ? first[key].get(i, j) : second[key].get(i - top, j - top)),
        matrix.dtype,
      );
    const e = wholeMatrix(problem, n, n, 1).map((x, i, j) => (i >= top && j < top ? x : 0), matrix.dtype);
    matrix = both('matrix').mul(Matrix.identity(n).add(e));
    inverse = Matrix.identity(n).sub(e).mul(both('inverse'));
  }
  const order = randomOrder(problem, n);
  [matrix, inverse] = [reordered(matrix, order, order), reordered(inverse, order, order)];
  const [rows, columns] = [randomUnits(problem, n), randomUnits(problem, n)];
  const condition = (matrix.norm() * inverse.norm()) / Math.max(1, n);
  return { matrix, inverse, rows, columns, condition, a: inUnits(matrix, rows, columns).cast(problem.dtype) };
}

/** The ratio of each way to ask for the same thing. */
const byEveryRoute = (a, ratioOf) => ({ method: ratioOf(a), lu: ratioOf(lu(a)), fullPivLu: ratioOf(fullPivLu(a)) });

const errorOf = (got, wanted, condition, { ratio, unit }) =>
  ratio(got.sub(wanted).norm(), unit * condition * wanted.norm());

export const checks = {
  solveDigits(problem) {
    const { a, matrix, rows, columns, condition } = knownSystem(problem);
    const x = wholeMatrix(problem, problem.n, 2);
    const b = inUnits(matrix.mul(x), rows).cast(problem.dtype);
    return byEveryRoute(a, (route) => errorOf(inUnits(route.solve(b), columns), x, condition, problem));
  },

  inverseDigits(problem) {
    const { a, inverse, rows, columns, condition } = knownSystem(problem);
    return byEveryRoute(a, (route) => errorOf(inUnits(route.inverse(), columns, rows), inverse, condition, problem));
  },

  determinantDigits(problem) {
    const { matrix, rows, columns, condition } = knownSystem(problem);
    const { n, dtype, ratio, unit } = problem;
    // The units of the columns undo those of the rows in another order, which keeps the determinant at 1.
    const undoing = randomOrder(problem, n).map((k) => -rows[k]);
    const a = inUnits(matrix, rows, undoing).cast(dtype);
    const { sign, log } = lu(inUnits(matrix, rows, columns).cast(dtype)).signedLogDeterminant();
    const wanted = (total(rows) + total(columns)) * Math.LN2;
    return {
      ...byEveryRoute(a, (route) => ratio(asComplex(route.determinant()).sub(1).abs(), unit * condition)),
      sign: ratio(asComplex(sign).sub(1).abs(), unit * condition),
      log: ratio(Math.abs(log - wanted), unit * (condition + Math.abs(wanted))),
    };
  },

  choleskyDigits(problem) {
    const { n, dtype, ratio, unit } = problem;
    // A whole triangle under a diagonal of 3·n has a condition of about 2.
    const l = wholeMatrix(problem, n, n, 2).map(
      (x, i, j) => (i > j ? x : i === j ? 3 * n : 0),
      dtype[0] === 'c' ? 'c128' : 'f64',
    );
    const [matrix, x, units] = [l.mul(l.adjoint()), wholeMatrix(problem, n, 2), randomUnits(problem, n)];
    const factors = cholesky(inUnits(matrix, units, units).cast(dtype));
    const solution = factors.solve(inUnits(matrix.mul(x), units).cast(dtype));
    const inverse = outOfUnits(factors.inverse(), reciprocal(units), reciprocal(units));
    const log = 2 * (n * Math.log(3 * n || 1) + total(units) * Math.LN2);
    return {
      factor: errorOf(outOfUnits(factors.l, units), l, 1, problem),
      solve: errorOf(inUnits(solution, units), x, 1, problem),
      inverse: errorOf(matrix.mul(inverse), widened(Matrix.identity(n)), 1, problem),
      log: ratio(Math.abs(factors.logDeterminant() - log), unit * (100 + Math.abs(log))),
    };
  },
};
