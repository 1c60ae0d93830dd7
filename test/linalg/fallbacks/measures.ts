// The calls and the measures that the files in ./stored name. A measure gives an error in units of n·eps.
import * as library from 'conformable';
import { epsilonOf } from '../../support/random.js';
import { widened } from '../support/problem.js';
import { backwardError } from '../support/spectra.js';
import { inUnits, outOfUnits } from '../support/units.js';
import { fromRows } from './support.js';

const { cholesky, eigen, generalizedEigen, ldl, lu, Matrix, polynomialEigen } = library;

/** Calls that are more than one function of the library. */
const CALLS = {
  solve: (a, b) => a.solve(b),
  inverse: (a) => a.inverse(),
  determinant: (a) => fromRows([[a.determinant()]]),
  luSolve: (a, b) => lu(a).solve(b),
  choleskySolve: (a, b) => cholesky(a).solve(b),
  choleskyInverse: (a) => cholesky(a).inverse(),
  inertia: (a) => fromRows([Object.values(ldl(a).inertia())]),
  infinite: (a, b) => fromRows([[[...generalizedEigen(a, b).beta].filter((beta) => beta === 0).length]]),
  // Left vectors are found on first use, which is part of the call.
  eigen: (a) => withBothSides(eigen(a)),
  generalizedEigen: (a, b) => withBothSides(generalizedEigen(a, b)),
  polynomialEigen: (...coefficients) => withBothSides(polynomialEigen(coefficients)),
};

function withBothSides({ eigenvalues, alpha, beta, eigenvectors, leftEigenvectors }) {
  return { eigenvalues, alpha, beta, eigenvectors, leftEigenvectors };
}

const linear = (x, [a, b]) => [[a, x], [b.neg()]];

/** For each call, the products that sum to zero if its answer is right. */
// prettier-ignore
const TERMS = {
  solve: linear,
  luSolve: linear,
  sqrtm: (x, [a]) => [[x, x], [a.neg()]],
  solveSylvester: (x, [a, b, c]) => [[a, x], [x, b], [c.neg()]],
  solveLyapunov: (x, [a, q], discrete) => discrete ? [[a, x, a.adjoint()], [x.neg()], [q]] : [[a, x], [x, a.adjoint()], [q]],
  solveRiccati: (x, [a, b, q], discrete, k) => discrete
    ? [[a.adjoint(), x, a], [a.adjoint(), x, b, k.neg()], [x.neg()], [q]]
    : [[a.adjoint(), x], [x, a], [x, b, k.neg()], [q]],
};

const sumOfProducts = (terms) => terms.map((factors) => factors.reduce((x, y) => x.mul(y))).reduce((x, y) => x.add(y));
const ratio = (error, size) => (error === 0 ? 0 : error / size);

function termsOf({ call, options }, inputs, answer) {
  const x = widened(answer.solution ?? answer);
  return TERMS[call](x, inputs, options?.discrete, answer.gain && widened(answer.gain));
}

const MEASURES = {
  /** The residual beside the norms of its terms. */
  normwise(...args) {
    const terms = termsOf(...args);
    const size = terms.reduce((sum, factors) => sum + factors.reduce((norm, m) => norm * m.norm(), 1), 0);
    return ratio(sumOfProducts(terms).norm(), size);
  },

  /** The worst entry of the residual beside its own terms. */
  componentwise(...args) {
    const terms = termsOf(...args);
    const sizes = [...sumOfProducts(terms.map((factors) => factors.map((m) => m.abs())))];
    return Math.max(...[...sumOfProducts(terms).abs()].map((error, k) => ratio(error, sizes[k])));
  },

  /** The residual of a discrete Riccati equation, written as the cost of its closed loop. */
  closedLoop(_, [a, b, q, r], { solution, gain }) {
    const [x, k] = [widened(solution), widened(gain)];
    const loop = a.sub(b.mul(k));
    const cost = q.add(k.adMul(r).mul(k));
    const size = ((a.norm() + b.norm() * k.norm()) ** 2 + 1) * x.norm() + q.norm() + r.norm() * k.norm() ** 2;
    return ratio(loop.adMul(x).mul(loop).sub(x).add(cost).norm(), size);
  },

  /** The distance from `wanted`, once the answer is taken out of its `units`. */
  digits({ wanted, units = [] }, _, answer) {
    const exact = fromRows(wanted);
    const found = outOfUnits(answer.solution ?? answer, ...units);
    return ratio(found.sub(exact).norm(), exact.norm());
  },

  /** The worst relative distance from a `wanted` eigenvalue to the nearest one found. */
  eigenvalues({ wanted }, _, answer) {
    const found = [...widened(answer.eigenvalues)].filter((value) => !value.isNaN());
    const errorOf = (exact) => Math.min(...found.map((value) => ratio(value.sub(exact).abs(), exact.abs())));
    return Math.max(...[...fromRows([wanted]).toComplex()].map(errorOf));
  },

  /** The backward error of the right and the left eigenpairs. */
  eigenpairs({ call }, inputs, { eigenvalues, alpha, beta, eigenvectors, leftEigenvectors }) {
    const [a, b = Matrix.identity(a.nrows)] = inputs;
    const coefficients = call === 'polynomialEigen' ? inputs : [a, b.neg()];
    const alphas = [...widened(alpha ?? eigenvalues)];
    const betas = beta ? [...beta] : alphas.map(() => 1);
    const [adjoints, conjugates] = [coefficients.map((m) => m.adjoint()), alphas.map((value) => value.conj())];
    return Math.max(
      backwardError(coefficients, alphas, betas, widened(eigenvectors)),
      backwardError(adjoints, conjugates, betas, widened(leftEigenvectors)),
    );
  },

  /** The same, both as the problem is given and out of its `units`, where the small entries of a vector count too. */
  eigenpairsInAnyUnits(stored, inputs, answer) {
    const [rows, columns] = stored.units;
    const plain = inputs.map((m) => outOfUnits(m, rows, columns));
    const vectors = {
      eigenvectors: inUnits(answer.eigenvectors, columns),
      leftEigenvectors: inUnits(answer.leftEigenvectors, rows),
    };
    return Math.max(
      MEASURES.eigenpairs(stored, inputs, answer),
      MEASURES.eigenpairs(stored, plain, { ...answer, ...vectors }),
    );
  },
};

const inputsOf = ({ inputs, dtype }) => inputs.map((rows) => fromRows(rows).cast(dtype));

export function answerTo(stored) {
  const { call, options } = stored;
  return (CALLS[call] ?? library[call])(...inputsOf(stored), ...(options ? [options] : []));
}

export function errorOf(stored, answer) {
  const inputs = inputsOf(stored).map((m) => widened(m));
  return MEASURES[stored.measure](stored, inputs, answer) / (inputs[0].nrows * epsilonOf(stored.dtype));
}
