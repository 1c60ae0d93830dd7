import {
  bidiagonalize,
  generalizedSymmetricEigen,
  Matrix,
  nullSpace,
  pseudoInverse,
  singularValues,
  svd,
  symmetricEigen,
  symmetricEigenvalues,
  symmetricTridiagonalize,
} from 'conformable';
import { diagonal, requireUpper, widened } from '../support/problem.js';

function requireAscending(what, values) {
  if (!values.every((value, k) => k === 0 || value >= values[k - 1])) throw new Error(`${what} are out of order`);
}

const entries = (vector) => Array.from(vector.asSlice());

export const checks = {
  bidiagonalize({ general, pick, unscaled, residual, orthogonality, m, n }) {
    const a = general();
    const { u, b, vh } = bidiagonalize(a, { full: pick([false, true]) });
    requireUpper('B', b, m < n ? 1 : 0);
    requireUpper('Bᴴ', b.adjoint(), m < n ? 0 : 1);
    return {
      residual: residual(widened(u).mul(unscaled(b)).mul(widened(vh)), unscaled(a)),
      orthogonality: Math.max(orthogonality(u), orthogonality(vh.adjoint())),
    };
  },

  svd({ general, pick, unscaled, residual, orthogonality }) {
    const a = general();
    const { u, singularValues: values, vh } = svd(a, { full: pick([false, true]) });
    const alone = singularValues(a);
    for (const list of [values, alone]) requireAscending('the singular values', [0, ...entries(list).reverse()]);
    const sigma = unscaled(values);
    return {
      residual: residual(
        widened(u)
          .mul(diagonal(sigma, u.ncols, vh.nrows))
          .mul(widened(vh)),
        unscaled(a),
      ),
      orthogonality: Math.max(orthogonality(u), orthogonality(vh.adjoint())),
      valuesAlone: residual(diagonal(unscaled(alone), a.nrows, a.ncols), diagonal(sigma, a.nrows, a.ncols)),
    };
  },

  pseudoInverse({ make, input, ratio, m, n, eps, exponent }) {
    // The inverse is up to 1/eps times larger, so it needs more room than the problem's scale leaves.
    const a = input(make.general(m, n), exponent / 2);
    const [wide, x] = [widened(a, -exponent / 2), widened(pseudoInverse(a), exponent / 2)];
    const unit = Math.max(m, n) * eps * wide.norm() * x.norm();
    const asymmetry = (p) => ratio(p.sub(p.adjoint()).norm(), unit);
    return {
      axa: ratio(wide.mul(x).mul(wide).sub(wide).norm(), unit * wide.norm()),
      xax: ratio(x.mul(wide).mul(x).sub(x).norm(), unit * x.norm()),
      symmetry: Math.max(asymmetry(wide.mul(x)), asymmetry(x.mul(wide))),
    };
  },

  nullSpace({ general, unscaled, ratio, orthogonality, m, n, eps }) {
    const a = general();
    const basis = nullSpace(a);
    if (basis.ncols < n - m) throw new Error('the null space is too small');
    return {
      residual: ratio(unscaled(a).mul(widened(basis)).norm(), Math.max(m, n) * eps * unscaled(a).norm()),
      orthogonality: orthogonality(basis),
    };
  },

  symmetricTridiagonalize({ hermitian, unscaled, residual, orthogonality }) {
    const a = hermitian();
    const { q, t } = symmetricTridiagonalize(a);
    requireUpper('T', t, 1);
    requireUpper('Tᴴ', t.adjoint(), 1);
    return {
      residual: residual(widened(q).mul(unscaled(t)).mul(widened(q).adjoint()), unscaled(a)),
      orthogonality: orthogonality(q),
    };
  },

  symmetricEigen({ hermitian, unscaled, residual, orthogonality }) {
    const a = hermitian();
    const { eigenvalues, eigenvectors } = symmetricEigen(a);
    const alone = symmetricEigenvalues(a);
    for (const list of [eigenvalues, alone]) requireAscending('the eigenvalues', entries(list));
    const [v, lambda] = [widened(eigenvectors), unscaled(eigenvalues)];
    return {
      residual: residual(v.mul(diagonal(lambda)).mul(v.adjoint()), unscaled(a)),
      orthogonality: orthogonality(eigenvectors),
      valuesAlone: residual(unscaled(alone), lambda),
    };
  },

  generalizedSymmetricEigen({ hermitian, positiveDefinite, pick, unscaled, ratio, exponent, n, unit }) {
    const floor = pick([1, 1e-3, 100 * unit]);
    const [k, m] = [hermitian(), positiveDefinite(floor)];
    const { eigenvalues, eigenvectors } = generalizedSymmetricEigen(k, m);
    requireAscending('the eigenvalues', entries(eigenvalues));
    const [v, lambda] = [widened(eigenvectors, exponent / 2), widened(eigenvalues)];
    const mv = unscaled(m).mul(v);
    const largest = Math.max(0, ...entries(lambda).map(Math.abs));
    const size = (unscaled(k).norm() + largest * unscaled(m).norm()) * v.norm();
    return {
      residual: ratio(
        unscaled(k)
          .mul(v)
          .sub(mv.mul(diagonal(lambda)))
          .norm(),
        unit * size,
      ),
      // The eigenvalues of M lie between the floor and 1, so its condition number is at most 1 / floor.
      orthogonality: ratio(v.adjoint().mul(mv).sub(Matrix.identity(n)).norm(), unit / floor),
    };
  },
};
