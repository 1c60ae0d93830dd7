import { Matrix, rowVector, vector } from 'conformable';
import type { Dim, DimAdd, DType, RowVector, Vector } from 'conformable';
import { expectError, expectType } from 'tsd';

declare const n: number;
const [a, two, dynamic] = [Matrix.zeros(5, 3), vector([1, 2]), Matrix.zeros(n, n)];

a.setRow(4, rowVector([1, 2, 3]));
a.toComplex().setDiagonal(vector([1, 2, 3]));
a.trCopyFrom(a.transpose());
a.swap([4, 2], [n, n]);
two.copyFromSlice([3, 4]);
two.copyFromSlice(new Float32Array(2));
dynamic.fillUpperTriangleWithLowerTriangle();
expectError(a.setRow(4, vector([1, 2, 3])));
expectError(a.setColumn(3, a.column(0)));
expectError(a.setDiagonal(two));
expectError(a.trCopyFrom(a));
expectError(a.swapColumns(0, 3));
expectError(two.copyFromSlice([3]));
expectError(a.fillUpperTriangleWithLowerTriangle());
expectError(a.row(0).fillWithIdentity());

expectType<Vector<'f64', 3>>(a.diagonal());
expectType<Matrix<'f64', 2, 3>>(a.selectRows([0, 4]));
expectType<Matrix<'f64', 5, 4>>(a.selectColumns([n, 2, 2, 0]));
expectType<Matrix<'f64', number, 3>>(a.selectRows([0, 4].slice()));
expectType<Matrix<'f64', 3, 3>>(a.removeRows(1, 2));
expectType<Matrix<'f64', number, 3>>(a.removeRows(1, n));
expectType<Matrix<'f64', 5, 2>>(a.removeColumn(n));
expectType<Matrix<'f64', 6, 3>>(a.insertRow(5, 1));
expectType<Matrix<'f64', 5, 13>>(a.insertColumns(0, 10));
expectType<Vector<'f64', 3>>(two.push(1));
expectType<Matrix<'f64', 1, 7>>(dynamic.resize(1, 7));
expectType<Matrix<'f64', 2, 3>>(a.resizeVertically(2));
expectType<Matrix<'f64', 5, number>>(a.resizeHorizontally(n));
expectType<Vector<'f64', 15>>(a.reshape(15, 1));
expectType<Matrix<'f64', number, 5>>(a.reshape(n, 5));
expectError(a.selectRows([0, 5]));
expectError(a.removeRows(4, 2));
expectError(Matrix.zeros(0, 1).removeRow(0));
expectError(a.insertColumn(4));
expectError(a.push(1));
expectError(a.reshape(4, 4));

export function generic<T extends DType, M extends Dim, N extends Dim>(
  p: Matrix<T, M, N>,
  s: Matrix<T, M, M>,
  v: Vector<T, M>,
  r: RowVector<T, N>,
  k: N,
): void {
  s.setDiagonal(v);
  p.setRow(0, r);
  p.fillLowerTriangle(p.get(0), k);
  p.copyFromSlice([1, p.get(0)]);
  expectType<Vector<T, M>>(s.diagonal());
  expectType<Vector<T, DimAdd<M, 1>>>(v.push(1));
  expectType<Matrix<T, 2, N>>(p.selectRows([0, k]));
  expectType<Matrix<T, N, M>>(p.reshape(p.ncols, p.nrows));
  expectError(p.setDiagonal(r));
}
