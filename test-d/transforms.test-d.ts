import { Matrix, translation, vector } from 'conformable';
import type {
  Dim,
  DimSub,
  DMatrix,
  DVector,
  Matrix3,
  Matrix4,
  RealType,
  SquareMatrix,
  Vector,
  Vector2,
  Vector3,
  Vector4,
} from 'conformable';
import { expectAssignable, expectError, expectType } from 'tsd';

declare const n: number;
const [m, dynamic] = [Matrix.identity(4), Matrix.identity(n)];
const [two, three, column] = [vector([1, 2]), vector([1, 2, 3]), Matrix.zeros(n, 1)];

expectType<Matrix4>(m.appendScaling(2).prependTranslation(three).appendNonuniformScaling(column));
expectType<Matrix4>(Matrix.zeros(n, 4).prependScaling(2));
expectType<Matrix4<'c128'>>(m.appendTranslation(three.cast('c128')));
expectType<Matrix4>(dynamic.appendTranslation(three));
expectType<DMatrix>(dynamic.prependNonuniformScaling(column));
m.viewMut(0, 0, 3, 3).appendTranslationMut(two);
expectError(m.appendTranslation(two));
expectError(m.view(0, 0, 3, 3).appendTranslationMut(two));
expectError(Matrix.zeros(3, 4).appendScaling(2));
expectError(Matrix.zeros(0, 0).prependScalingMut(2));

expectType<Vector3>(m.transformPoint(three));
expectType<Vector3>(m.transformVector(column));
expectType<Vector2>(dynamic.transformPoint(two));
expectType<DVector>(dynamic.transformPoint(column));
expectError(m.transformPoint(two));
expectError(m.transformVector(three.cast('f32')));
expectError(m.cast('c128').transformPoint(three));

expectType<Vector4>(three.toHomogeneous());
expectType<Vector2>(vector([1]).toHomogeneous());
expectType<DVector>(column.toHomogeneous());
expectType<Matrix3>(Matrix.identity(2).toHomogeneous());
expectType<Matrix3>(Matrix.zeros(n, 2).toHomogeneous());
expectType<DMatrix>(dynamic.toHomogeneous());
expectError(Matrix.zeros(2, 3).toHomogeneous());

export function generic<T extends RealType, N extends Dim>(
  camera: Matrix4<T>,
  point: Vector3<T>,
  transform: SquareMatrix<T, N>,
  inside: Vector<T, DimSub<N, 1>>,
  shift: Vector<T, N>,
) {
  expectType<Vector3<T>>(camera.appendTranslation(point).transformPoint(point));
  expectType<Vector<T, N>>(translation(shift).appendScaling(2).prependTranslation(shift).transformPoint(shift));
  expectAssignable<SquareMatrix<T, N>>(transform.appendTranslation(inside));
  expectAssignable<Vector<T, DimSub<N, 1>>>(transform.transformVector(inside));
  expectError(transform.transformPoint(shift));
}
