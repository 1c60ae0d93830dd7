import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { OperandOfShape, RiccatiOptions, RiccatiSolution } from '../../../types/linalg/equations.js';
import type { Floating, Square } from '../../../types/rules/constraints.js';
import type { Mixable, Promote, Storable } from '../../../types/rules/mixing.js';
import type { NeedsShape, RowsDiffer } from '../../../types/rules/sentences.js';
import type { Agreed } from '../../../types/sizes/agreement.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { ShapeError, SingularMatrixError } from '../../errors.js';
import { clone } from '../../kernel/blas/entries.js';
import { negligiblePivot } from '../../kernel/direct/lu/solve.js';
import { stabilizingSolution } from '../../kernel/equations/riccati/newton.js';
import { factorWeight } from '../../kernel/equations/riccati/weight.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { reserveBlock } from '../../kernel/machine/block.js';
import {
  complexOf,
  epsilonOf,
  loadFinite,
  operand,
  promote,
  requireStorable,
  typed,
  widthOf,
} from '../../matrix/index.js';
import { requireSizes, squareInput } from '../input.js';
import { bringIntoRange, storeResult } from '../schur-method.js';
import { isDiscrete, loadWeight } from './input.js';

/**
 * The stabilizing solution of the algebraic Riccati equation, and the optimal feedback u = −K·x that it gives for the
 * system x′ = A·x + B·u with the cost xᴴ·Q·x + uᴴ·R·u. With `{ discrete: true }` the system is x ← A·x + B·u.
 *
 * - Continuous: Aᴴ·X + X·A − X·B·K + Q = 0, where K = R⁻¹·Bᴴ·X.
 * - Discrete: Aᴴ·X·A − X − Aᴴ·X·B·K + Q = 0, where K = (R + Bᴴ·X·B)⁻¹·Bᴴ·X·A. A and R may be singular.
 *
 * Q and R are symmetric or Hermitian, and need not be definite. `{ cross }` adds the term 2·xᴴ·N·u to the cost. In the
 * equation, N is then added to X·B or Aᴴ·X·B. In K, Nᴴ is added to Bᴴ·X or Bᴴ·X·A. The method is QZ on the balanced
 * extended pencil, and then Newton's.
 *
 * @shapes A n×n, B n×m, Q n×n and R m×m give `solution` n×n, `gain` m×n and `eigenvalues` n×1, and `cross` is n×m
 * @throws `SingularMatrixError` if there is no stabilizing solution to working precision, or R is singular in the
 * continuous form. `RangeError` if Q or R is not Hermitian, a matrix holds NaN or Infinity, or the result overflows.
 * @example
 * ```ts
 * import { Matrix, matrix, solveRiccati } from 'conformable';
 *
 * const a = matrix([[0, 1], [0, 0]]);
 * const b = matrix([[0], [1]]);
 * const { solution, gain } = solveRiccati(a, b, Matrix.identity(2), matrix([[1]]));
 * solution; // => [[1.732…, 1], [1, 1.732…]]
 * gain; // => [[1, 1.732…]]
 * ```
 */
export function solveRiccati<
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
  V extends DType,
  R3 extends Dim,
  C3 extends Dim,
  W extends DType,
  R4 extends Dim,
  C4 extends Dim,
  X extends DType = T,
  R5 extends Dim = R2,
  C5 extends Dim = C2,
>(
  a: Square<'solveRiccati', R, C, MatrixView<T, R, C> & Floating<'solveRiccati', T>>,
  b: Mixable<'solveRiccati', T, U, RowsDiffer<Agreed<R, C>, R2, 'solveRiccati', MatrixView<U, R2, C2>>, [R, Dim]>,
  q: OperandOfShape<'solveRiccati', Promote<T, U>, Agreed<Agreed<R, C>, R2>, Agreed<Agreed<R, C>, R2>, V, R3, C3>,
  r: OperandOfShape<'solveRiccati', Promote<Promote<T, U>, V>, C2, C2, W, R4, C4>,
  options?: RiccatiOptions<
    Storable<
      'solveRiccati',
      Promote<Promote<Promote<T, U>, V>, W>,
      X,
      NeedsShape<
        [Agreed<Agreed<R, C>, R2>, Agreed<C2, Agreed<R4, C4>>],
        'not',
        [R5, C5],
        'solveRiccati',
        MatrixView<X, R5, C5>
      >
    >
  >,
): RiccatiSolution<
  Promote<Promote<Promote<T, U>, V>, W>,
  Agreed<Agreed<Agreed<R, C>, R2>, Agreed<R3, C3>>,
  Agreed<C2, Agreed<R4, C4>>
> {
  const op = 'solveRiccati';
  const inputs = [squareInput(op, a), operand(op, b), operand(op, q), operand(op, r)];
  const [dynamics, control, stateWeight, inputWeight] = inputs;
  const dtype = inputs.map((m) => m.dtype).reduce((joint, next) => promote(op, joint, next));
  const { nrows: n, ncols: m } = control;
  if (n !== dynamics.nrows) throw new ShapeError(`${op}: the numbers of rows, ${dynamics.nrows} and ${n}, differ`);
  requireSizes(op, stateWeight, n, n);
  requireSizes(op, inputWeight, m, m);
  const discrete = isDiscrete(op, options);
  const cross = options?.cross === undefined ? undefined : operand(op, options.cross);
  if (cross) {
    requireStorable(op, dtype, cross.dtype);
    requireSizes(op, cross, n, m);
  }
  const width = widthOf(dtype);
  const result = withScratch(() => {
    const equation = {
      a: loadFinite(op, dynamics, width),
      b: loadFinite(op, control, width),
      q: loadWeight(op, 'Q', stateWeight, width),
      r: loadWeight(op, 'R', inputWeight, width),
      cross: cross && loadFinite(op, cross, width),
      discrete,
    };
    // A change in the unit of time or of cost scales X, and leaves K as it is.
    const rate = discrete ? 0 : bringIntoRange(equation.a, equation.b);
    const cost = bringIntoRange(equation.q, equation.r, ...(equation.cross ? [equation.cross] : []));
    const pivot = discrete ? -1 : negligiblePivot(factorWeight(clone(equation.r)).lu, epsilonOf(dtype));
    if (pivot >= 0) throw new SingularMatrixError(`${op}: R is singular at pivot ${pivot}`, pivot);
    const regulator = stabilizingSolution(equation);
    if (!regulator) {
      const cause = 'B must reach each mode that is not stable, and Q must weigh each on the edge of stability';
      throw new SingularMatrixError(`${op}: there is no stabilizing solution to working precision; ${cause}`, 0);
    }
    const eigenvalues = reserveBlock(n, 1, 2);
    regulator.eigenvalues.forEach(({ re, im }, k) => eigenvalues.set(k, 0, re, im));
    return {
      solution: storeResult(op, regulator.solution, cost - rate, dtype),
      gain: storeResult(op, regulator.gain, 0, dtype),
      eigenvalues: storeResult(op, eigenvalues, rate, complexOf(dtype)),
    };
  });
  return typed(result);
}
