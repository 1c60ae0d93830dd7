import { complex, Matrix, matrix, vector } from 'conformable';
import type { ComplexType, Dim, DimAdd, DVector, FloatType, MatrixViewMut, Vector } from 'conformable';
import { expectError, expectType } from 'tsd';

declare const n: number;
const [a, two, dynamic, i] = [Matrix.zeros(2, 3), vector([1, 2]), Matrix.zeros(n, n), complex(0, 1)];

expectType<Matrix<'c128', 1, 2>>(matrix([[1, i]]));
expectType<DVector>(vector(new Float32Array(3)));
expectType<Vector<'f32', 3>>(Matrix.axis(3, 2, 'f32'));
expectType<Matrix<'c128', 2, 2>>(Matrix.fromElement(2, 2, i));
expectType<Matrix<'i32', 1, 2>>(Matrix.fromRowSlice(1, 2, [1, 2], 'i32'));
expectType<Matrix<'f64', 2, 3>>(Matrix.fromPartialDiagonal(2, 3, [1, 2]));
expectType<Matrix<'f64', 2, 2>>(Matrix.fromDiagonal(two));
expectType<Matrix<'c128', 2, 3>>(Matrix.fromParts(dynamic, a));
expectType<Vector<'f64', 1> | undefined>(Matrix.fromHomogeneous(two));
expectType<Matrix<'c64', 2, 2>>(Matrix.random(2, 2, { sample: () => i, dtype: 'c64' }));
expectError(matrix([[1, i]], 'f64'));
expectError(Matrix.axis(3, 3));
expectError(Matrix.fromColumnSlice(2, 2, [1, 2]));
expectError(Matrix.fromPartialDiagonal(2, 3, [1, 2, 3]));
expectError(Matrix.fromDiagonal(a));
expectError(Matrix.fromParts(a, two));
expectError(Matrix.fromFn(1, 1, () => i));
expectError(Matrix.random(2, 2, { seed: 1, sample: Math.random }));

expectType<Matrix<'f64', 2, 7>>(Matrix.hstack(a, two, a));
expectType<Matrix<'c128', 4, 3>>(Matrix.vstack([a, a.toComplex()]));
expectType<Matrix<'f64', 2, number>>(Matrix.hstack(dynamic, a));
expectType<Matrix<'f64', 2, 3>>(Matrix.fromColumns([two, two, a.column(0)]));
expectType<Matrix<'f64', number, 3>>(Matrix.fromRows([...a.rowIter()]));
expectError(Matrix.vstack(a, two));
expectError(Matrix.hstack(dynamic, a, a.transpose()));
expectError(Matrix.fromColumns([a]));

expectType<Matrix<'f32', 2, 2>>(Matrix.wrap(2, 2, new Float32Array(4)));
expectType<MatrixViewMut<'c128', 2, 1>>(Matrix.wrapStrided(2, 1, new Float64Array(4), 1, 1, 'c128'));
expectError(Matrix.wrap(2, 2, new Int32Array(4), 'f32'));
expectError(Matrix.wrap(1, 1, [1]));

export function generic<T extends FloatType, Z extends ComplexType, M extends Dim, N extends Dim>(
  p: Matrix<T, M, N>,
  v: Vector<T, M>,
  complexType: Z,
): Matrix<T, M, N>[] {
  expectType<Matrix<T, M, DimAdd<N, 1>>>(Matrix.hstack(p, v));
  expectType<Matrix<T, M, 2>>(Matrix.fromColumns([v, v]));
  expectType<Matrix<T, M, M>>(Matrix.fromDiagonal(v));
  vector([1, p.get(0)], p.dtype);
  vector([i], complexType);
  expectError(vector([i], p.dtype));
  const { nrows, ncols, dtype } = p;
  return [
    Matrix.wrap(nrows, ncols, p.asSlice(), dtype),
    Matrix.fromElement(nrows, ncols, p.get(0), dtype),
    Matrix.random(nrows, ncols, { dtype }),
  ];
}
