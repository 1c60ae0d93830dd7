// A record of blocks is inferred as it is written, and compared with a copy in which each wrong value is replaced by its
// reason. So the error lands on the property at fault.
import type { ComplexLike } from '../complex.js';
import type { DType, ScalarLike } from '../dtype.js';
import type { Unnamed } from '../rules/bounds.js';
import type { Agree, Mismatch } from '../rules/constraints.js';
import type { Storable } from '../rules/mixing.js';
import type { TakesComplex } from '../rules/operands.js';
import type { NeedsShape } from '../rules/sentences.js';
import type { Dim, IfSame, ShapeText, SizeText } from '../sizes/dim.js';
import type { IsProven } from '../sizes/laws.js';
import type { AnyAxis } from './axis.js';
import type { AxisParts } from './parts.js';

/** The key of a {@link RecordMismatch}. It exists only in the types. */
export declare const recordProblem: unique symbol;

/** A {@link Mismatch} for a place where a record is written. Its key is a symbol, which an editor does not offer. */
export interface RecordMismatch<Message extends string> {
  /** What is wrong. */
  readonly [recordProblem]: Message;
  /** Without this, the compiler would call the record's first property unknown. */
  readonly [name: string]: unknown;
}

/** The rules for the records of `vectorOf`, `diagonalOf` and `matrixOf`. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- one name stands for all the steps
export declare namespace AxisRecords {
  /**
   * The bound of a record along the axis A, which serves completion. With `object`, a record whose only key is misspelt
   * passes it, and so gets its sentence.
   */
  type Along<A, Value = unknown> = { readonly [K in AxisParts.Names<A>]?: Value | undefined } & object;

  /** The bound of the record of `matrixOf`. A number for a row passes it, and so gets its sentence. */
  type Between<A, B> = Along<A, Along<B> | number>;

  /**
   * V, if it can be an R×C block of T. `IfNumber` is the verdict on a number, and `IfAbsent` that on `undefined`.
   * `Where` starts the sentence.
   */
  type Block<Where extends string, T extends DType, R extends Dim, C extends Dim, V, IfNumber, IfAbsent> =
    // A `Scalar<T>` of generic code would leave the tests below waiting.
    IsProven<Where, [V] extends [number] ? 'no' : 'yes'> extends false
      ? IfNumber
      : V extends {
            readonly dtype: infer U extends DType;
            readonly nrows: infer R2 extends Dim;
            readonly ncols: infer C2 extends Dim;
          }
        ? Storable<Where, T, U, NeedsShape<[R, C], 'not', [R2, C2], Where, V>>
        : V extends number
          ? IfNumber
          : V extends ComplexLike
            ? TakesComplex<Where, T, IfNumber>
            : V extends undefined
              ? IfAbsent
              : Mismatch<`${Where}: expected a number or a matrix`>;

  /** The verdict on a name K that the axis A does not have. Names that are not literals are left to run time. */
  type Unknown<Op extends string, A extends AnyAxis, K> = string extends K
    ? unknown
    : RecordMismatch<`${Op}: ${SizeText<A['dim']>} has no ${K & (string | number)}`>;

  /** The verdict on a number, a list or a matrix in the place of a record along the axis A. */
  type NotARecord<Where extends string, A extends AnyAxis> = Unnamed<
    Where,
    RecordMismatch<`${Where}: expected a record of blocks, by the names of ${SizeText<A['dim']>}`>
  >;

  /** V, if it can be the N entries of a vector at `Where`. */
  type Segment<Where extends string, T extends DType, N extends Dim, V> = Block<
    Where,
    T,
    N,
    1,
    V,
    Agree<N, 1, `${Where}: needs ${ShapeText<N, 1>}, not a number`, ScalarLike<T>>,
    Mismatch<`${Where} is missing`>
  >;

  /** V, if it can be the R×C block of a matrix at `Where`. */
  type Tile<Where extends string, T extends DType, R extends Dim, C extends Dim, V, IfAbsent> = Block<
    Where,
    T,
    R,
    C,
    V,
    Agree<R, C, `${Where}: a number is a multiple of the identity, which ${ShapeText<R, C>} cannot be`, ScalarLike<T>>,
    IfAbsent
  >;

  /** The record X of `vectorOf`, with its reasons. */
  type OfVector<A extends AnyAxis, T extends DType, X> = {
    [K in keyof X]-?: K extends AxisParts.Names<A>
      ? Segment<`vectorOf: ${K}`, T, AxisParts.Extent<A[K]>, X[K]>
      : Unknown<'vectorOf', A, K>;
  };

  /** The record X of `diagonalOf`, with its reasons. */
  type OfDiagonal<A extends AnyAxis, T extends DType, X> = {
    [K in keyof X]-?: K extends AxisParts.Names<A>
      ? Tile<
          `diagonalOf: ${K}`,
          T,
          AxisParts.Extent<A[K]>,
          AxisParts.Extent<A[K]>,
          X[K],
          Mismatch<`diagonalOf: ${K} is missing`>
        >
      : Unknown<'diagonalOf', A, K>;
  };

  /** The row I of the record of `matrixOf`, which is R high, with its reasons. */
  type OfRow<I extends string, R extends Dim, B extends AnyAxis, T extends DType, X> = {
    [J in keyof X]: J extends AxisParts.Names<B>
      ? Tile<`matrixOf: ${I}.${J}`, T, R, AxisParts.Extent<B[J]>, Present<X[J]>, never> | undefined
      : Unknown<'matrixOf', B, J>;
  };

  /** V without `undefined`. Unlike `Exclude`, it does not wait for a type parameter. */
  type Present<V> = [V] extends [infer Rest | undefined] ? Rest : never;

  /** The record X of `matrixOf`, with its reasons. */
  type OfMatrix<A extends AnyAxis, B extends AnyAxis, T extends DType, X> = {
    [I in keyof X]: I extends AxisParts.Names<A>
      ? X[I] extends number | Iterable<unknown>
        ? NotARecord<`matrixOf: ${I}`, B>
        : OfRow<I, AxisParts.Extent<A[I]>, B, T, X[I]>
      : Unknown<'matrixOf', A, I>;
  };

  /** X, if it has every name of the axis A. */
  type Complete<Op extends string, A, X, Missing extends string = Exclude<AxisParts.Names<A>, keyof X>> = [
    Missing,
  ] extends [never]
    ? X
    : NoInfer<RecordMismatch<`${Op}: ${Missing} is missing`>>;

  /** The sentences among reasons that are `Depth` records deep. */
  type Sentences<Reasons, Depth extends 0 | 1 | 2> = Reasons extends
    Mismatch<infer Message> | RecordMismatch<infer Message>
    ? Message
    : Depth extends 0
      ? never
      : { [K in keyof Reasons]-?: Sentences<Reasons[K], Depth extends 2 ? 1 : 0> }[keyof Reasons];

  /** The reasons in their places if there is just one, and otherwise all together, so that a call gives one error. */
  type InOneError<Reasons, All extends string, Each = All> = [All] extends [never]
    ? Reasons
    : Each extends unknown
      ? [All] extends [Each]
        ? Reasons
        : RecordMismatch<All>
      : never;

  /**
   * `Ok` if X passes, and otherwise the reasons. The first `infer` lets the test see the bounds of type parameters.
   * The second hides the reasons until X is known. Without it the compiler works through every rule to find the context
   * of each property, and a program costs three times as much.
   */
  type Passing<X, Reasons, Depth extends 1 | 2, Ok = X> = [X] extends [infer _ extends Reasons]
    ? Ok
    : [X, Reasons] extends [unknown, infer Shown]
      ? InOneError<Shown, Sentences<Shown, Depth> & string>
      : never;

  /**
   * The type of a record parameter. To complete a record, an editor takes X to be its bound, which has every name and is
   * left as it is. A list or a matrix is refused whole, and not for each of its members.
   */
  type Checked<Op extends string, A extends AnyAxis, X, Bound, Verdict> = IfSame<
    [X, keyof X],
    [Bound, keyof Bound],
    X,
    typeof Symbol.iterator extends keyof X ? (0 extends 1 & X ? X : NotARecord<Op, A>) : Verdict
  >;

  /** The parameter of `vectorOf`. */
  type ForVector<A extends AnyAxis, T extends DType, X> = Checked<
    'vectorOf',
    A,
    X,
    Along<A>,
    Passing<X, OfVector<A, T, X>, 1, Complete<'vectorOf', A, X>>
  >;

  /** The parameter of `diagonalOf`. */
  type ForDiagonal<A extends AnyAxis, T extends DType, X> = Checked<
    'diagonalOf',
    A,
    X,
    Along<A>,
    Passing<X, OfDiagonal<A, T, X>, 1, Complete<'diagonalOf', A, X>>
  >;

  /** The parameter of `matrixOf`. */
  type ForMatrix<A extends AnyAxis, B extends AnyAxis, T extends DType, X> = Checked<
    'matrixOf',
    A,
    X,
    Between<A, B>,
    Passing<X, OfMatrix<A, B, T, X>, 2>
  >;
}
