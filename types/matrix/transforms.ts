import type { MatrixView, SquareMatrix } from '../aliases.js';
import type { DType, ScalarLike } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Check, IsBelow } from '../rules/bounds.js';
import type { AgreeByLaw, Floating, Mutable, NotComplex, Square } from '../rules/constraints.js';
import type { Mixable, Promote, Storable } from '../rules/mixing.js';
import type { AgreeingShapes, Shape, ShapePair, ShapesAgree, Spelled } from '../rules/sentences.js';
import type { Agreed, Agreeing, SizePair } from '../sizes/agreement.js';
import type { DimAdd, DimSub } from '../sizes/arithmetic.js';
import type { Dim, IfSame, ShapeText } from '../sizes/dim.js';
import type { Labels } from '../sizes/labelled.js';
import type { IsProven } from '../sizes/laws.js';

/** The entries are `'f32'` or `'f64'`. */
export type RealFloating<Op extends string, T extends DType, Ok = unknown> = Floating<Op, T, NotComplex<Op, T, Ok>>;

/** U is the real type T. */
export type SameReal<Op extends string, T extends DType, U extends DType, Ok, Wanted extends Shape = Shape> = Mixable<
  Op,
  T,
  U,
  NotComplex<Op, U, Ok>,
  Wanted
>;

/** The shape is that of a homogeneous transform: square, and not empty. */
export type Homogeneous<Op extends string, R extends Dim, C extends Dim, Ok = unknown> = Square<
  Op,
  R,
  C,
  Check<IsBelow<0, Agreed<R, C>>, `${Op}: a transform cannot be empty`, Ok>
>;

/** `Ok` if B is the shape of a column vector in the space of a transform of shape A. */
export type TransformCannotTake<A extends Shape, B extends Shape, Op extends string, Ok> = [
  ShapePair<[DimSub<A[0], 1>, 1], B>,
  ShapePair<[A[0], 1], [DimAdd<B[0], 1>, B[1]]>,
] extends [AgreeingShapes<[DimSub<A[0], 1>, 1], B>, unknown] | [unknown, [SizePair<A[0], A[0]>, Agreeing<1, B[1]>]]
  ? Ok
  : ShapesAgree<
      [DimSub<A[0], 1>, 1],
      B,
      `${Op}: a ${Spelled<A>} transform takes ${ShapeText<DimSub<A[0], 1>, 1>}, not ${Spelled<B>}`,
      Ok
    >;

/**
 * A column vector in the space of an N×N transform, so of N − 1 entries. Generic code may state either size in terms of
 * the other. A `Message` takes the place of the usual sentence.
 */
export type Coordinates<
  Op extends string,
  N extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
  Message extends string = never,
> = [Message] extends [never]
  ? TransformCannotTake<[N, N], [R2, C2], Op, MatrixView<U, R2, C2>>
  : ShapesAgree<[DimSub<N, 1>, 1], [R2, C2], Message, MatrixView<U, R2, C2>>;

/** `Ok` if the shape is square or has one column. */
export type NeitherSquareNorAColumn<S extends Shape, Op extends string, Ok = unknown> =
  SizePair<S[0], S[1]> extends SizePair<S[0], 1> | Agreeing<S[0], S[1]>
    ? Ok
    : true extends IsProven<Op, Labels.AreOneLength<S[0], S[1]>> | IsProven<Op, Labels.AreOneLength<S[1], 1>>
      ? Ok
      : AgreeByLaw<S[0], S[1], `${Op}: ${Spelled<S>} is neither square nor a column vector`, Ok>;

/**
 * `Column` if C is 1, and otherwise `Other`. The test distributes, so while C is a type parameter the lookup goes by
 * its constraint and takes `Other`.
 */
export type IfOneColumn<C extends Dim, Column, Other, Whole = C> = { column: Column; other: Other }[C extends unknown
  ? IfSame<[C, Whole], [1, 1], 'column', 'other'>
  : never];

/** The size of the space of an N×N transform that takes vectors of R2 entries. The known size wins. */
export type SpaceSize<N extends Dim, R2 extends Dim> = R2 & IfSame<DimAdd<R2, 1>, N, unknown, DimSub<N, 1>>;

/** The size of an N×N transform that takes vectors of R2 entries. The known size wins. */
export type TransformSize<N extends Dim, R2 extends Dim> = IfSame<
  DimAdd<R2, 1>,
  N,
  N,
  IfSame<DimSub<N, 1>, R2, N, N & DimAdd<R2, 1>>
>;

/** Homogeneous transforms, which act on column vectors: 3×3 for the plane, 4×4 for space, and so on. */
export interface MatrixTransforms<T extends DType, R extends Dim, C extends Dim> {
  /**
   * This homogeneous transform, M, followed by a scaling of every axis by `factor`: S·M.
   *
   * @shapes N×N gives N×N
   * @example
   * ```ts
   * import { translation, vector } from 'conformable';
   *
   * const move = translation(vector([1, 2]));
   * move.appendScaling(10).transformPoint(vector([1, 1])); // => [20, 30]
   * ```
   */
  appendScaling(this: Homogeneous<'appendScaling', R, C>, factor: ScalarLike<T>): Matrix<T, Agreed<R, C>, Agreed<R, C>>;

  /**
   * Makes this homogeneous transform end with a scaling of every axis by `factor`: M ← S·M.
   *
   * @shapes N×N is updated in place
   */
  appendScalingMut(
    this: Homogeneous<'appendScalingMut', R, C, Mutable<'appendScalingMut'>>,
    factor: ScalarLike<T>,
  ): void;

  /**
   * A scaling of every axis by `factor`, followed by this homogeneous transform, M: M·S.
   *
   * @shapes N×N gives N×N
   * @example
   * ```ts
   * import { translation, vector } from 'conformable';
   *
   * const move = translation(vector([1, 2]));
   * move.prependScaling(10).transformPoint(vector([1, 1])); // => [11, 12]
   * ```
   */
  prependScaling(
    this: Homogeneous<'prependScaling', R, C>,
    factor: ScalarLike<T>,
  ): Matrix<T, Agreed<R, C>, Agreed<R, C>>;

  /**
   * Makes this homogeneous transform begin with a scaling of every axis by `factor`: M ← M·S.
   *
   * @shapes N×N is updated in place
   */
  prependScalingMut(
    this: Homogeneous<'prependScalingMut', R, C, Mutable<'prependScalingMut'>>,
    factor: ScalarLike<T>,
  ): void;

  /**
   * This homogeneous transform, M, followed by a scaling of each axis by its entry of `factors`: S·M.
   *
   * @shapes N×N and (N−1)×1 give N×N
   * @example
   * ```ts
   * import { translation, vector } from 'conformable';
   *
   * const move = translation(vector([1, 2]));
   * move.appendNonuniformScaling(vector([10, 100])).transformPoint(vector([1, 1])); // => [20, 300]
   * ```
   */
  appendNonuniformScaling<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Homogeneous<'appendNonuniformScaling', R, C>,
    factors: Mixable<
      'appendNonuniformScaling',
      T,
      U,
      Coordinates<'appendNonuniformScaling', Agreed<R, C>, U, R2, C2>,
      [DimSub<R, 1>, 1]
    >,
  ): SquareMatrix<Promote<T, U>, TransformSize<Agreed<R, C>, R2>>;

  /**
   * Makes this homogeneous transform end with a scaling of each axis by its entry of `factors`: M ← S·M.
   *
   * @shapes N×N is updated from (N−1)×1
   */
  appendNonuniformScalingMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Homogeneous<'appendNonuniformScalingMut', R, C, Mutable<'appendNonuniformScalingMut'>>,
    factors: Storable<
      'appendNonuniformScalingMut',
      T,
      U,
      Coordinates<'appendNonuniformScalingMut', Agreed<R, C>, U, R2, C2>,
      [DimSub<R, 1>, 1]
    >,
  ): void;

  /**
   * A scaling of each axis by its entry of `factors`, followed by this homogeneous transform, M: M·S.
   *
   * @shapes N×N and (N−1)×1 give N×N
   * @example
   * ```ts
   * import { translation, vector } from 'conformable';
   *
   * const move = translation(vector([1, 2]));
   * move.prependNonuniformScaling(vector([10, 100])).transformPoint(vector([1, 1])); // => [11, 102]
   * ```
   */
  prependNonuniformScaling<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Homogeneous<'prependNonuniformScaling', R, C>,
    factors: Mixable<
      'prependNonuniformScaling',
      T,
      U,
      Coordinates<'prependNonuniformScaling', Agreed<R, C>, U, R2, C2>,
      [DimSub<R, 1>, 1]
    >,
  ): SquareMatrix<Promote<T, U>, TransformSize<Agreed<R, C>, R2>>;

  /**
   * Makes this homogeneous transform begin with a scaling of each axis by its entry of `factors`: M ← M·S.
   *
   * @shapes N×N is updated from (N−1)×1
   */
  prependNonuniformScalingMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Homogeneous<'prependNonuniformScalingMut', R, C, Mutable<'prependNonuniformScalingMut'>>,
    factors: Storable<
      'prependNonuniformScalingMut',
      T,
      U,
      Coordinates<'prependNonuniformScalingMut', Agreed<R, C>, U, R2, C2>,
      [DimSub<R, 1>, 1]
    >,
  ): void;

  /**
   * This homogeneous transform, M, followed by a translation by `shift`: T·M.
   *
   * @shapes N×N and (N−1)×1 give N×N
   * @example
   * ```ts
   * import { scaling, vector } from 'conformable';
   *
   * const double = scaling(3, 2);
   * double.appendTranslation(vector([1, 0])).transformPoint(vector([1, 1])); // => [3, 2]
   * ```
   */
  appendTranslation<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Homogeneous<'appendTranslation', R, C>,
    shift: Mixable<
      'appendTranslation',
      T,
      U,
      Coordinates<'appendTranslation', Agreed<R, C>, U, R2, C2>,
      [DimSub<R, 1>, 1]
    >,
  ): SquareMatrix<Promote<T, U>, TransformSize<Agreed<R, C>, R2>>;

  /**
   * Makes this homogeneous transform end with a translation by `shift`: M ← T·M.
   *
   * @shapes N×N is updated from (N−1)×1
   */
  appendTranslationMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Homogeneous<'appendTranslationMut', R, C, Mutable<'appendTranslationMut'>>,
    shift: Storable<
      'appendTranslationMut',
      T,
      U,
      Coordinates<'appendTranslationMut', Agreed<R, C>, U, R2, C2>,
      [DimSub<R, 1>, 1]
    >,
  ): void;

  /**
   * A translation by `shift`, followed by this homogeneous transform, M: M·T.
   *
   * @shapes N×N and (N−1)×1 give N×N
   * @example
   * ```ts
   * import { scaling, vector } from 'conformable';
   *
   * const double = scaling(3, 2);
   * double.prependTranslation(vector([1, 0])).transformPoint(vector([1, 1])); // => [4, 2]
   * ```
   */
  prependTranslation<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Homogeneous<'prependTranslation', R, C>,
    shift: Mixable<
      'prependTranslation',
      T,
      U,
      Coordinates<'prependTranslation', Agreed<R, C>, U, R2, C2>,
      [DimSub<R, 1>, 1]
    >,
  ): SquareMatrix<Promote<T, U>, TransformSize<Agreed<R, C>, R2>>;

  /**
   * Makes this homogeneous transform begin with a translation by `shift`: M ← M·T.
   *
   * @shapes N×N is updated from (N−1)×1
   */
  prependTranslationMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Homogeneous<'prependTranslationMut', R, C, Mutable<'prependTranslationMut'>>,
    shift: Storable<
      'prependTranslationMut',
      T,
      U,
      Coordinates<'prependTranslationMut', Agreed<R, C>, U, R2, C2>,
      [DimSub<R, 1>, 1]
    >,
  ): void;

  /**
   * Applies this homogeneous transform to a point. The point gains a last coordinate of 1 and is multiplied by the
   * matrix. The product is then divided by its own last coordinate, unless that is zero.
   *
   * @shapes N×N and (N−1)×1 give (N−1)×1
   * @example
   * ```ts
   * import { translation, vector } from 'conformable';
   *
   * const move = translation(vector([1, 2, 3]));
   * move.transformPoint(vector([1, 1, 1])); // => [2, 3, 4]
   * move.transformPoint(vector([1, 1])); // error: transformPoint: a 4×4 transform takes 3×1, not 2×1
   * ```
   */
  transformPoint<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: RealFloating<'transformPoint', T, Homogeneous<'transformPoint', R, C>>,
    point: SameReal<'transformPoint', T, U, Coordinates<'transformPoint', Agreed<R, C>, U, R2, C2>, [DimSub<R, 1>, 1]>,
  ): Matrix<T, Labels.IfMayDiffer<R, C, DimSub<Agreed<R, C>, 1>, SpaceSize<Agreed<R, C>, R2>>, 1>;

  /**
   * Applies this homogeneous transform to a direction, which gains a last coordinate of 0 and so is not translated.
   *
   * Under a perspective projection, the product's last coordinate may be more than rounding noise. The result is then
   * divided by it, which gives the direction's vanishing point.
   *
   * @shapes N×N and (N−1)×1 give (N−1)×1
   * @example
   * ```ts
   * import { scaling, vector } from 'conformable';
   *
   * const doubleAndMove = scaling(3, 2).appendTranslation(vector([10, 10]));
   * doubleAndMove.transformVector(vector([1, 2])); // => [2, 4]
   * ```
   */
  transformVector<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: RealFloating<'transformVector', T, Homogeneous<'transformVector', R, C>>,
    direction: SameReal<
      'transformVector',
      T,
      U,
      Coordinates<'transformVector', Agreed<R, C>, U, R2, C2>,
      [DimSub<R, 1>, 1]
    >,
  ): Matrix<T, Labels.IfMayDiffer<R, C, DimSub<Agreed<R, C>, 1>, SpaceSize<Agreed<R, C>, R2>>, 1>;

  /**
   * This vector or matrix in homogeneous coordinates. A column vector is taken as a direction and gains a last entry of
   * 0; for a point, use `push(1)`. A square matrix gains a row and a column of the identity. A 1×1 counts as a vector.
   *
   * @shapes N×1 gives (N+1)×1, and N×N gives (N+1)×(N+1)
   * @example
   * ```ts
   * import { matrix, vector } from 'conformable';
   *
   * vector([1, 2]).toHomogeneous(); // => [1, 2, 0]
   * matrix([[1, 2], [3, 4]]).toHomogeneous(); // => [[1, 2, 0], [3, 4, 0], [0, 0, 1]]
   * ```
   */
  toHomogeneous(
    this: NeitherSquareNorAColumn<[R, C], 'toHomogeneous'>,
  ): IfOneColumn<
    Labels.IfMayDiffer<R, C, Labels.Without<C>, C>,
    Matrix<T, DimAdd<R, 1>, 1>,
    Matrix<T, DimAdd<Labels.Rows<R, C>, 1>, DimAdd<C, 1>>
  >;
}
