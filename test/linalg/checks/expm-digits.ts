// Exponentials that are known by construction, with the states in a random order and in random units.
import { expm, Matrix, matrix } from 'conformable';
import { inUnits, randomOrder, randomUnits, reciprocal, unimodular, wholeMatrix } from '../support/units.js';

/** X·Λ·X⁻¹ with whole eigenvalues, and the factor by which it magnifies rounding. */
function diagonalizable(problem, n) {
  const { matrix: x, inverse } = unimodular(problem, n, 2);
  const values = Array.from({ length: n }, () => problem.pick([-3, -2, -1, 0, 1]) / problem.pick([1, 64]));
  const of = (f) => x.mul(Matrix.fromFn(n, n, (i, j) => (i === j ? f(values[i]) : 0))).mul(inverse);
  const a = of((value) => value);
  return { a, expected: of(Math.exp), condition: (1 + a.norm()) * Math.max(1, (x.norm() * inverse.norm()) / (n || 1)) };
}

/** A chain of states that decay at one rate, whose series ends. Its far entries are lost to a low degree. */
function chain(problem, n) {
  const rate = problem.pick([0, 0, 1 / 1024, 1, 4]);
  const couplings = wholeMatrix(problem, n, 1).scale(problem.pick([1, 4]));
  const links = Matrix.fromFn(n, n, (i, j) => (j === i + 1 ? couplings.get(i, 0) : 0), couplings.dtype);
  let term = Matrix.identity(n, links.dtype);
  let sum = term;
  for (let k = 1; k < Math.min(n, 100); k++) {
    term = term.mul(links).scale(1 / k);
    sum = sum.add(term);
  }
  return { a: links.sub(Matrix.identity(n).scale(rate)), expected: sum.scale(Math.exp(-rate)), condition: 1 + rate };
}

/** Gives each state a twin that drains into it at once. The two parts of a Kronecker sum commute. */
function stiffened({ pick, eps }, { a, expected, condition }) {
  const rate = pick(eps > 1e-10 ? [2 ** 10, 2 ** 16] : [2 ** 10, 2 ** 30, 2 ** 53, 2 ** 200]);
  const drain = matrix([
    [-rate, 0],
    [rate, 0],
  ]);
  const drained = matrix([
    [0, 0],
    [1, 1],
  ]);
  return {
    a: drain.kronecker(Matrix.identity(a.nrows)).add(Matrix.identity(2).kronecker(a)),
    expected: drained.kronecker(expected),
    condition,
  };
}

function errorInUnits(problem, { a, expected, condition }) {
  const n = a.nrows;
  const order = randomOrder(problem, n);
  const shuffled = (m) => Matrix.fromFn(n, n, (i, j) => m.get(order[i], order[j]), m.dtype);
  // Half the time the units shrink every coupling of a chain, as if it were sampled at a short step.
  const slope = Math.floor((problem.eps > 1e-10 ? 60 : 400) / (n || 1));
  const units = problem.random() < 0.5 ? randomUnits(problem, n) : order.map((state) => slope * state);
  const found = expm(inUnits(shuffled(a), units, reciprocal(units)).cast(problem.dtype));
  const error = inUnits(found, reciprocal(units), units).sub(shuffled(expected)).norm();
  return problem.ratio(error, n * problem.eps * condition * expected.norm());
}

export const checks = {
  'expm.digits'(problem) {
    const half = Math.min(problem.n >> 1, 32);
    return {
      dense: errorInUnits(problem, diagonalizable(problem, problem.n)),
      chain: errorInUnits(problem, chain(problem, Math.min(problem.n, 70))),
      stiffBlocks: errorInUnits(problem, stiffened(problem, diagonalizable(problem, half))),
      stiffChain: errorInUnits(problem, stiffened(problem, chain(problem, half))),
    };
  },
};
