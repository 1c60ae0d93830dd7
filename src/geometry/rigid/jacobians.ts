// The right Jacobian of exp, J = Σ (−ad ξ)ᵏ / (k + 1)!, and its inverse, in closed form.
// For a turn ω by the angle θ, with W = [ω]×, each of them is I + α(θ)·W + β(θ)·W². For a twist (ω, v) that block is on
// the diagonal twice, and below it is the block's derivative in ω along v.
import { SingularMatrixError } from '../../errors.js';
import { EPSILON } from '../../kernel/machine/float.js';
import { cis } from '../../kernel/scalar/trigonometry.js';
import type { Dense } from '../../matrix/index.js';
import { checkNumber, coordinatesOf } from '../arguments.js';
import { crossRows, directionOf, dot, fromRows, largestOf, lengthOf, type Tuple } from '../space.js';

type Operation = 'rightJacobian' | 'rightJacobianInverse';

/** Below this angle the closed forms cancel, and series take their place. */
const SERIES_LIMIT = 2.5;
/** Enough terms of each series for that angle. */
const TERMS = 13;

/** α and β, times the powers of θ that let them act on the unit axis. No angle then makes a product overflow. */
interface Coefficients {
  /** 1 − θ²·β, which would cancel near a half turn if it were worked out from β. */
  readonly diagonal: number;
  /** α. */
  readonly alpha: number;
  /** θ·α′. */
  readonly alphaRate: number;
  /** θ·β. */
  readonly beta: number;
  /** θ²·β′. */
  readonly betaRate: number;
}

/** Stumpff's functions c₀ to c₆, where cₖ = Σ (−θ²)ʲ / (2j + k)!. So c₁ = sin θ / θ and c₂ = (1 − cos θ) / θ². */
function stumpff(square: number): Tuple {
  let factorial = 1;
  return [0, 1, 2, 3, 4, 5, 6].map((k) => {
    let sum = 1;
    for (let n = k + 2 * TERMS; n > k; n -= 2) sum = 1 - (square * sum) / (n * (n - 1));
    factorial *= k || 1;
    return sum / factorial;
  });
}

/** For the Jacobian, α = −(1 − cos θ) / θ² and β = (θ − sin θ) / θ³. */
function ofJacobian(angle: number): Coefficients {
  if (angle < SERIES_LIMIT) {
    const square = angle * angle;
    const [, c1, c2, c3, c4, c5] = stumpff(square);
    return {
      diagonal: c1,
      alpha: -c2,
      alphaRate: square * (c3 - 2 * c4),
      beta: angle * c3,
      betaRate: angle * square * (3 * c5 - c4),
    };
  }
  const { re, im } = cis(angle / 2);
  const sinc = (2 * im * re) / angle;
  const versine = (2 * im * im) / angle;
  const beta = (1 - sinc) / angle;
  const alpha = -versine / angle;
  return { diagonal: sinc, alpha, alphaRate: -2 * alpha - sinc, beta, betaRate: versine - 3 * beta };
}

/** For the inverse, α = ½ and β = (1 − (θ/2)·cot(θ/2)) / θ². */
function ofInverse(angle: number): Coefficients {
  if (angle < SERIES_LIMIT) {
    const square = angle * angle;
    const [, c1, c2, c3, c4, c5, c6] = stumpff(square);
    return {
      diagonal: c1 / (2 * c2),
      alpha: 0.5,
      alphaRate: 0,
      beta: (angle * (c3 - 2 * c4)) / (2 * c2),
      betaRate: (angle * square * (c5 - 4 * c6)) / (2 * c2),
    };
  }
  const { re, im } = cis(angle / 2);
  // The rounding of the angle alone would leave no correct digit.
  if (Math.abs(im) <= EPSILON * angle) {
    throw new SingularMatrixError('rightJacobianInverse: the Jacobian is singular at a whole number of turns', 2);
  }
  const diagonal = ((angle / 2) * re) / im;
  const beta = (1 - diagonal) / angle;
  return { diagonal, alpha: 0.5, alphaRate: 0, beta, betaRate: (angle - 2 * im * re) / (4 * im * im) - 2 * beta };
}

/** The rows of the 6×6 matrix for the twist (ω, v). With n the unit axis, W = θ·[n]× and W² = θ²·(n·nᵀ − I). */
function rowsFor(op: Operation, omega: Tuple, v: Tuple): Tuple[] {
  const angle = checkNumber(op, lengthOf(omega));
  const { diagonal, alpha, alphaRate, beta, betaRate } = (op === 'rightJacobian' ? ofJacobian : ofInverse)(angle);
  const n = directionOf(omega);
  const [axisCross, velocityCross] = [crossRows(n), crossRows(v)];
  const along = dot(n, v);
  const turning = n.map((_, i) =>
    n.map((_, j) => (i === j ? diagonal : alpha * angle * axisCross[i][j]) + beta * angle * n[i] * n[j]),
  );
  const coupling = n.map((_, i) =>
    n.map((_, j) => {
      const skew = alpha * velocityCross[i][j] + along * alphaRate * axisCross[i][j];
      const symmetric = beta * (v[i] * n[j] + n[i] * v[j]) + along * betaRate * n[i] * n[j];
      return symmetric + (i === j ? -along * (2 * beta + betaRate) : skew);
    }),
  );
  if (!(largestOf(coupling.flat()) < Infinity)) throw new RangeError(`${op}: the result overflows`);
  return [...turning.map((row) => [...row, 0, 0, 0]), ...coupling.map((row, i) => [...row, ...turning[i]])];
}

/** Where the entries of each kind of twist lie in a twist in space. One in the plane turns about z and moves in x and y. */
const PLACES = { Rotation3: [0, 1, 2], Isometry2: [2, 3, 4], Isometry3: [0, 1, 2, 3, 4, 5] };

/** The Jacobian or its inverse for one of the classes, from the arguments of its method. */
export function jacobianOfExp(op: Operation, kind: keyof typeof PLACES, step: unknown): Dense {
  const places = PLACES[kind];
  const twist = [0, 0, 0, 0, 0, 0];
  coordinatesOf(op, places.length, step).forEach((entry, k) => (twist[places[k]] = entry));
  const rows = rowsFor(op, twist.slice(0, 3), twist.slice(3));
  return fromRows(
    op,
    'f64',
    places.map((i) => places.map((j) => rows[i][j])),
  );
}
