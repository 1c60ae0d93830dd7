// Pencils whose eigenvalues are known by construction: X·(Dₐ − λ·D_b)·Y, with whole X and Y of determinant ±1.
import { complex, Matrix } from 'conformable';
import { isComplexType } from '../../support/random.js';
import { randomOrder, unimodular } from './units.js';

export const wideType = ({ dtype }) => (isComplexType(dtype) ? 'c128' : 'f64');

/** The patterns that a balancing meets. Each gives a whole n×n matrix with a whole inverse. */
const PATTERNS = {
  dense: (problem, n) => unimodular(problem, n, 3).matrix,
  banded: (problem, n) => bidiagonal(problem, n).transpose().mul(bidiagonal(problem, n)),
  triangular: (problem, n) => bidiagonal(problem, n),
  reducible(problem, n) {
    const result = bidiagonal(problem, n);
    for (let k = 0, size; k < n; k += size) {
      size = Math.min(n - k, problem.pick([1, 2, 3, 4]));
      result.viewMut(k, k, size, size).copyFrom(unimodular(problem, size, 3).matrix);
    }
    return result;
  },
};

function bidiagonal(problem, n) {
  const above = () => problem.pick([1, -1, 1, -1, 0]);
  return Matrix.fromFn(n, n, (i, j) => (j === i + 1 ? above() : +(i === j)), wideType(problem));
}

/** A function that gives matrices of one random pattern. */
export function patterned(problem, n) {
  const make = PATTERNS[problem.pick(Object.keys(PATTERNS))];
  return () => make(problem, n);
}

export function shuffled(problem, n) {
  const order = randomOrder(problem, n);
  return Matrix.fromFn(n, n, (i, j) => +(order[i] === j), wideType(problem));
}

/**
 * A block diagonal matrix whose eigenvalues are whole, distinct and not real in places. `places` lists, for each, the
 * rows of its block.
 */
export function knownCore(problem, n) {
  const core = Matrix.zeros(n, n, wideType(problem));
  const [values, places] = [[], []];
  const offset = problem.pick([1, 0, -(n >> 1)]);
  for (let k = 0; k < n; k++) {
    const value = complex(k + offset, problem.pick([0, 0, 1, 2]));
    if (isComplexType(problem.dtype) || value.im === 0 || k === n - 1) {
      values.push(isComplexType(problem.dtype) ? value : complex(value.re, 0));
      places.push([k]);
      core.set(k, k, isComplexType(problem.dtype) ? value : value.re);
    } else {
      values.push(value, value.conj());
      places.push([k, k + 1], [k, k + 1]);
      [value.re, value.im, -value.im, value.re].forEach((x, at) => core.set(k + (at & 1), k + (at >> 1), x));
      k++;
    }
  }
  return { core, values, places };
}

export function wholeInverse(x) {
  const inverse = x.inverse();
  const parts = inverse.asSlice();
  parts.set(parts.map(Math.round));
  return inverse;
}

/** For each block, the length of its left vectors times that of its right ones, in X·D·Y. */
export function sensitivities(x, y, places) {
  const [left, right] = [x.inverse(), y.inverse()];
  const length = (lines) => Math.hypot(...lines.map((line) => line.norm()));
  return places.map((rows) => length(rows.map((k) => left.row(k))) * length(rows.map((k) => right.column(k))));
}

/** The distance from each wanted value to the nearest of those found that no other has taken. */
export function distances(found, wanted) {
  const left = [...found];
  return wanted.map((value) => {
    const gaps = left.map((x) => (x.isFinite() ? x.sub(value).abs() : Infinity));
    const nearest = Math.min(...gaps);
    left.splice(gaps.indexOf(nearest), 1);
    return nearest;
  });
}

/** The worst ‖P(λ)·v‖ over Σ|λ|ᵏ·‖Aₖ‖·‖v‖, for P(λ) = Σ λᵏ·Aₖ. It is homogeneous in α and β, so λ may be infinite. */
export function backwardError(coefficients, alphas, betas, vectors) {
  const degree = coefficients.length - 1;
  const images = coefficients.map((m) => m.mul(vectors));
  const norms = coefficients.map((m) => m.norm());
  const errors = alphas.map((alpha, j) => {
    const size = Math.max(alpha.abs(), betas[j]) || 1;
    let [residual, bound] = [Matrix.zeros(vectors.nrows, 1, 'c128'), 0];
    for (let k = 0, power = complex(1, 0); k <= degree; k++, power = power.mul(alpha.div(size))) {
      const weight = power.scale((betas[j] / size) ** (degree - k));
      residual = residual.add(images[k].column(j).scale(weight));
      bound += weight.abs() * norms[k];
    }
    return residual.norm() && residual.norm() / vectors.column(j).norm() / bound;
  });
  return Math.max(0, ...errors);
}
