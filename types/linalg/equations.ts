import type { MatrixView, Vector } from '../aliases.js';
import type { ComplexOf, DType } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Mixable } from '../rules/mixing.js';
import type { NeedsShape } from '../rules/sentences.js';
import type { Dim } from '../sizes/dim.js';

/** An operand that the earlier ones require to be R×C, and whose type mixes with T. */
export type OperandOfShape<
  Op extends string,
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
> = Mixable<Op, T, U, NeedsShape<[R, C], 'not', [R2, C2], Op, MatrixView<U, R2, C2>>, [R, C]>;

/** The option that chooses between the two forms of {@link solveLyapunov} and {@link solveRiccati}. */
export interface EquationOptions {
  /** Whether the system moves in steps, x ← A·x. By default time is continuous, and x′ = A·x. */
  readonly discrete?: boolean | undefined;
}

/** Options of {@link solveRiccati}. `Cross` is the type of the matrix N. */
export interface RiccatiOptions<Cross = never> extends EquationOptions {
  /**
   * The N of a cross term 2·xᴴ·N·u in the cost, which has the shape of B. A cost |C·x + D·u|² has Q = Cᴴ·C, R = Dᴴ·D and
   * N = Cᴴ·D. It may be complex only if another matrix is.
   */
  readonly cross?: Cross | undefined;
}

/** The result of {@link solveRiccati}, for a system with N states and M inputs. */
export interface RiccatiSolution<T extends DType, N extends Dim, M extends Dim> {
  /** The stabilizing solution X, which is exactly symmetric or Hermitian. The least cost from the state x is xᴴ·X·x. */
  readonly solution: Matrix<T, N, N>;
  /** The K of the optimal feedback u = −K·x. */
  readonly gain: Matrix<T, M, N>;
  /** The eigenvalues of the closed loop A − B·K, in no set order. All are stable. */
  readonly eigenvalues: Vector<ComplexOf<T>, N>;
}
