// The sparse solvers, on the generated matrices and on thinned copies of them. The partial solvers promise residuals of a
// tolerance and not of n·eps, so their ratios are to a tenth of that.
import { generalizedEigen, lu, Matrix, singularValues, symmetricEigenvalues } from 'conformable';
import {
  partialEigen,
  partialPolynomialEigen,
  partialSvd,
  partialSymmetricEigen,
  sparseCholesky,
  sparseLu,
  SparseMatrix,
} from 'conformable/sparse';
import { randomMatrix } from '../../support/random.js';
import { widened } from '../support/problem.js';

const promised = ({ eps }) => Math.max(1e-13, eps);

/** A few entries of each row and the diagonal. The pattern is symmetric, so a Hermitian matrix stays so. */
function thinned({ random }, a) {
  const n = Math.max(a.nrows, a.ncols);
  const share = (1 + 4 * random()) / n;
  const draws = Matrix.fromFn(n, n, random);
  const isKept = (i, j) => i === j || draws.get(Math.min(i, j), Math.max(i, j)) < share;
  return Matrix.fromFn(a.nrows, a.ncols, (i, j) => (isKept(i, j) ? a.get(i, j) : 0), a.dtype);
}

const perhapsThinned = (problem, a) => (problem.random() < 0.5 ? a : thinned(problem, a));

/** A Hermitian matrix with enough added to its diagonal to make it positive definite. */
function dominant(a) {
  const sums = a.abs().mul(Matrix.fromElement(a.ncols, 1, 1.01));
  return a.add(Matrix.fromDiagonal(sums.map((sum) => sum || 1)));
}

/** A positive definite matrix that is far from singular, so that no eigenvalue is infinite to working precision. */
function massOf(problem, n) {
  const m = dominant(thinned(problem, problem.make.hermitian(n)));
  return m.add(Matrix.identity(n).scale(m.norm() / 1000)).scale(1 / 64);
}

function shuffledRows({ random }, a) {
  const keys = Array.from({ length: a.nrows }, random);
  return a.selectRows([...keys.keys()].sort((i, j) => keys[i] - keys[j]));
}

function solveRatio(problem, a, solve) {
  const { random, input, unscaled, ratio, dtype, n, unit } = problem;
  const b = input(widened(randomMatrix(random, n, 3, dtype)));
  const [wide, x] = [unscaled(a), widened(solve(b))];
  return ratio(wide.mul(x).sub(unscaled(b)).norm(), unit * wide.norm() * x.norm());
}

const countUpTo = ({ pick }, total) => Math.min(total, pick([1, 2, 3, 6, total]));

/** The worst backward error of the pairs of Σ λᵏ·Aₖ, where λ counts as at least `least`. */
function pairsRatio(problem, coefficients, { eigenvalues, eigenvectors }, least = 0) {
  const v = widened(eigenvectors.toComplex());
  const errors = [...eigenvalues.toComplex()].map((value, k) => {
    const images = coefficients.map((a) => a.mul(v.column(k)));
    const residual = value.isFinite() ? images.reduceRight((sum, term) => sum.scale(value).add(term)) : images.at(-1);
    const modulus = value.isFinite() ? Math.max(least, value.abs()) : 0;
    const size =
      modulus || value.isFinite()
        ? coefficients.reduceRight((sum, a) => sum * modulus + a.norm(), 0)
        : coefficients.at(-1).norm();
    return problem.ratio(residual.norm(), promised(problem) * size * v.column(k).norm());
  });
  return Math.max(0, ...errors);
}

export const checks = {
  sparseCholesky(problem) {
    const { make, input, n, unit, pick } = problem;
    const a = input(
      pick([make.positiveDefinite(n, 1000 * unit), dominant(thinned(problem, make.hermitian(n))).scale(1 / 64)]),
    );
    return { residual: solveRatio(problem, a, sparseCholesky(SparseMatrix.fromDense(a)).solve) };
  },

  sparseLu(problem) {
    const { make, input, n, unit, pick, ratio } = problem;
    const thin = shuffledRows(problem, dominant(thinned(problem, make.square(n))).scale(1 / 64));
    const isThin = pick([true, false]);
    const a = input(isThin ? thin : make.positiveDefinite(n, 1000 * unit).mul(make.unitary(n)));
    const factors = sparseLu(SparseMatrix.fromDense(a));
    const [ours, dense] = [factors, lu(a)].map((each) => each.signedLogDeterminant().log);
    return {
      residual: solveRatio(problem, a, factors.solve),
      determinant: isThin ? ratio(Math.abs(ours - dense), unit * (100 + Math.abs(dense))) : 0,
    };
  },

  partialSymmetricEigen(problem) {
    const { make, input, unscaled, n, pick, random, ratio, exponent } = problem;
    const given = input(perhapsThinned(problem, make.hermitian(n)));
    const a = unscaled(given);
    const all = [...symmetricEigenvalues(a)];
    const near = pick([undefined, 0, (random() - 0.5) * a.norm(), all[n >> 1]]);
    const count = countUpTo(problem, n);
    const options = near === undefined ? {} : { near: near * 2 ** exponent };
    const { eigenvalues, eigenvectors } = partialSymmetricEigen(
      pick([given, SparseMatrix.fromDense(given)]),
      count,
      options,
    );
    const distance = (value) => (near === undefined ? -Math.abs(value) : Math.abs(value - near));
    const wanted = all.map(distance).sort((x, y) => x - y);
    const gap = Math.max(0, ...[...unscaled(eigenvalues)].map((value, k) => Math.abs(distance(value) - wanted[k])));
    return {
      residual: pairsRatio(
        problem,
        [a, Matrix.identity(n).neg()],
        { eigenvalues: unscaled(eigenvalues), eigenvectors },
        Math.abs(near ?? 0),
      ),
      orthogonality: problem.orthogonality(eigenvectors),
      choice: ratio(gap, promised(problem) * a.norm()),
    };
  },

  partialEigen(problem) {
    const { make, input, unscaled, n, pick, random, dtype, kind } = problem;
    const given = [perhapsThinned(problem, make.square(n)), massOf(problem, n)].map((m) => input(m));
    const [a, b] = given.map(unscaled);
    const point = { re: random() - 0.5, im: pick([0, random()]) };
    const near = pick([undefined, point, point, { re: 0, im: 0 }]);
    const count = countUpTo(problem, n);
    const result = partialEigen(SparseMatrix.fromDense(given[0]), count, { b: given[1], near });
    const ratios = { residual: pairsRatio(problem, [a, b.neg()], result, near ? Math.hypot(near.re, near.im) : 0) };
    if (kind !== 'random' || !['f64', 'c128'].includes(dtype)) return ratios;
    // Only these eigenvalues are conditioned well enough to be compared.
    const distances = (values) => [...values].map((z) => (near ? z.sub(near).abs() : -z.abs()));
    const wanted = distances(generalizedEigen(a, b).eigenvalues).sort((x, y) => x - y);
    const gaps = distances(result.eigenvalues).map((own, k) => Math.abs(own - wanted[k]));
    return { ...ratios, choice: problem.ratio(Math.max(0, ...gaps), 1e-9 * Math.max(...wanted.map(Math.abs))) };
  },

  partialPolynomialEigen(problem) {
    const { make, input, unscaled, pick, random } = problem;
    const n = Math.min(problem.n, 40);
    const last = massOf(problem, n);
    const given = [...Array.from({ length: pick([2, 2, 3]) }, () => perhapsThinned(problem, make.square(n))), last].map(
      (m) => input(m),
    );
    const near = pick([undefined, 0, random() - 0.5]);
    const result = partialPolynomialEigen(
      given.map(SparseMatrix.fromDense),
      countUpTo(problem, n * (given.length - 1)),
      { near },
    );
    return { residual: pairsRatio(problem, given.map(unscaled), result, Math.abs(near ?? 0)) };
  },

  partialSvd(problem) {
    const { make, input, unscaled, m, n, pick, ratio } = problem;
    const given = input(perhapsThinned(problem, make.general(m, n)));
    const a = unscaled(given);
    const count = countUpTo(problem, Math.min(m, n));
    const { u, singularValues: values, vh } = partialSvd(pick([given, SparseMatrix.fromDense(given)]), count);
    const [left, sigma, right] = [widened(u), Matrix.fromDiagonal(unscaled(values)), widened(vh).adjoint()];
    const size = promised(problem) * a.norm();
    return {
      residual: ratio(a.mul(right).sub(left.mul(sigma)).norm() + a.adMul(left).sub(right.mul(sigma)).norm(), size),
      orthogonality: Math.max(problem.orthogonality(u), problem.orthogonality(vh.adjoint())),
      choice: ratio(unscaled(values).sub(singularValues(a).rows(0, count)).norm(), size),
    };
  },
};
