// Structured matrices in random units. Each error is measured in the units in which the matrix was made.
import {
  cholesky,
  complex,
  eigen,
  ldl,
  logm,
  lu,
  Matrix,
  solveRiccati,
  sqrtm,
  symmetricEigenvalues,
} from 'conformable';
import { isComplexType, randomMatrix } from '../../support/random.js';
import { DEFINITE, FAMILIES } from '../support/families.js';
import { widened } from '../support/problem.js';
import { backwardError, distances, wideType } from '../support/spectra.js';
import { inUnits, randomOrder, randomUnits, reciprocal, unimodular, wholeMatrix } from '../support/units.js';

/** A member of a family that the problem's type holds exactly. A complex one has a phase for each row and its column. */
function member(problem, families) {
  const { n, random, pick, dtype } = problem;
  const phases = Array.from({ length: n }, () => pick([complex(1, 0), complex(0, 1), complex(-1, 0)]));
  const real = Matrix.fromFn(n, n, pick(Object.values(families))(n, random));
  const turned = (i, j) => phases[i].mul(phases[j].conj()).scale(real.get(i, j));
  return widened((isComplexType(dtype) ? Matrix.fromFn(n, n, turned, 'c128') : real).cast(dtype));
}

const randomWide = (problem, m, n) => widened(randomMatrix(problem.random, m, n, problem.dtype));

export const checks = {
  'structured systems'(problem) {
    const { n, dtype, unit, ratio } = problem;
    const matrix = member(problem, FAMILIES);
    const inverse = matrix.inverse();
    const [rows, columns] = [randomUnits(problem, n), randomUnits(problem, n)];
    const a = inUnits(matrix, rows, columns).cast(dtype);
    const condition = (matrix.norm() * inverse.norm()) / Math.max(1, n);
    const errorOf = (found, wanted) => ratio(found.sub(wanted).norm(), unit * condition * wanted.norm());
    const solved = (route, b) => errorOf(inUnits(route.solve(inUnits(b, rows).cast(dtype)), columns), inverse.mul(b));
    const unitVector = Matrix.fromFn(n, 1, (i) => +(i === n >> 2));
    const log = lu(matrix).signedLogDeterminant().log + Math.LN2 * [...rows, ...columns].reduce((x, y) => x + y, 0);
    return {
      oneColumn: solved(a, randomWide(problem, n, 1)),
      unitVector: solved(a, unitVector),
      manyColumns: solved(a, Matrix.identity(n, n + 9)),
      kept: solved(lu(a), unitVector),
      inverse: errorOf(inUnits(a.inverse(), columns, rows), inverse),
      log: ratio(Math.abs(lu(a).signedLogDeterminant().log - log), unit * (n * condition + Math.abs(log))),
    };
  },

  'structured eigenproblems'(problem) {
    const { n, dtype, unit } = problem;
    const units = randomUnits(problem, n);
    const similar = (m) => inUnits(m, units, reciprocal(units)).cast(dtype);
    const [any, definite] = [similar(member(problem, FAMILIES)), member(problem, DEFINITE)];
    const { eigenvalues, eigenvectors } = eigen(any);
    const pairs = [[...widened(eigenvalues)], Array(n).fill(1), widened(eigenvectors)];
    const errors = distances(widened(eigen(similar(definite)).eigenvalues), [...symmetricEigenvalues(definite)]);
    return {
      residuals: backwardError([widened(any), Matrix.identity(n).neg()], ...pairs) / unit,
      values: Math.max(0, ...errors) / (unit * definite.norm() || 1),
    };
  },

  'covariance in units'(problem) {
    const { n, dtype, ratio } = problem;
    // With xᵢⱼ = cᵢⱼ·min(dᵢ, dⱼ) for a C near the identity, X is definite, and X² is a covariance in the units d.
    const units = randomUnits(problem, n, problem.eps > 1e-10 ? 12 : 60);
    const shape = member(problem, DEFINITE);
    const c = shape.scale(0.5 / (shape.norm() || 1)).add(Matrix.identity(n));
    const least = Matrix.fromFn(n, n, (i, j) => 2 ** Math.min(units[i], units[j]));
    const root = c.componentMul(least);
    const a = root.mul(root).hermitianPart().cast(dtype);
    // Variances within a factor of 1024 go by the Schur form, whose errors are small only beside the largest.
    const variances = [...widened(a).diagonal().abs()];
    const range = Math.max(...variances) / Math.min(...variances);
    const unit = problem.unit * (range <= 1024 ? Math.max(1, range / 64) : 1);
    const log = widened(logm(a));
    const logDeterminant = cholesky(a).logDeterminant();
    return {
      sqrtm: widened(sqrtm(a)).sub(root).componentDiv(least).norm() / (unit * Math.sqrt(n + 1)),
      logm: ratio(log.sub(logm(root).scale(2)).norm(), unit * (n + log.norm())),
      trace: ratio(complex(1, 0).mul(log.trace()).sub(logDeterminant).abs(), unit * (n + log.norm())),
    };
  },

  'saddle points'(problem) {
    const { dtype, pick, random, eps } = problem;
    const n = Math.min(problem.n, eps > 1e-10 ? 8 : 30);
    // [H Bᴴ; B 0] has a positive eigenvalue for each unknown, a negative one for each independent constraint, and zeros.
    const [rank, repeats] = [Math.floor(random() * (n + 1)), pick([0, 0, 2])];
    const independent = unimodular(problem, n, 2).matrix.rows(0, rank);
    const b = Matrix.block([[independent], [wholeMatrix(problem, repeats, rank, 1).mul(independent)]]);
    // The rounding errors of a repeated constraint can pass for an H that is below eps.
    const size = 2 ** -Math.round((repeats ? 40 : 70) * random());
    const h = Matrix.fromFn(n, n, pick([DEFINITE.spline, DEFINITE.arrow])(n)).scale(size);
    const order = randomOrder(problem, n + b.nrows);
    const whole = Matrix.block([[h, b.adjoint()], [b, Matrix.zeros(b.nrows, b.nrows)]]); // prettier-ignore
    const a = whole.selectRows(order).selectColumns(order);
    const { l, d, p, inertia } = ldl(a.cast(dtype));
    const [found, wanted] = [`${Object.values(inertia())}`, `${[n, rank, repeats]}`];
    if (found !== wanted) throw new Error(`the inertia is ${found}, not ${wanted}`);
    const root = widened(p).transpose().mul(widened(l));
    return { factors: problem.residual(root.mul(widened(d)).mul(root.adjoint()), a) };
  },

  'solveRiccati.cross'(problem) {
    const { dtype, pick, random, unit, ratio } = problem;
    const [n, discrete] = [Math.min(problem.n, 20), random() < 0.5];
    const [m, extra] = [pick([1, 2, 3]), pick([0, 1, n])];
    // The cost is |C·x + D·u|² with C = D·F + E. Where E = 0, the feedback F is stable and costs nothing, so X = 0.
    const scaled = (x, size) => x.scale(size / (x.norm() || 1));
    const loop = scaled(randomWide(problem, n, n), 0.5).sub(Matrix.identity(n).scale(discrete ? 0 : 1));
    const [b, f] = [scaled(randomWide(problem, n, m), 1), scaled(randomWide(problem, m, n), 1)];
    const d = Matrix.identity(m + extra, m, wideType(problem)).add(scaled(randomWide(problem, m + extra, m), 0.5));
    const c = d.mul(f).add(randomWide(problem, m + extra, n).scale(Math.min(1, extra)));
    const inputs = [loop.add(b.mul(f)), b, c.adMul(c), d.adMul(d), c.adMul(d)].map((x) => x.cast(dtype));
    const { solution, gain, eigenvalues } = solveRiccati(...inputs.slice(0, 4), { cross: inputs[4], discrete });
    if (![...eigenvalues].every((z) => (discrete ? z.abs() < 1 : z.re < 0))) throw new Error('the loop is not stable');
    const [a, control, q, r, cross, x, k] = [...inputs, solution, gain].map((each) => widened(each));
    const coupling = (discrete ? a.adMul(x) : x).mul(control).add(cross);
    const change = discrete ? a.adMul(x).mul(a).sub(x) : a.adMul(x).add(x.mul(a));
    const weight = discrete ? r.add(control.adMul(x).mul(control)) : r;
    const size = (1 + a.norm()) ** 2 * x.norm() + coupling.norm() * k.norm() + q.norm();
    return {
      residual: ratio(change.sub(coupling.mul(k)).add(q).norm(), unit * size),
      gain: ratio(weight.mul(k).sub(coupling.adjoint()).norm(), unit * (weight.norm() * k.norm() + x.norm())),
    };
  },
};
