// Fits whose answers are known by construction, in random units, and what is built on the SVD and on a table.
import {
  correlation,
  covariance,
  fit,
  leastSquares,
  Matrix,
  operatorNorm,
  polar,
  standardDeviations,
  symmetricEigenvalues,
} from 'conformable';
import { diagonal, widened } from '../support/problem.js';
import { inUnits, outOfUnits, randomUnits, unimodular, wholeMatrix } from '../support/units.js';

const size = (entry) => (typeof entry === 'number' ? Math.abs(entry) : entry.abs());
const filled = (m, n, value) => Matrix.fromFn(m, n, () => value);

/** A whole A of full column rank with a left inverse, and a whole X and residual, the latter orthogonal to A. */
function wholeFit(problem) {
  const [m, n] = [Math.max(problem.m, problem.n), Math.min(problem.m, problem.n)];
  const { matrix, inverse } = unimodular(problem, m);
  const a = matrix.columns(0, n).cast(matrix.dtype);
  const x = wholeMatrix(problem, n, 2);
  const residual = inverse
    .rows(n, m - n)
    .adjoint()
    .mul(wholeMatrix(problem, m - n, 2, problem.pick([0, 1, 8])));
  return { m, n, a, x, residual, b: a.mul(x).add(residual), condition: a.norm() * inverse.rows(0, n).norm() };
}

/** A table of whole numbers with a large offset in each column, and n times its exact deviations from the mean. */
function offsetTable(problem) {
  const { n, eps } = problem;
  const m = problem.m + 2;
  // No column is constant.
  const spread = wholeMatrix(problem, m, n).add(Matrix.fromFn(m, n, (i) => (i === 0 ? 9 : 0)));
  const offsets = filled(m, 1, problem.pick([0, 1000, 1 / (8 * eps)])).mul(wholeMatrix(problem, 1, n));
  const deviations = spread.scale(m).sub(filled(m, m, 1).mul(spread));
  const units = randomUnits(problem, n);
  const scatter = deviations.transpose().mul(deviations.conjugate());
  const lengths = Matrix.fromFn(n, 1, (j) => Math.sqrt(size(scatter.get(j, j))));
  return { m, units, scatter, lengths, table: inUnits(spread.add(offsets), [], units).cast(problem.dtype) };
}

export const checks = {
  'leastSquares.digits'(problem) {
    const { dtype, ratio, eps } = problem;
    const { m, n, a, x, b, condition } = wholeFit(problem);
    const [units, sides] = [randomUnits(problem, n), randomUnits(problem, 2)];
    const solve = (left, right, rows = []) => {
      const solution = leastSquares(inUnits(left, rows, units).cast(dtype), inUnits(right, rows, sides).cast(dtype));
      return outOfUnits(inUnits(solution, units), [], sides);
    };
    // The units of the rows matter only if there is a residual. These leave the rank clear.
    const rows = randomUnits(problem, m, eps > 1e-10 ? 2 : 12);
    return {
      columns: ratio(solve(a, b).sub(x).norm(), m * eps * condition * (x.norm() + b.norm() / (a.norm() || 1))),
      rows: ratio(solve(a, a.mul(x), rows).sub(x).norm(), m * eps * condition * x.norm()),
    };
  },

  'leastSquares.redundant'(problem) {
    const { dtype, ratio, eps, pick } = problem;
    const { m, n, a, x, b, condition } = wholeFit(problem);
    const extra = pick([1, 2, 5]);
    const mixing = Matrix.identity(n, n + extra).add(
      wholeMatrix(problem, n, extra, 1).mul(Matrix.fromFn(extra, n + extra, (i, j) => +(j === n + i))),
    );
    const design = a.mul(mixing);
    const misfit = (units) => {
      const solution = inUnits(leastSquares(inUnits(design, [], units).cast(dtype), b.cast(dtype)), units);
      return { solution, error: design.mul(solution).sub(a.mul(x)).norm() };
    };
    // In these units, the shortest solution is orthogonal to the known null space.
    const plain = misfit([]);
    const nullSpace = Matrix.fromFn(
      n + extra,
      extra,
      (i, j) => (i < n ? mixing.get(i, n + j) : -(i === n + j)),
      a.dtype,
    );
    const allowed = (m + extra) * eps * (design.norm() * x.norm() + b.norm());
    return {
      fitted: ratio(plain.error, allowed),
      shortest: ratio(nullSpace.adjoint().mul(plain.solution).norm(), allowed * condition),
      // A shift of the fitted values lengthens the residual by its square.
      inUnits: ratio(
        misfit(randomUnits(problem, n + extra)).error,
        allowed + Math.sqrt(eps) * b.norm() + b.sub(a.mul(x)).norm() / 4096,
      ),
    };
  },

  fit(problem) {
    const { dtype, ratio, eps, random, pick } = problem;
    const { m, n, a, x, condition } = wholeFit(problem);
    // Each row is observed twice, with errors that cancel in the weighted mean, so any weights for the pairs give X.
    const twice = Matrix.fromFn(2 * m, m, (i, j) => +(i % m === j));
    const errors = Matrix.fromFn(2 * m, m, (i, j) => (i === j ? 2 : -(i === j + m))).mul(wholeMatrix(problem, m, 2));
    const spread = pick([1, 1e8, 1e16, 1e16, 1e20, 1e40, 1e300]);
    const pairs = Array.from({ length: m }, () => pick([1, spread, spread ** random()]));
    const weights = [...pairs, ...pairs.map((weight) => 2 * weight)];
    const units = randomUnits(problem, n);
    const b = twice.mul(a).mul(x).add(errors);
    const { solution, rank, residuals } = fit(inUnits(twice.mul(a), [], units).cast(dtype), b.cast(dtype), { weights });
    if (rank !== n) throw new Error(`the rank is ${rank}, not ${n}`);
    const allowed = m * eps * condition * (x.norm() + b.norm() / (a.norm() || 1));
    return {
      solution: ratio(inUnits(solution, units).sub(x).norm(), allowed),
      residuals: ratio(widened(residuals).sub(errors).norm(), allowed * a.norm()),
    };
  },

  polar(problem) {
    const { unscaled, residual, orthogonality, ratio, m, n, unit } = problem;
    const a = problem.general();
    const { u, p } = polar(a);
    if (
      !p
        .sub(p.adjoint())
        .asSlice()
        .every((x) => x === 0)
    )
      throw new Error('P is not exactly Hermitian');
    const [wide, stretch] = [unscaled(a), unscaled(p)];
    return {
      factors: residual(widened(u).mul(stretch), wide),
      orthogonality: orthogonality(m < n ? u.adjoint() : u),
      square: ratio(
        stretch.mul(stretch).sub(wide.adjoint().mul(wide)).norm(),
        Math.max(m, n) * problem.eps * wide.norm() ** 2,
      ),
      semidefinite: ratio(Math.max(0, ...[...symmetricEigenvalues(stretch)].map((x) => -x)), unit * wide.norm()),
    };
  },

  operatorNorm(problem) {
    const { unscaled, ratio, exponent, eps, m, n } = problem;
    const a = problem.general();
    const wide = unscaled(a);
    const largestSum = (rows) => Math.max(0, ...rows.map((row) => row.reduce((sum, x) => sum + size(x), 0)));
    const error = (order, expected) =>
      ratio(Math.abs(operatorNorm(a, order) / 2 ** exponent - expected), Math.max(m, n) * eps * expected);
    return {
      one: error(1, largestSum(wide.transpose().toArray())),
      two: error(2, Math.sqrt(Math.max(0, ...symmetricEigenvalues(wide.adjoint().mul(wide))))),
      infinity: error(Infinity, largestSum(wide.toArray())),
    };
  },

  covariance(problem) {
    const { m, units, scatter, table } = offsetTable(problem);
    const ddof = problem.pick([0, 1]);
    const found = outOfUnits(covariance(table, { ddof }), units, units).scale(m * m * (m - ddof));
    return { error: problem.ratio(found.sub(scatter).norm(), m * problem.eps * scatter.norm()) };
  },

  correlation(problem) {
    const { m, scatter, lengths, table } = offsetTable(problem);
    const found = diagonal(lengths)
      .mul(widened(correlation(table)))
      .mul(diagonal(lengths));
    return { error: problem.ratio(found.sub(scatter).norm(), m * problem.eps * scatter.norm()) };
  },

  standardDeviations(problem) {
    const { m, units, lengths, table } = offsetTable(problem);
    const found = outOfUnits(standardDeviations(table), [], units).scale(m * Math.sqrt(m - 1));
    return { error: problem.ratio(found.sub(lengths.transpose()).norm(), m * problem.eps * lengths.norm()) };
  },
};
