import { ConvergenceError, eigen, eigenvalues, generalizedEigen, hessenberg, Matrix, qz, schur } from 'conformable';
import { isComplexType } from '../../support/random.js';
import { generators, KINDS } from '../support/generators.js';
import { diagonal, requireUpper, widened } from '../support/problem.js';

const listOf = (vector) => vector.toArray().flat();

function insist(holds, what) {
  if (!holds) throw new Error(what);
}

function requireQuasiUpper(what, t) {
  if (isComplexType(t.dtype)) return requireUpper(what, t);
  requireUpper(what, t, 1);
  for (let k = 2; k < t.nrows; k++) insist(!t.get(k, k - 1) || !t.get(k - 1, k - 2), `${what} has a block over 2×2`);
}

function requireExactPairs(dtype, values) {
  const list = listOf(values);
  for (let k = 0; k < list.length && !isComplexType(dtype); k++) {
    if (list[k].im === 0 || Number.isNaN(list[k].im)) continue;
    insist(list[k].im > 0 && list[k].conj().equals(list[++k]), 'a pair is not adjacent and conjugate');
  }
}

function requireSameBits(what, x, y) {
  insist(
    x.asSlice().every((part, k) => Object.is(part, y.asSlice()[k])),
    `${what} differ`,
  );
}

/** The worst residual of β·A·v = α·B·v over the columns, and the worst error in a length. */
function vectorRatio({ unit, ratio }, a, b, alpha, beta, vectors) {
  const v = widened(vectors);
  const residuals = a
    .mul(v)
    .mul(diagonal(beta))
    .sub(b.mul(v).mul(diagonal(alpha)));
  const [aNorm, bNorm] = [a.norm(), b.norm()];
  const ratios = listOf(alpha).flatMap((value, j) => [
    ratio(residuals.column(j).norm(), unit * (beta.get(j, 0) * aNorm + value.abs() * bNorm)),
    Math.abs(v.column(j).norm() - 1) / unit,
  ]);
  return Math.max(0, ...ratios);
}

function bothSides(problem, a, b, alpha, beta, result) {
  return {
    right: vectorRatio(problem, a, b, alpha, beta, result.eigenvectors),
    left: vectorRatio(problem, a.adjoint(), b.adjoint(), alpha.adjoint().transpose(), beta, result.leftEigenvectors),
  };
}

/** A pencil whose B is of any kind, and is scaled apart from A. */
function pencilOf(problem) {
  const { random, pick, dtype, kind, n, exponent, input } = problem;
  const bExponent = pick([0, exponent, Math.trunc(-exponent / 2)]);
  const make = generators(random, dtype, pick([kind, 'identity', 'random', 'deficient', pick(KINDS)]));
  const [a, b] = [problem.square(), input(random() < 0.5 ? make.general(n, n) : make.square(n), bExponent)];
  return { a, b, wideA: problem.unscaled(a), wideB: widened(b, -bExponent), unscaledB: (m) => widened(m, -bExponent) };
}

function pencilVectorRatios(problem, { wideA, wideB, unscaledB }, result) {
  insist(
    listOf(result.beta).every((beta) => beta >= 0),
    'beta is negative',
  );
  requireExactPairs(problem.dtype, result.alpha);
  return bothSides(problem, wideA, wideB, problem.unscaled(result.alpha), unscaledB(result.beta), result);
}

function schurRatios(problem, a, { q, t, eigenvalues: values }) {
  requireQuasiUpper('T', t);
  requireExactPairs(problem.dtype, values);
  listOf(values).forEach(({ re }, k) => insist(re === (t.get(k, k).re ?? t.get(k, k)), 'an eigenvalue is not on T'));
  const wide = widened(q);
  return {
    residual: problem.residual(wide.mul(problem.unscaled(t)).mul(wide.adjoint()), problem.unscaled(a)),
    orthogonality: problem.orthogonality(q),
  };
}

function qzRatios(problem, pencil, result) {
  requireQuasiUpper('S', result.s);
  requireUpper('T', result.t);
  const rebuilt = (m) => widened(result.q).mul(m).mul(widened(result.z).adjoint());
  return {
    a: problem.residual(rebuilt(problem.unscaled(result.s)), pencil.wideA),
    b: problem.residual(rebuilt(pencil.unscaledB(result.t)), pencil.wideB),
    q: problem.orthogonality(result.q),
    z: problem.orthogonality(result.z),
    ...pencilVectorRatios(problem, pencil, result),
  };
}

export const checks = {
  hessenberg(problem) {
    const a = problem.square();
    const { q, h } = hessenberg(a);
    requireUpper('H', h, 1);
    const product = widened(q).mul(problem.unscaled(h)).mul(widened(q).adjoint());
    return { residual: problem.residual(product, problem.unscaled(a)), orthogonality: problem.orthogonality(q) };
  },

  schur(problem) {
    const a = problem.square();
    return schurRatios(problem, a, schur(a));
  },

  'schur.reorder'(problem) {
    const a = problem.square();
    return schurRatios(
      problem,
      a,
      schur(a).reorder(() => problem.random() < 0.4),
    );
  },

  eigen(problem) {
    const a = problem.square();
    const result = eigen(a);
    requireExactPairs(problem.dtype, result.eigenvalues);
    requireSameBits('eigenvalues and eigen', eigenvalues(a), result.eigenvalues);
    const ones = Matrix.fromFn(problem.n, 1, () => 1);
    return bothSides(
      problem,
      problem.unscaled(a),
      Matrix.identity(problem.n),
      problem.unscaled(result.eigenvalues),
      ones,
      result,
    );
  },

  qz(problem) {
    const pencil = pencilOf(problem);
    return qzRatios(problem, pencil, qz(pencil.a, pencil.b));
  },

  'qz.reorder'(problem) {
    const pencil = pencilOf(problem);
    let result = qz(pencil.a, pencil.b);
    try {
      result = result.reorder(() => problem.random() < 0.4);
    } catch (error) {
      // Only in a singular pencil may an exchange be impossible.
      if (!(error instanceof ConvergenceError && listOf(result.eigenvalues).some((x) => x.isNaN()))) throw error;
    }
    return qzRatios(problem, pencil, result);
  },

  generalizedEigen(problem) {
    const pencil = pencilOf(problem);
    const result = generalizedEigen(pencil.a, pencil.b);
    requireSameBits('eigenvalues and generalizedEigen', eigenvalues(pencil.a, pencil.b), result.eigenvalues);
    return pencilVectorRatios(problem, pencil, result);
  },
};
