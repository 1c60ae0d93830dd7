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
};
