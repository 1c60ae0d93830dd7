import { dim, Matrix, rowVector, vector } from 'conformable';
import type {
  AnyMatrix,
  Complex,
  Dim,
  DMatrix,
  FloatType,
  MatrixView,
  MatrixViewMut,
  Named,
  RowVector,
  Scalar,
  Vector,
} from 'conformable';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

declare const n: number;
declare const anything: AnyMatrix<'f64'>;
const [a, two, dynamic] = [Matrix.zeros(2, 3), vector([1, 2]), Matrix.zeros(n, n)];

expectType<6>(a.size);
expectType<readonly [nrows: 2, ncols: 3]>(a.shape);
expectType<number>(a.get(5));
expectType<number>(anything.get(0, 0));
expectType<Complex | undefined>(a.toComplex().tryGet(9, 9));
expectError(a.get(6));
expectError(a.get(0, 3));
expectError(a.row(0).set(0, 1));

expectType<number>(two.y);
expectType<number>(rowVector([1, 2, 3]).z);
expectType<number>(dynamic.w);
expectNotAssignable<number>(two.z);
expectNotAssignable<number>(a.x);
expectError((two.x = 1));

expectType<MatrixView<'f64', 1, 3>>(a.row(1));
expectType<MatrixViewMut<'f64', 2, 1>>(a.columnMut(n));
expectType<MatrixView<'f64', 2, 2>>(a.columns(1, 2));
expectType<MatrixView<'f64', 0, 3>>(a.rows(2, 0));
expectType<MatrixView<'f64', number, 3>>(a.rows(1, n));
expectType<MatrixView<'f64', Named<'kept'>, 3>>(a.rows(0, dim('kept', n)));
expectType<MatrixViewMut<'f64', 2, 2>>(a.viewMut(0, 0, 2, 2, [1, 2]));
expectType<MatrixView<'f64', 2, 1>[]>([...a.columnIter()]);
expectError(a.row(2));
expectError(a.rows(1, 2));
expectError(a.rows(n, 3));
expectError(a.rows(3, n));
expectError(a.view(0, 1, 2, 2, [1, 2]));
expectError(a.row(0).viewMut(0, 0, 1, 1));
expectError(a.row(0).asSlice());

expectType<Matrix<'c64', 2, 3>>(a.cast('c64'));
expectType<Matrix<'f64', 2, 3>>(Matrix.zeros(2, n).asShape(2, 3));
expectError(a.toComplex().cast('f32'));
expectError(Matrix.zeros(2, n).asShape(3, 3));

if (dynamic.hasShape(2, 3)) {
  expectType<Matrix<'f64', 3, 2>>(dynamic.transpose());
  expectType<Matrix<'f64', 1, 3>>(two.transpose().mul(dynamic));
  expectAssignable<Matrix<'f64', 2, 3>>(dynamic);
} else expectType<DMatrix>(dynamic);
if (!dynamic.hasShape(n, n)) expectType<DMatrix>(dynamic);

export function generic<T extends FloatType, M extends Dim, N extends Dim>(
  p: Matrix<T, M, N>,
  v: Vector<T, M>,
  r: RowVector<T, N>,
  k: N,
): Scalar<T>[] {
  p.set(3, p.get(1, 1));
  expectType<MatrixView<T, 2, N>>(p.rows(1, 2));
  expectType<MatrixView<T, N, 2>>(p.view(0, 1, k, 2, [2, 2]));
  expectType<Matrix<T, N, 3>>(p.asShape(k, 3));
  expectType<Matrix<T, M, N>>(p.real().cast(p.dtype));
  expectError(p.cast('f64'));
  return [v.x, r.w, p.get(7)];
}
