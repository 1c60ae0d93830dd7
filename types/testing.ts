import type { AnyMatrix } from './aliases.js';
import type { Floating, SameShape } from './rules/constraints.js';
import type { Dim } from './sizes/dim.js';
import type { DType, FloatType, Scalar } from './dtype.js';
import type { AnySparseMatrix } from './sparse/constructors.js';
import type { Mixable } from './rules/mixing.js';

/** Entries are equal by `===`, so that 0 equals −0 and NaN equals nothing. */
export interface ExactComparator {
  /** Chooses this comparator, which is the default. */
  readonly comp?: 'exact' | undefined;
  /** Belongs to other comparators. */
  readonly tol?: never;
  /** Belongs to `'float'`. */
  readonly eps?: never;
  /** Belongs to `'float'`. */
  readonly ulp?: never;
}

/** A comparator with one tolerance. */
export interface ToleranceComparator<Name = 'abs' | 'ulp' | 'norm'> {
  /**
   * What the tolerance bounds.
   *
   * - `'abs'`: |x − y| for each entry.
   * - `'ulp'`: the distance of each part in units in the last place of the matrix's own precision. Parts whose signs
   *   differ never match, except for 0 and −0.
   * - `'norm'`: ‖x − y‖ / max(‖x‖, ‖y‖) in the Frobenius norm, which suits residuals.
   */
  readonly comp: Name;
  /** The largest error that passes. */
  readonly tol: number;
  /** Belongs to `'float'`. */
  readonly eps?: never;
  /** Belongs to `'float'`. */
  readonly ulp?: never;
}

/** Allows for a few roundings: each part must be within `eps` absolutely, or else within `ulp` units in the last place. */
export interface FloatComparator<Name = 'float'> {
  /** Chooses this comparator. */
  readonly comp: Name;
  /** Belongs to other comparators. */
  readonly tol?: never;
  /** By default, the machine epsilon of the matrix's precision. */
  readonly eps?: number | undefined;
  /** By default, 4. */
  readonly ulp?: number | undefined;
}

/** How to compare entries of type T. Under every comparator an infinity matches itself, and NaN matches nothing. */
export type Comparator<T extends DType = FloatType> =
  | ExactComparator
  | ToleranceComparator<'abs' | 'norm'>
  | ToleranceComparator<Floating<'comp', T, 'ulp'>>
  | FloatComparator<Floating<'comp', T, 'float'>>;

/** A place where two matrices, with entries of types T and U, do not match. */
export interface EntryMismatch<T extends DType = DType, U extends DType = T> {
  /** The row, from 0. */
  readonly row: number;
  /** The column, from 0. */
  readonly col: number;
  /** The entry of the first matrix. */
  readonly x: Scalar<T>;
  /** The entry of the second matrix. */
  readonly y: Scalar<U>;
  /** |x − y|, or under `'ulp'` the larger distance of the parts. It is NaN where it is not defined. */
  readonly error: number;
}

/** The outcome of `compareMatrices`. */
export interface MatrixComparison<T extends DType = DType, U extends DType = T> {
  /** Whether the matrices meet the criterion. */
  readonly equal: boolean;
  /** Every entry that fails, row by row. When `'norm'` fails, that is every entry that differs at all. */
  readonly mismatches: readonly EntryMismatch<T, U>[];
  /** The criterion in words, with its tolerances. */
  readonly criterion: string;
}

/** What a matcher gives back to vitest or jest. */
export interface MatcherVerdict {
  /** Whether the matrices match. */
  readonly pass: boolean;
  /**
   * Explains the failure, or under `.not` the match.
   *
   * @example
   * ```ts
   * import { vector } from 'conformable';
   * import { toEqualMatrix } from 'conformable/testing';
   *
   * toEqualMatrix(vector([1, 2]), vector([1, 2, 3])).message(); // => 'toEqualMatrix: 2×1 and 3×1 differ'
   * ```
   */
  readonly message: () => string;
}

/** The property K of the value given to `expect`, or `Unknown` where the type of that value does not say. */
export type ReceivedProperty<Received, K extends string, Kind, Unknown = Kind> = unknown extends Received
  ? Unknown
  : Received extends Readonly<Record<K, infer Value>>
    ? Value & Kind
    : Unknown;

/**
 * The type of `toEqualMatrix`, for merging into the matchers of vitest or jest.
 *
 * @typeParam Result - What an assertion returns.
 * @typeParam Received - The type of the value given to `expect`.
 */
export interface MatrixMatchers<Result = void, Received = unknown> {
  // One parameter for the whole matrix: vitest's `.resolves` replaces each by its constraint, which must still admit any.
  /**
   * Passes if the matrices have one shape and meet the comparator, which by default is exact equality.
   *
   * @shapes R×C is compared with R×C
   * @example
   * ```ts
   * import { vector } from 'conformable';
   * import { type MatrixMatchers, toEqualMatrix } from 'conformable/testing';
   * import { expect } from 'expect';
   *
   * declare module 'expect' {
   *   interface Matchers<R, T> extends MatrixMatchers<R, T> {}
   * }
   * expect.extend({ toEqualMatrix });
   * expect(vector([0.1 + 0.2])).toEqualMatrix(vector([0.3]), { comp: 'float' });
   * ```
   */
  toEqualMatrix<Expected extends AnyMatrix | AnySparseMatrix>(
    expected: Mixable<
      'toEqualMatrix',
      ReceivedProperty<Received, 'dtype', DType, Expected['dtype']>,
      Expected['dtype'],
      SameShape<
        'toEqualMatrix',
        ReceivedProperty<Received, 'nrows', Dim>,
        ReceivedProperty<Received, 'ncols', Dim>,
        Expected['nrows'],
        Expected['ncols'],
        Expected
      >
    >,
    options?: Comparator<Expected['dtype']>,
  ): Result;
}
