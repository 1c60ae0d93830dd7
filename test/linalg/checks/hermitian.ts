import { cholesky, ldl, Matrix } from 'conformable';
import { randomMatrix } from '../../support/random.js';
import { requireUpper, widened } from '../support/problem.js';
import { inUnits, randomUnits, unimodular } from '../support/units.js';

function require(holds, promise) {
  if (!holds) throw new Error(`it is false that ${promise}`);
}

export const checks = {
  ldl(problem) {
    const { random, make, input, unscaled, residual, orthogonality, ratio, dtype, m, n, unit } = problem;
    const a = problem.hermitian();
    const { l, d, p } = ldl(a);
    requireUpper('Lᴴ', l.adjoint());
    requireUpper('D', d, 1);
    require(d.equals(d.adjoint()), 'D is Hermitian');
    require(l.asSlice().every((x) => Math.abs(x) <= (dtype[0] === 'c' ? 4 : 2.8)), 'L is bounded');
    require(p.asSlice().every((x) => x === 0 || x === 1) && orthogonality(p) === 0, 'P is a permutation');
    const [wideL, wideP] = [widened(l), widened(p)];

    // Eigenvalues of both signs, none of them near 0.
    const q = make.unitary(n);
    const values = Matrix.fromFn(n, n, (i, j) => (i === j ? (random() < 0.5 ? -1 : 1) * (0.1 + random()) : 0));
    const rough = q.mul(values).mul(q.adjoint());
    const regular = input(rough.add(rough.adjoint()));
    const b = input(widened(randomMatrix(random, n, m, dtype)));
    const x = widened(ldl(regular).solve(b));
    return {
      factors: residual(wideL.mul(unscaled(d)).mul(wideL.adjoint()), wideP.mul(unscaled(a)).mul(wideP.transpose())),
      solve: ratio(unscaled(regular).mul(x).sub(unscaled(b)).norm(), unit * unscaled(regular).norm() * x.norm()),
    };
  },

  ldlInertia(problem) {
    const { pick, dtype, residual } = problem;
    const n = Math.min(problem.n, problem.eps > 1e-10 ? 6 : 40);
    const choices = pick([
      [1, 0],
      [1, -1],
      [1, -1, 0],
    ]);
    const signs = Array.from({ length: n }, () => pick(choices));
    const { matrix } = unimodular(problem, n, 2);
    const whole = matrix.mul(Matrix.fromFn(n, n, (i, j) => (i === j ? signs[i] : 0))).mul(matrix.adjoint());
    const units = choices.includes(-1) ? [] : randomUnits(problem, n);
    const a = inUnits(whole, units, units);
    const { l, d, p, inertia } = ldl(a.cast(dtype));
    const wanted = [1, -1, 0].map((sign) => signs.filter((other) => other === sign).length);
    require(`${Object.values(inertia())}` === `${wanted}`, `the inertia is ${wanted}, not ${Object.values(inertia())}`);
    const root = widened(p).transpose().mul(widened(l));
    return { factors: residual(root.mul(widened(d)).mul(root.adjoint()), a) };
  },

  rankOneUpdate(problem) {
    const { random, input, unscaled, residual, dtype, n, exponent, unit } = problem;
    const a = problem.positiveDefinite(Math.min(1, 1000 * unit));
    const factors = cholesky(a);
    // For v = L·u, the sum stays definite as long as σ·‖u‖² is above −1.
    const u = widened(randomMatrix(random, n, 1, dtype));
    const v = input(widened(factors.l, -exponent / 2).mul(u), exponent / 2);
    const wide = widened(v, -exponent / 2);
    const ratioFor = (sigma) => {
      const { l } = factors.rankOneUpdate(v, sigma);
      requireUpper('Lᴴ', l.adjoint());
      const root = widened(l, -exponent / 2);
      const rest = root.mul(root.adjoint()).sub(wide.mul(wide.adjoint()).scale(sigma));
      return residual(rest, unscaled(a)) / Math.max(1, sigma * u.normSquared());
    };
    return { update: ratioFor(10 * random()), downdate: ratioFor((-0.99 * random()) / (u.normSquared() || 1)) };
  },
};
