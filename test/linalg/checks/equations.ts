import { expm, logm, Matrix, solveLyapunov, solveRiccati, solveSylvester, sqrtm } from 'conformable';
import { isComplexType, randomMatrix } from '../../support/random.js';
import { generators, KINDS } from '../support/generators.js';
import { widened } from '../support/problem.js';
import { inUnits, outOfUnits, randomOrder, randomUnits, reciprocal, wholeMatrix } from '../support/units.js';

const shifted = (a, shift) => a.add(Matrix.identity(a.nrows).scale(shift));
/** A multiple of A with this Frobenius norm, unless A is zero. */
const withNorm = (a, size) => a.scale(size / (a.norm() || 1));
/** A moved to the right until its eigenvalues, and those of all matrices near it, have positive real parts. */
const toTheRight = (a) => shifted(a, 1.125 * (a.norm() || 1));
const hermitianPart = (a) => a.add(a.adjoint()).scale(0.5);

function insist(holds, what) {
  if (!holds) throw new Error(what);
}

const requireHermitian = (x) => insist(x.sub(x.adjoint()).norm() === 0, 'X is not exactly Hermitian');

/** The ratios for a matrix as it comes, which may have no answer. Those that must have one are checked apart. */
function unlessRefused(ratios) {
  try {
    return ratios();
  } catch (error) {
    if (error.name === 'SingularMatrixError' || /toComplex|overflows/.test(error.message)) return 0;
    throw error;
  }
}

function sylvesterRatio({ input, unscaled, ratio, eps }, ...matrices) {
  const inputs = matrices.map((m) => input(m));
  const x = widened(solveSylvester(...inputs));
  const [a, b, c] = inputs.map(unscaled);
  const size = (a.norm() + b.norm()) * x.norm() + c.norm();
  return ratio(a.mul(x).add(x.mul(b)).sub(c).norm(), Math.max(a.nrows, b.nrows) * eps * size);
}

function lyapunovRatio({ input, unscaled, ratio, unit, exponent }, dynamics, weight, discrete) {
  const [a, q] = [input(dynamics, discrete ? 0 : exponent), input(weight, discrete ? exponent >> 1 : exponent)];
  const solution = solveLyapunov(a, q, { discrete });
  requireHermitian(solution);
  if (discrete) {
    const [wideA, wideQ, x] = [widened(a), widened(q, -(exponent >> 1)), widened(solution, -(exponent >> 1))];
    const residual = wideA.mul(x).mul(wideA.adjoint()).sub(x).add(wideQ);
    return ratio(residual.norm(), unit * ((wideA.norm() ** 2 + 1) * x.norm() + wideQ.norm()));
  }
  const [wideA, wideQ, x] = [unscaled(a), unscaled(q), widened(solution)];
  const residual = wideA.mul(x).add(x.mul(wideA.adjoint())).add(wideQ);
  return ratio(residual.norm(), unit * (2 * wideA.norm() * x.norm() + wideQ.norm()));
}

function rootRatio({ input, unscaled, ratio, unit, exponent }, matrix) {
  const a = input(matrix);
  const x = widened(sqrtm(a), -exponent / 2);
  return ratio(x.mul(x).sub(unscaled(a)).norm(), unit * x.norm() ** 2);
}

/** A whole matrix that is dense, sparse or block triangular in a shuffled order, with a diagonal that outweighs the rest. */
function dominant(problem, n) {
  const { pick, random } = problem;
  const [order, size] = [randomOrder(problem, n), pick([1, 2, 3, n])];
  const density = pick([1, 1, 3 / n]);
  const isKept = (i, j) => Math.floor(order[i] / size) <= Math.floor(order[j] / size) && random() < density;
  const a = wholeMatrix(problem, n, n).map((x, i, j) => (isKept(i, j) ? x : 0));
  const length = (line) => Math.ceil(Math.sqrt(n) * line.norm());
  const sums = Array.from({ length: n }, (_, k) => length(a.row(k)) + length(a.column(k)));
  return shifted(a, 1 + Math.max(0, ...sums));
}

/** The error of an answer in these units, over n·eps times the size of the exact one. */
function digits({ ratio, eps }, answer, exact, rows, columns) {
  const unit = Math.max(1, exact.nrows, exact.ncols) * eps;
  return ratio(outOfUnits(answer, rows, columns).sub(exact).norm(), unit * exact.norm());
}

const similar = ({ dtype }, a, units) => inUnits(a, units, reciprocal(units)).cast(dtype);

/** A system that the feedback K stabilizes, since A − B·K is stable by construction, with definite weights. */
function regulated({ make, random, dtype, n, pick }, discrete) {
  const m = pick([1, 2, Math.min(n, 12)]);
  const wide = isComplexType(dtype) ? 'c128' : 'f64';
  const loop = discrete ? withNorm(make.square(n), 0.875) : toTheRight(withNorm(make.square(n), 1)).neg();
  const b = make.general(n, m);
  const a = loop.add(withNorm(b.mul(randomMatrix(random, m, n, wide)), 3));
  return [a, b, make.positiveDefinite(n, 1e-3), make.positiveDefinite(m, 0.1)];
}

function riccatiRatios(problem, discrete) {
  const { input, exponent, ratio, unit, n, dtype } = problem;
  const inputs = regulated(problem, discrete).map((m, k) => input(m, k < 2 ? 0 : exponent >> 1));
  const { solution, gain, eigenvalues } = solveRiccati(...inputs, { discrete });
  requireHermitian(solution);
  for (const value of eigenvalues) insist(discrete ? value.abs() < 1 : value.re < 0, 'the loop is not stable');
  const [a, b, q, r, x] = [...inputs, solution].map((m, k) => widened(m, k < 2 ? 0 : -(exponent >> 1)));
  const k = widened(gain);
  const loop = a.sub(b.mul(k));
  const cost = q.add(k.adjoint().mul(r).mul(k));
  const change = discrete ? loop.adjoint().mul(x).mul(loop).sub(x) : loop.adjoint().mul(x).add(x.mul(loop));
  const loopSize = a.norm() + b.norm() * k.norm();
  const size = (discrete ? loopSize ** 2 + 1 : 2 * loopSize) * x.norm() + q.norm() + r.norm() * k.norm() ** 2;
  const gainError = r.mul(k).sub(discrete ? b.adjoint().mul(x).mul(loop) : b.adjoint().mul(x));

  // The same problem, with each state and each input in a unit of its own.
  const [states, controls] = [randomUnits(problem, n), randomUnits(problem, b.ncols)];
  const [perState, perControl] = [reciprocal(states), reciprocal(controls)];
  const changed = [
    inUnits(a, states, perState),
    inUnits(b, states, perControl),
    inUnits(q, perState, perState),
    inUnits(r, perControl, perControl),
  ];
  // Large problems are slow, and units are no harder for them.
  const isCompared = n <= 16 && changed.every((m) => widened(m.cast(dtype)).sub(m).norm() === 0);
  const other = isCompared && solveRiccati(...changed.map((m) => m.cast(dtype)), { discrete });
  return {
    residual: ratio(change.add(cost).norm(), unit * size),
    gain: ratio(gainError.norm(), unit * (r.norm() * k.norm() + b.norm() * x.norm() * (discrete ? loopSize : 1))),
    units: other ? digits(problem, other.solution, x, perState, perState) : 0,
  };
}

export const checks = {
  solveSylvester(problem) {
    const { make, random, pick, dtype, kind, m, n } = problem;
    const a = make.square(m);
    const b = generators(random, dtype, pick([kind, pick(KINDS)])).square(n);
    const c = generators(random, dtype, pick([kind, 'random'])).general(m, n);
    return {
      apart: sylvesterRatio(problem, toTheRight(a), toTheRight(b), c),
      any: unlessRefused(() => sylvesterRatio(problem, a, b, c)),
    };
  },

  solveLyapunov(problem) {
    const [a, q] = [problem.make.square(problem.n), problem.make.hermitian(problem.n)];
    return {
      stable: lyapunovRatio(problem, toTheRight(a).neg(), q, false),
      any: unlessRefused(() => lyapunovRatio(problem, a, q, false)),
      discreteStable: lyapunovRatio(problem, withNorm(a, 0.875), q, true),
      discreteAny: unlessRefused(() => lyapunovRatio(problem, a, q, true)),
    };
  },

  sqrtm(problem) {
    const { make, n, pick } = problem;
    const a = make.square(n);
    const factor = make.general(n, pick([n, n >> 1]));
    return {
      regular: rootRatio(problem, toTheRight(a)),
      semidefinite: rootRatio(problem, hermitianPart(factor.mul(factor.adjoint()))),
      any: unlessRefused(() => rootRatio(problem, a)),
      square: unlessRefused(() => rootRatio(problem, a.mul(a))),
    };
  },

  logm(problem) {
    const { make, n, pick, input, unscaled, ratio, unit, exponent } = problem;
    const residual = (matrix) => {
      const a = input(matrix);
      const log = widened(logm(a));
      const back = expm(shifted(log, -exponent * Math.LN2));
      return ratio(back.sub(unscaled(a)).norm(), unit * unscaled(a).norm() * (1 + log.norm()));
    };
    return {
      regular: residual(toTheRight(make.square(n))),
      exponential: residual(expm(withNorm(make.square(n), pick([1e-6, 0.1, 1, 3])))),
    };
  },

  solveRiccati: (problem) => riccatiRatios(problem, false),
  'solveRiccati.discrete': (problem) => riccatiRatios(problem, true),

  'equations.units'(problem) {
    const { dtype, m, n } = problem;
    const [a, b] = [dominant(problem, n), dominant(problem, m)];
    const [left, right] = [randomUnits(problem, n), randomUnits(problem, m)];
    const [scaledA, perRight] = [similar(problem, a, left), reciprocal(right)];
    const x = wholeMatrix(problem, n, m);
    const c = inUnits(a.mul(x).add(x.mul(b)), left, perRight).cast(dtype);
    const p = hermitianPart(wholeMatrix(problem, n, n));
    const contraction = a.scale(2 ** -Math.ceil(Math.log2(4 * (n ? a.abs().max() : 1))));
    const lyapunov = (dynamics, q, discrete) =>
      solveLyapunov(similar(problem, dynamics, left), inUnits(q, left, left).cast(dtype), { discrete });
    const continuous = lyapunov(a, a.mul(p).add(p.mul(a.adjoint())).neg(), false);
    const discrete = lyapunov(contraction, p.sub(contraction.mul(p).mul(contraction.adjoint())), true);
    return {
      sylvester: digits(problem, solveSylvester(scaledA, similar(problem, b, right), c), x, left, perRight),
      lyapunov: digits(problem, continuous, p, left, left),
      discreteLyapunov: digits(problem, discrete, p, left, left),
      sqrtm: digits(problem, sqrtm(similar(problem, a.mul(a), left)), a, left, reciprocal(left)),
      logm: digits(problem, logm(scaledA), logm(a), left, reciprocal(left)),
    };
  },
};
