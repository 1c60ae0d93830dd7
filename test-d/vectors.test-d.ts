import { Matrix, rowVector, vector } from 'conformable';
import type { Complex, Dim, DMatrix, DVector, FloatType, Matrix3, RowVector, Vector, Vector3 } from 'conformable';
import { expectError, expectType } from 'tsd';

declare const n: number;
const [two, three, row] = [vector([1, 2]), vector([1, 2, 3]), rowVector([1, 2, 3])];
const [column, dynamic] = [Matrix.zeros(n, 1), Matrix.zeros(n, n)];

expectType<Vector3>(three.cross(three));
expectType<Vector3<'c128'>>(three.cross(three.cast('c128')));
expectType<RowVector<'f64', 3>>(row.cross(row));
expectType<Vector3>(column.cross(column));
expectType<RowVector<'f64', 3>>(Matrix.zeros(n, 3).cross(dynamic));
expectType<DMatrix>(dynamic.cross(dynamic));
expectError(two.cross(two));
expectError(column.cross(two));
expectError(three.cross(row));

expectType<number>(two.perp(column));
expectType<Complex>(two.perp(two.cast('c128')));
expectType<Matrix3>(column.crossMatrix());
expectError(two.perp(three));
expectError(row.crossMatrix());

expectType<number>(three.cast('c128').angle(three));
expectType<Vector3>(column.lerp(three, 0.5));
expectError(three.angle(two));
expectError(three.lerp(two, 0.5));

expectType<Vector<'f64', 4>>(three.convolveFull(two));
expectType<Vector<'f64', 2>>(three.convolveValid(two));
expectType<Vector<'f64', 1>>(three.convolveValid(three));
expectType<Vector3>(three.convolveSame(column));
expectType<DVector>(three.convolveFull(column));
expectType<DVector>(column.convolveValid(two));
expectType<Vector<'f64', 4>>(two.convolveFull(three));
expectType<Vector<'f64', 2>>(two.convolveSame(three));
expectError(two.convolveValid(three));
expectError(two.convolveSame(Matrix.zeros(0, 1)));
expectError(row.convolveValid(two));

export function generic<T extends FloatType, N extends Dim, K extends Dim>(
  v: Vector3<T>,
  x: Vector<T, N>,
  kernel: Vector<T, K>,
) {
  expectType<Vector3<T>>(v.cross(v));
  expectType<Vector<T, N>>(x.lerp(x.convolveSame(kernel), x.angle(x)));
  expectError(x.cross(x));
}
