// What the parameter for a second operand is when the rule on its entry type, U, does not hold.
// An open call, `a.mul(`, infers nothing, so U is the whole of DType. The parameter then shows the matrix that is wanted.
// An argument that is not a matrix would look the same, so it is made to infer `never`, and gets a sentence.
import type { DType } from '../dtype.js';
import type { Dim } from '../sizes/dim.js';
import type { View, ViewMut } from '../storage.js';
import type { Mismatch } from './constraints.js';

/**
 * What an open call shows for a dense matrix that it reads. It is only for show, and no value has it. Were it a real
 * matrix, `a.mul.bind(a)` would take its shape from this and lose its type parameters.
 */
export interface ExpectedMatrix<_T, _R, _C> {
  /** Never present. */
  readonly '~expected': 'a matrix with entries of this one type';
}

/** The {@link ExpectedMatrix} of a parameter that is written to. */
export interface ExpectedMatrixMut<_T, _R, _C> {
  /** Never present. */
  readonly '~expected': 'a writable matrix with entries of this one type';
}

/** The {@link ExpectedMatrix} of a sparse parameter. */
export interface ExpectedSparseMatrix<_T, _R, _C> {
  /** Never present. */
  readonly '~expected': 'a sparse matrix with entries of this one type';
}

/** The failing branch of the rules on two entry types. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- one name stands for all the steps
export declare namespace Unmatched {
  /**
   * The parameter for an operand of type U, where an R×C matrix of T is wanted. `Cause` is the fault of a given matrix.
   * Inference does not look into a lookup, so T, R and C learn nothing from the argument.
   * The tuple keeps this alias's name off the union, so that the editor prints the matrix.
   */
  type Parameter<
    Op extends string,
    T extends DType,
    U extends DType,
    R extends Dim,
    C extends Dim,
    Kind extends Kinds,
    Cause extends Causes,
  > = [Probe<U> | Cases<Op, T, U, R, C>[CaseOf<U, Kind, Cause>]][0];

  /**
   * Always `never`: only inference reads the other branch. Every value has a `valueOf`, and what is not a string infers
   * `never` for a bare placeholder. The entry type of a matrix absorbs that. Put on the argument itself, the placeholder
   * would catch `undefined` too, but would change the result for an argument of type `any`.
   * A sparse matrix gives its own entry type, so that it is not told that it is no matrix.
   */
  type Probe<U extends DType> = U extends unknown ? never : { valueOf: `${U}` } | { dtype: U; storage: 'sparse' };

  /** The kinds of matrix that a parameter takes. It is `'none'` for a rule on `this`, which stands for a list of them. */
  type Kinds = 'dense' | 'output' | 'sparse' | 'either' | 'none';

  /** The ways in which the entry type of a matrix can be wrong. */
  type Causes = 'cannotMix' | 'cannotBeStored' | 'cannotHold';

  /** Every type that the parameter can have. */
  interface Cases<Op extends string, T extends DType, U extends DType, R extends Dim, C extends Dim> {
    /** An open call that reads a dense matrix. */
    dense: ExpectedMatrix<T, R, C>;
    /** An open call that writes to its argument. */
    output: ExpectedMatrixMut<T, R, C>;
    /** An open call that reads a sparse matrix. */
    sparse: ExpectedSparseMatrix<T, R, C>;
    /** An open call that reads a matrix of either kind. */
    either: ExpectedMatrix<T, R, C> | ExpectedSparseMatrix<T, R, C>;
    /** A list of matrices whose entry types are not known. */
    none: Mismatch<`${Op}: expected a matrix of one entry type; use cast()`>;
    /** An argument that is no matrix. */
    notAMatrix: Mismatch<`${Op}: expected a matrix${AdviceOnNumbers<Op>}`>;
    /** The same, where a sparse matrix is wanted. */
    notSparse: Mismatch<`${Op}: expected a sparse matrix`>;
    /** An operand of another precision. */
    cannotMix: Mismatch<`${Op}: ${T} and ${U} do not mix; use cast()`>;
    /** An operand whose entries the receiver cannot hold. */
    cannotBeStored: Mismatch<`${Op}: cannot store ${U} in ${T}; use cast()`>;
    /** An output that cannot hold the result. */
    cannotHold: Mismatch<`${Op}: cannot store ${T} in ${U}; use cast()`>;
  }

  /** Which of the `Cases` applies. */
  type CaseOf<U extends DType, Kind extends Kinds, Cause extends Causes> = [U] extends [never]
    ? Kind extends 'sparse'
      ? 'notSparse'
      : 'notAMatrix'
    : DType extends U
      ? Kind
      : Cause;

  /** The kind of a parameter's type. The second pair of brackets lets it answer while a rule beside the matrix waits. */
  type KindOf<Ok> = [[Ok]] extends [[{ readonly storage: infer S }]]
    ? [S] extends [ViewMut]
      ? 'output'
      : [S] extends [View]
        ? 'dense'
        : [S] extends ['sparse']
          ? 'sparse'
          : 'either'
    : 'none';

  /** The methods that take a number, by those that are given one by mistake. */
  interface ForNumbers {
    /** A product with a number. */
    mul: 'scale(x)';
    /** A sum with a number. */
    add: 'addScalar(x)';
    /** A difference is a sum with the negative number. */
    sub: 'addScalar(-x)';
    /** Each entry times a number. */
    componentMul: 'scale(x)';
    /** Each entry over a number. */
    componentDiv: 'unscale(x)';
  }

  /** The end of the sentence for an argument that is not a matrix. */
  type AdviceOnNumbers<Op extends string> = Op extends keyof ForNumbers ? `; for a number, use ${ForNumbers[Op]}` : '';
}
