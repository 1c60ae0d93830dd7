import { Matrix } from 'conformable';
import { widened } from '../support/problem.js';
import { randomMatrix } from '../../support/random.js';

export const checks = {
  solve({ random, make, input, unscaled, ratio, dtype, m, n, unit }) {
    const a = input(make.positiveDefinite(n, 1000 * unit).mul(make.unitary(n)));
    const b = input(widened(randomMatrix(random, n, m, dtype)));
    const x = widened(a.solve(b));
    const wide = unscaled(a);
    return { residual: ratio(wide.mul(x).sub(unscaled(b)).norm(), unit * wide.norm() * x.norm()) };
  },

  inverse({ make, input, ratio, n, unit, exponent, kind }) {
    const a = input(
      kind === 'random' ? make.square(n) : make.positiveDefinite(n, 1000 * unit).mul(make.unitary(n)),
      Math.trunc(exponent / 2),
    );
    const [wide, x] = [widened(a), widened(a.inverse())];
    return { residual: ratio(wide.mul(x).sub(Matrix.identity(n)).norm(), unit * wide.norm() * x.norm()) };
  },
};
