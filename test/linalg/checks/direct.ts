import { cholesky, colPivQr, expm, fullPivLu, leastSquares, lu, Matrix, qr } from 'conformable';
import { randomMatrix } from '../../support/random.js';
import { requireUpper, widened } from '../support/problem.js';

function require(holds, promise) {
  if (!holds) throw new Error(`it is false that ${promise}`);
}

const size = (entry) => (typeof entry === 'number' ? Math.abs(entry) : entry.abs());
const diagonalSizes = (a) => Array.from({ length: Math.min(a.nrows, a.ncols) }, (_, k) => size(a.get(k, k)));
const oneNorm = (a) =>
  Math.max(
    0,
    ...a
      .transpose()
      .toArray()
      .map((column) => column.reduce((sum, x) => sum + size(x), 0)),
  );

function requirePermutation(p, { orthogonality }) {
  require(p.asSlice().every((x) => x === 0 || x === 1) && orthogonality(p) === 0, 'P or Q is a permutation');
}

/** A square system that is just short of singular, with m right-hand sides. */
function solveRatio(solve, a, { random, input, unscaled, ratio, dtype, m, n, unit }) {
  const b = input(widened(randomMatrix(random, n, m, dtype)));
  const x = widened(solve(b));
  return ratio(unscaled(a).mul(x).sub(unscaled(b)).norm(), unit * unscaled(a).norm() * x.norm());
}

const luCheck = (factorize) => (problem) => {
  const { make, input, unscaled, residual, n, unit } = problem;
  const a = problem.general();
  const { l, u, p, q = Matrix.identity(a.ncols) } = factorize(a);
  requireUpper('U', u);
  requireUpper('Lᴴ', l.adjoint());
  require(diagonalSizes(l).every((x) => x === 1), 'L has a unit diagonal');
  require(l
    .toArray()
    .flat()
    .every((x) => size(x) < 1.4143), 'the multipliers are bounded');
  requirePermutation(p, problem);
  requirePermutation(q, problem);

  const regular = make.positiveDefinite(n, Math.min(1, 1000 * unit)).mul(make.unitary(n));
  const scaled = input(regular);
  const { solve, rcond } = factorize(scaled);
  const inverse = widened(factorize(input(regular, 0)).inverse());
  const overestimate = rcond() * oneNorm(regular) * oneNorm(inverse);
  require(n === 0 ||
    (overestimate > 0.9 && overestimate < 10), `rcond is near the truth, not ${overestimate} times it`);
  return {
    factors: residual(widened(l).mul(unscaled(u)), widened(p).mul(unscaled(a)).mul(widened(q))),
    solve: solveRatio(solve, scaled, problem),
  };
};

/** ‖Aᴴ·(B − A·X)‖, which vanishes at a minimizer, over what a backward error of one unit allows. */
function normalEquationsRatio(a, x, b, { ratio, eps }) {
  const unit = Math.max(1, a.nrows, a.ncols) * eps;
  return ratio(
    a
      .adjoint()
      .mul(b.sub(a.mul(x)))
      .norm(),
    unit * a.norm() * (a.norm() * x.norm() + b.norm()),
  );
}

const qrCheck = (factorize) => (problem) => {
  const { random, input, unscaled, residual, orthogonality, dtype, m, n, eps } = problem;
  const a = problem.general();
  const full = random() < 0.5;
  const { q, r, p } = factorize(a, { full });
  require(q.ncols === (full ? m : Math.min(m, n)), 'Q has the promised shape');
  requireUpper('R', r);
  if (p) {
    requirePermutation(p, problem);
    const pivots = diagonalSizes(unscaled(r));
    require(pivots.every(
      (x, k) => k === 0 || x <= pivots[k - 1] * (1 + 1e-6) + eps * pivots[0],
    ), 'the pivots do not grow');
  }
  const regular = input(problem.make.unitary(m).mul(Matrix.identity(m, n)).mul(problem.make.positiveDefinite(n, 0.01)));
  const b = input(widened(randomMatrix(random, m, 2, dtype)));
  return {
    factors: residual(widened(q).mul(unscaled(r)), p ? unscaled(a).mul(widened(p)) : unscaled(a)),
    orthogonality: orthogonality(q),
    solve: normalEquationsRatio(unscaled(regular), widened(factorize(regular).solve(b)), unscaled(b), problem),
  };
};

/** Taylor's series after scaling to a norm below 1/2, which is slow and sure for a matrix of modest norm. */
function taylorExponential(a) {
  const halvings = Math.max(0, Math.ceil(Math.log2(2 * a.norm())));
  let term = Matrix.identity(a.nrows, a.dtype);
  let departure = term.sub(term);
  for (let k = 1; k <= 16; k++) {
    term = term.mul(a).mul(Matrix.fromFn(a.nrows, a.nrows, (i, j) => (i === j ? 2 ** -halvings / k : 0)));
    departure = departure.add(term);
  }
  for (let k = 0; k < halvings; k++) departure = departure.mul(departure).add(departure.add(departure));
  return departure.add(Matrix.identity(a.nrows));
}

export const checks = {
  lu: luCheck(lu),
  fullPivLu: luCheck(fullPivLu),
  qr: qrCheck(qr),
  colPivQr: qrCheck(colPivQr),

  cholesky(problem) {
    const a = problem.positiveDefinite();
    const { l, solve } = cholesky(a);
    requireUpper('Lᴴ', l.adjoint());
    const root = widened(l, -problem.exponent / 2);
    return {
      factors: problem.residual(root.mul(root.adjoint()), problem.unscaled(a)),
      solve: solveRatio(solve, a, problem),
    };
  },

  leastSquares(problem) {
    const { random, make, input, unscaled, ratio, dtype, m, n, eps } = problem;
    const a = problem.general();
    const b = input(widened(randomMatrix(random, m, 2, dtype)));
    const consistent = input(unscaled(a).mul(widened(randomMatrix(random, n, 1, dtype))));

    // A product of orthonormal columns and orthonormal rows has its adjoint for a pseudo-inverse.
    const rank = Math.floor(random() * (Math.min(m, n) + 1));
    const isometry = make.unitary(m).mul(Matrix.identity(m, rank)).mul(Matrix.identity(rank, n)).mul(make.unitary(n));
    // One Newton step takes out the rounding in the isometry itself.
    const rough = isometry.adjoint().mul(unscaled(b));
    const expected = rough.add(rough).sub(isometry.adjoint().mul(isometry.mul(rough)));
    const error = widened(leastSquares(input(isometry), b, { tolerance: Math.sqrt(eps) })).sub(expected);
    return {
      minimum: normalEquationsRatio(unscaled(a), widened(leastSquares(a, consistent)), unscaled(consistent), problem),
      shortest: ratio(error.norm(), Math.max(m, n) * eps * unscaled(b).norm()),
    };
  },

  expm({ make, input, pick, ratio, n, unit }) {
    // Norms from 2⁻⁸ to 16 reach every degree, with and without squaring.
    const base = make.square(n);
    const a = input(base, pick([-8, -4, -2, -1, 0, 1, 2, 3]) - Math.floor(Math.log2(base.norm() || 1)));
    const expected = taylorExponential(widened(a));
    const allowed = unit * (1 + a.norm()) * Math.max(1, expected.norm());
    return { error: ratio(widened(expm(a)).sub(expected).norm(), allowed) };
  },
};
