// Eigenproblems in random units. An eigenvalue is judged against its condition in the first units, and a vector by its
// residual both there and in the units that it was asked for in.
import { balance, eigen, generalizedEigen, generalizedSymmetricEigen, Matrix, polynomialEigen, qz } from 'conformable';
import { generators, KINDS } from '../support/generators.js';
import { diagonal, widened } from '../support/problem.js';
import {
  backwardError,
  distances,
  knownCore,
  patterned,
  sensitivities,
  shuffled,
  wholeInverse,
  wideType,
} from '../support/spectra.js';
import { inUnits, randomUnits, reciprocal } from '../support/units.js';

const worst = (ratios) => Math.max(0, ...ratios);
const unitsFor = (problem, n) => randomUnits(problem, n, problem.eps > 1e-10 ? 20 : 300);

function insist(holds, what) {
  if (!holds) throw new Error(what);
}

/** The backward errors of both sides, for the polynomial whose rows and columns were then put in these units. */
function pairRatios(problem, coefficients, result, [rows, columns] = []) {
  const alphas = [...widened(result.alpha ?? result.eigenvalues)];
  const betas = result.beta ? [...result.beta] : alphas.map(() => 1);
  const unit = Math.max(1, alphas.length) * problem.eps;
  const adjoints = coefficients.map((m) => m.adjoint());
  const conjugates = alphas.map((alpha) => alpha.conj());
  return [
    backwardError(coefficients, alphas, betas, inUnits(result.eigenvectors, columns)) / unit,
    backwardError(adjoints, conjugates, betas, inUnits(result.leftEigenvectors, rows)) / unit,
  ];
}

/** A − λ·B with known eigenvalues, some of them infinite, and the error that a stable method may leave in each. */
function knownPencil(problem) {
  const { n, random, unit } = problem;
  const next = patterned(problem, n);
  const [x, y] = [shuffled(problem, n).mul(next()), next().mul(shuffled(problem, n))];
  const { core, values, places } = knownCore(problem, n);
  const share = problem.pick([0, 0.3]);
  const isFinite = places.map((rows, k) => rows.length > 1 || values[k].abs() === 0 || random() >= share);
  const a = x.mul(core).mul(y);
  const b = x.mul(Matrix.fromFn(n, n, (i, j) => +(i === j && isFinite[i]))).mul(y);
  const bounds = sensitivities(x, y, places).map((size, k) => unit * size * (a.norm() + values[k].abs() * b.norm()));
  const finite = (list) => list.filter((_, k) => isFinite[k]);
  return { a, b, values: finite(values), bounds: finite(bounds) };
}

function valueRatio(found, { values, bounds }) {
  return worst(distances(widened(found), values).map((error, k) => error && error / bounds[k]));
}

export const checks = {
  'eigen in units'(problem) {
    const { n, dtype, unit } = problem;
    const x = shuffled(problem, n).mul(patterned(problem, n)());
    const y = wholeInverse(x);
    const { core, values, places } = knownCore(problem, n);
    const a = x.mul(core).mul(y);
    const rows = unitsFor(problem, n);
    const given = inUnits(a, rows, reciprocal(rows));
    const result = eigen(given.cast(dtype));
    const bounds = sensitivities(x, y, places).map((size) => unit * size * a.norm());
    const minusOne = Matrix.identity(n).neg();
    return {
      values: valueRatio(result.eigenvalues, { values, bounds }),
      vectors: worst(pairRatios(problem, [a, minusOne], result, [rows, reciprocal(rows)])),
      residuals: worst(pairRatios(problem, [given, minusOne], result)),
    };
  },

  'generalizedEigen in units'(problem) {
    const { n, dtype } = problem;
    const pencil = knownPencil(problem);
    const units = [unitsFor(problem, n), unitsFor(problem, n)];
    const [a, b] = [pencil.a, pencil.b].map((m) => inUnits(m, ...units));
    const result = generalizedEigen(a.cast(dtype), b.cast(dtype));
    const infinite = [...result.beta].filter((beta) => beta === 0).length;
    insist(infinite === n - pencil.values.length, `${infinite} eigenvalues are infinite`);
    return {
      values: valueRatio(result.eigenvalues, pencil),
      vectors: worst(pairRatios(problem, [pencil.a, pencil.b.neg()], result, units)),
      residuals: worst(pairRatios(problem, [a, b.neg()], result)),
    };
  },

  'generalizedEigen of any kind in units'(problem) {
    const { n, dtype, random, pick, make } = problem;
    const units = [randomUnits(problem, n), randomUnits(problem, n)];
    const second = generators(random, dtype, pick([problem.kind, pick(KINDS)])).general(n, n);
    const [a, b] = [make.square(n), second].map((m) => inUnits(m, ...units).cast(dtype));
    return { residuals: worst(pairRatios(problem, [widened(a), widened(b).neg()], generalizedEigen(a, b))) };
  },

  'generalizedSymmetricEigen in units'(problem) {
    const { n, dtype, unit, pick } = problem;
    const y = patterned(problem, n)().mul(shuffled(problem, n));
    const wanted = Array.from({ length: n }, () => pick([-3, 0, 1, 2, 5, 9])).sort((p, q) => p - q);
    const k = y.adMul(Matrix.fromFn(n, n, (i, j) => (i === j ? wanted[i] : 0)).mul(y));
    const m = y.adMul(y);
    const units = unitsFor(problem, n);
    const result = generalizedSymmetricEigen(...[k, m].map((each) => inUnits(each, units, units).cast(dtype)));
    const v = inUnits(result.eigenvectors, units);
    const inverseSize = y.inverse().normSquared();
    const bound = unit * inverseSize * (k.norm() + 9 * m.norm());
    return {
      values: worst(wanted.map((value, j) => Math.abs(result.eigenvalues.get(j) - value) / bound)),
      vectors: problem.ratio(
        v
          .adMul(k.mul(v))
          .sub(diagonal(widened(result.eigenvalues)))
          .norm(),
        bound,
      ),
      orthogonality: problem.ratio(v.adMul(m.mul(v)).sub(Matrix.identity(n)).norm(), unit * inverseSize * m.norm()),
    };
  },

  balance(problem) {
    const { n, dtype } = problem;
    const pencil = knownPencil(problem);
    const units = [unitsFor(problem, n), unitsFor(problem, n)];
    const [a, b] = [pencil.a, pencil.b].map((m) => inUnits(m, ...units).cast(dtype));
    const square = problem.square();
    const [ofPencil, ofMatrix] = [balance(a, b), balance(square)];
    const misfit = (m, scaled, { rowScales, columnScales }) => {
      const exponents = [rowScales, columnScales].map((scales) => [...scales].map(Math.log2));
      insist(exponents.flat().every(Number.isInteger), 'a scale is not a power of two');
      return problem.residual(widened(scaled), inUnits(m, ...exponents));
    };
    insist(
      [...ofMatrix.rowScales.componentMul(ofMatrix.columnScales)].every((x) => x === 1),
      'it is no similarity',
    );
    return {
      entries: worst([
        misfit(a, ofPencil.a, ofPencil),
        misfit(b, ofPencil.b, ofPencil),
        misfit(square, ofMatrix.a, ofMatrix),
      ]),
      values: valueRatio(qz(ofPencil.a, ofPencil.b).eigenvalues, pencil),
    };
  },

  polynomialEigen(problem) {
    const { dtype, random, pick } = problem;
    const degree = pick([1, 2, 2, 2, 3, 4]);
    const n = Math.ceil(problem.n / (problem.n > 12 ? degree : Math.sqrt(degree)));
    const sizes = randomUnits(problem, degree + 1, problem.eps > 1e-10 ? 15 : 40);
    const coefficients = sizes.map((size) => {
      const make = generators(random, dtype, pick([problem.kind, 'random', pick(KINDS)]));
      return widened(make.general(n, n), size).cast(dtype);
    });
    const result = polynomialEigen(coefficients);
    const moduli = [...result.eigenvalues].map((x) => x.abs()).filter((x) => !Number.isNaN(x));
    insist(
      moduli.every((x, k) => !(x < moduli[k - 1] * (1 - 8 * problem.eps))),
      'the eigenvalues are out of order',
    );
    const [right, left] = pairRatios(
      problem,
      coefficients.map((m) => widened(m)),
      result,
    );
    return { right, left };
  },

  'polynomialEigen in units'(problem) {
    const { dtype, pick } = problem;
    const n = Math.ceil(problem.n / 2);
    const next = patterned(problem, n);
    const [x, y] = [next(), next().mul(shuffled(problem, n))];
    // Each mode is (λ − p)·(λ − q). Where q is far larger than p, it is heavily damped.
    const far = pick([1, 1, 64, problem.eps > 1e-10 ? 1 : 2 ** 30]);
    const roots = Array.from({ length: n }, (_, k) => [-(k + 1), far * (k + 1)]);
    const modal = (f) => x.mul(Matrix.fromFn(n, n, (i, j) => (i === j ? f(...roots[i]) : 0), wideType(problem))).mul(y);
    const plain = [(p, q) => p * q, (p, q) => -p - q, () => 1].map(modal);
    const [time] = randomUnits(problem, 1, problem.eps > 1e-10 ? 10 : 100);
    const units = [randomUnits(problem, n), randomUnits(problem, n)];
    const given = plain.map((m, k) => widened(inUnits(m, ...units), -k * time));
    const result = polynomialEigen(given.map((m) => m.cast(dtype)));
    const sizes = sensitivities(
      x,
      y,
      roots.map((_, k) => [k]),
    );
    const weight = (root) => plain.reduce((sum, m, k) => sum + m.norm() * Math.abs(root) ** k, 0);
    const bounds = roots.flatMap(([p, q], k) =>
      [p, q].map((root) => (problem.unit * sizes[k] * weight(root)) / (q - p)),
    );
    return {
      values: valueRatio(widened(result.eigenvalues, -time), { values: roots.flat(), bounds }),
      residuals: worst(pairRatios(problem, given, result)),
    };
  },
};
