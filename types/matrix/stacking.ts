import type { AnyMatrix } from '../aliases.js';
import type { DType } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Mismatch } from '../rules/constraints.js';
import type { Mixable, Promote } from '../rules/mixing.js';
import type { ColumnsDiffer, NotAColumnVector, NotARowVector, RowsDiffer } from '../rules/sentences.js';
import type { Agreed } from '../sizes/agreement.js';
import type { DimAdd } from '../sizes/arithmetic.js';
import type { Dim, Dynamic } from '../sizes/dim.js';
import type { Total } from './blocks.js';

/** Matrices to be joined. */
export type Blocks = readonly AnyMatrix[];

/** The matrices in a list of arguments, which may be one array of them. */
export type Spread<X extends Blocks | readonly [Blocks]> = X extends readonly [infer List extends Blocks]
  ? List
  : Extract<X, Blocks>;

/** The property that holds one of the two sizes. */
export type Side = 'nrows' | 'ncols';

/** The entry type of the joined matrix, where T is that of the blocks before these. */
export type JoinedType<X extends Blocks, T extends DType = X[0]['dtype']> = X extends readonly []
  ? T
  : X extends readonly [infer First extends AnyMatrix, ...infer Rest extends Blocks]
    ? JoinedType<Rest, Promote<T, First['dtype']>>
    : Promote<T, X[number]['dtype']>;

/** The size that all the blocks have on one side. */
export type SharedSize<X extends Blocks, On extends Side, N extends Dim = X[0][On]> = X extends readonly []
  ? N
  : X extends readonly [infer First extends AnyMatrix, ...infer Rest extends Blocks]
    ? SharedSize<Rest, On, Agreed<N, First[On]>>
    : Agreed<N, X[number][On]>;

/** The sum of the blocks' sizes on one side. */
export type TotalSize<X extends Blocks, On extends Side> = X extends readonly [AnyMatrix]
  ? X[0][On]
  : X extends readonly [...infer Rest extends Blocks, infer Last extends AnyMatrix]
    ? DimAdd<TotalSize<Rest, On>, Last[On]>
    : Dynamic;

/** Block B fits with others of type T that have size N on one side and, if `Across` is 1, are vectors. */
export type Joins<
  Op extends string,
  B extends AnyMatrix,
  On extends Side,
  Across extends Dim,
  T extends DType,
  N extends Dim,
  Ok,
> = Mixable<
  Op,
  T,
  B['dtype'],
  On extends 'nrows'
    ? Across extends 1
      ? NotAColumnVector<[B['nrows'], B['ncols']], Op, RowsDiffer<N, B['nrows'], Op, Ok>>
      : RowsDiffer<N, B['nrows'], Op, Ok>
    : Across extends 1
      ? NotARowVector<[B['nrows'], B['ncols']], Op, ColumnsDiffer<N, B['ncols'], Op, Ok>>
      : ColumnsDiffer<N, B['ncols'], Op, Ok>
>;

/** The blocks have entry types that mix, and one size on the given side. */
export type Joinable<
  Op extends string,
  X extends Blocks,
  On extends Side,
  Across extends Dim = Dynamic,
  T extends DType = X[0]['dtype'],
  N extends Dim = X[0][On],
  Ok = unknown,
> = X extends readonly []
  ? Ok
  : X extends readonly [infer First extends AnyMatrix, ...infer Rest extends Blocks]
    ? Joins<
        Op,
        First,
        On,
        Across,
        T,
        N,
        Joinable<Op, Rest, On, Across, Promote<T, First['dtype']>, Agreed<N, First[On]>, Ok>
      >
    : Joins<Op, X[number], On, Across, T, N, Ok>;

/** The blocks at place J of each row. */
export type ColumnOfBlocks<X extends readonly Blocks[], J> = { [I in keyof X]: X[I][J & keyof X[I]] };

/** The columns of a grid of blocks, whose first row is `First`. */
export type ColumnsOfBlocks<X extends readonly Blocks[], First = X[0]> = { [J in keyof First]: ColumnOfBlocks<X, J> };

/** The size that the blocks of each list share on one side. */
export type SharedSizes<X, On extends Side> = { [I in keyof X]: SharedSize<Extract<X[I], Blocks>, On> };

/** The entry type of the matrix that joins several lists of blocks. */
export type GridType<X extends readonly Blocks[], T extends DType = X[0][0]['dtype']> = X extends readonly []
  ? T
  : X extends readonly [infer First extends Blocks, ...infer Rest extends readonly Blocks[]]
    ? GridType<Rest, JoinedType<First, T>>
    : JoinedType<X[number], T>;

/** How a sentence names the block at place K of a row of blocks, whose blocks share `'nrows'`, or of a column. */
export type BlockAt<On extends Side, Line extends number, K extends number | '?'> = On extends 'nrows'
  ? `block (${Line}, ${K})`
  : `block (${K}, ${Line})`;

/** {@link Joinable} for one row or column of a grid. `Before` has an element for each block that has passed. */
export type LineJoinable<
  X extends Blocks,
  On extends Side,
  Line extends number,
  Ok,
  T extends DType = X[0]['dtype'],
  N extends Dim = X[0][On],
  Before extends unknown[] = [],
> = X extends readonly []
  ? Ok
  : X extends readonly [infer First extends AnyMatrix, ...infer Rest extends Blocks]
    ? Joins<
        BlockAt<On, Line, Before['length']>,
        First,
        On,
        Dynamic,
        T,
        N,
        LineJoinable<Rest, On, Line, Ok, Promote<T, First['dtype']>, Agreed<N, First[On]>, [...Before, unknown]>
      >
    : Joins<BlockAt<On, Line, '?'>, X[number], On, Dynamic, T, N, Ok>;

/** Each list of blocks is {@link LineJoinable}. */
export type EachJoinable<X, On extends Side, Ok = unknown, Before extends unknown[] = []> = X extends readonly [
  infer First extends Blocks,
  ...infer Rest,
]
  ? LineJoinable<First, On, Before['length'], EachJoinable<Rest, On, Ok, [...Before, unknown]>>
  : Ok;

/** The blocks form a grid: each row has one height, each column one width, and the entry types mix. */
export type Tileable<X extends readonly Blocks[]> = X[number]['length'] extends X[0]['length']
  ? EachJoinable<X, 'nrows', EachJoinable<ColumnsOfBlocks<X>, 'ncols'>>
  : number extends X[number]['length']
    ? EachJoinable<X, 'nrows'>
    : Mismatch<'block: rows differ in length'>;

/** The blocks have entry types that mix, whatever their shapes. */
export type AllMixable<Op extends string, X extends Blocks, T extends DType = X[0]['dtype']> = X extends readonly []
  ? unknown
  : X extends readonly [infer First extends AnyMatrix, ...infer Rest extends Blocks]
    ? Mixable<Op, T, First['dtype'], AllMixable<Op, Rest, Promote<T, First['dtype']>>>
    : Mixable<Op, T, X[number]['dtype']>;

/**
 * Joining matrices into a new one, which is complex if any of them is. There must be at least one, since an empty list
 * has neither a shape nor an entry type.
 */
export interface MatrixStacking {
  /**
   * Sets matrices with the same number of rows side by side. Pass them one by one, or as one array.
   *
   * @shapes R×C and R×K give R×(C+K)
   * @example
   * ```ts
   * import { Matrix, vector } from 'conformable';
   *
   * const a = Matrix.identity(2);
   * Matrix.hstack(a, vector([5, 6])); // => [[1, 0, 5], [0, 1, 6]]
   * Matrix.hstack(a, vector([5, 6, 7])); // error: the numbers of rows, 2 and 3, differ
   * ```
   */
  hstack<const X extends Blocks | readonly [Blocks]>(
    this: Joinable<'hstack', Spread<X>, 'nrows'>,
    ...blocks: X
  ): Matrix<JoinedType<Spread<X>>, SharedSize<Spread<X>, 'nrows'>, TotalSize<Spread<X>, 'ncols'>>;

  /**
   * Sets matrices with the same number of columns one above another. Pass them one by one, or as one array.
   *
   * @shapes R×C and K×C give (R+K)×C
   * @example
   * ```ts
   * import { Matrix, rowVector } from 'conformable';
   *
   * Matrix.vstack(Matrix.identity(2), rowVector([5, 6])); // => [[1, 0], [0, 1], [5, 6]]
   * ```
   */
  vstack<const X extends Blocks | readonly [Blocks]>(
    this: Joinable<'vstack', Spread<X>, 'ncols'>,
    ...blocks: X
  ): Matrix<JoinedType<Spread<X>>, TotalSize<Spread<X>, 'nrows'>, SharedSize<Spread<X>, 'ncols'>>;

  /**
   * The matrix with these rows of blocks. The blocks of a row have one height, and those of a column one width.
   *
   * @shapes [[R×C, R×Q], [P×C, P×Q]] gives (R+P)×(C+Q)
   * @example
   * ```ts
   * import { Matrix, rowVector, vector } from 'conformable';
   *
   * const [turn, shift] = [Matrix.identity(2), vector([5, 6])];
   * Matrix.block([[turn, shift], [rowVector([0, 0]), vector([1])]]); // => [[1, 0, 5], [0, 1, 6], [0, 0, 1]]
   * Matrix.block([[turn, shift], [turn, turn]]); // error: block (1, 1): the numbers of columns, 1 and 2, differ
   * ```
   */
  block<const X extends readonly Blocks[]>(
    this: Tileable<X>,
    rows: X,
  ): Matrix<GridType<X>, Total<SharedSizes<X, 'nrows'>>, Total<SharedSizes<ColumnsOfBlocks<X>, 'ncols'>>>;

  /**
   * Sets matrices of any shapes corner to corner, with zeros around them. Pass them one by one, or as one array.
   *
   * @shapes R×C and P×Q give (R+P)×(C+Q)
   * @example
   * ```ts
   * import { Matrix, rowVector, vector } from 'conformable';
   *
   * Matrix.blockDiagonal(rowVector([1, 2]), vector([3, 4])); // => [[1, 2, 0], [0, 0, 3], [0, 0, 4]]
   * ```
   */
  blockDiagonal<const X extends Blocks | readonly [Blocks]>(
    this: AllMixable<'blockDiagonal', Spread<X>>,
    ...blocks: X
  ): Matrix<JoinedType<Spread<X>>, TotalSize<Spread<X>, 'nrows'>, TotalSize<Spread<X>, 'ncols'>>;

  /**
   * The matrix with these row vectors as its rows. For arrays of numbers, use {@link matrix}.
   *
   * @shapes R rows of 1×C give R×C
   * @example
   * ```ts
   * import { Matrix, rowVector } from 'conformable';
   *
   * Matrix.fromRows([rowVector([1, 2, 3]), rowVector([4, 5, 6])]); // => [[1, 2, 3], [4, 5, 6]]
   * ```
   */
  fromRows<const X extends Blocks>(
    this: Joinable<'fromRows', X, 'ncols', 1>,
    rows: X,
  ): Matrix<JoinedType<X>, X['length'], SharedSize<X, 'ncols'>>;

  /**
   * The matrix with these column vectors as its columns.
   *
   * @shapes C columns of R×1 give R×C
   * @example
   * ```ts
   * import { Matrix, vector } from 'conformable';
   *
   * Matrix.fromColumns([vector([1, 2, 3]), vector([4, 5, 6])]); // => [[1, 4], [2, 5], [3, 6]]
   * ```
   */
  fromColumns<const X extends Blocks>(
    this: Joinable<'fromColumns', X, 'nrows', 1>,
    columns: X,
  ): Matrix<JoinedType<X>, SharedSize<X, 'nrows'>, X['length']>;
}
