import { Matrix, vector } from 'conformable';
import type { AnyMatrix, Complex, Dim, DType, Dynamic, FloatType, MatrixViewMut, Vector } from 'conformable';
import { expectError, expectType } from 'tsd';

declare const n: number;
const a = Matrix.zeros(2, 3);
const two = Matrix.identity(2);
const dynamic = Matrix.zeros(n, n);

expectType<Vector<'f64', 2>>(a.mul(vector([1, 2, 3])));
expectType<Matrix<'f64', 2, Dynamic>>(a.mul(dynamic));
expectType<Matrix<'c128', 2, 3>>(two.mul(a.cast('c128')));
expectType<Matrix<'c64', 2, 3>>(two.cast('c64').mul(a.cast('f32')));
expectType<Matrix<'f64', 3, 3>>(a.trMul(a));
expectType<Matrix<'f64', 3, 2>>(a.adMul(two));
expectType<Matrix<'f64', 4, 9>>(a.kronecker(a));
expectType<Matrix<'f64', Dynamic, Dynamic>>(a.kronecker(dynamic));
expectType<Matrix<'f64', 2, 3>>(two.mulTo(a, a));
expectType<MatrixViewMut<'f64', 2, 1>>(a.mulTo(vector([1, 2, 3]), two.columnMut(0)));
expectType<Matrix<'f64', 2, 2>>(Matrix.zeros(2, n).pow(3));
expectError(a.mul(a));
expectError(a.trMul(a.transpose()));
expectError(a.adMulTo(a, two));
expectError(two.mulTo(two, two.view(0, 0, 2, 2)));
expectError(a.pow(2));

expectType<Matrix<'f64', 2, 3>>(two.solve(a));
expectType<Matrix<'c128', 2, 3>>(dynamic.solve(a.cast('c128')));
expectType<Matrix<'f64', 2, 2> | undefined>(two.tryInverse());
expectType<number>(two.determinant());
expectType<Complex>(two.cast('c64').determinant());
expectError(a.inverse());
expectError(two.solve(a.transpose()));
expectError(two.cast('i32').determinant());

export function generic<T extends FloatType, M extends Dim, N extends Dim>(x: Matrix<T, M, N>, out: Matrix<T, N, N>) {
  expectType<Matrix<T, N, N>>(x.adMulTo(x, out));
  expectType<Matrix<T, N, M>>(out.solve(x.adjoint()));
  expectError(x.mulTo(x.adjoint(), out));
  expectError(out.solve(x));
}

// An open call infers the whole of DType and asks for a matrix. An operand that infers the same is still refused.
declare const unsettled: Matrix<DType>;
declare const oneOfFive: { [T in DType]: Matrix<T> }[DType];
declare const anything: AnyMatrix;
expectError(dynamic.mul(unsettled));
expectError(dynamic.add(oneOfFive));
expectError(dynamic.mulTo(dynamic, unsettled));
expectError(Matrix.hstack(dynamic, unsettled));
expectError(dynamic.mul(undefined));
unsettled.mul(unsettled);
unsettled.addMut(unsettled);
unsettled.solveLowerTriangularMut(unsettled);
dynamic.mul(anything);
export function withUnsettled<T extends FloatType>(x: Matrix<T>) {
  expectError(x.mul(unsettled));
  expectError(x.addMut(unsettled));
  expectError(x.mul([[1]]));
}

// A bound method keeps its type parameters.
const x = vector([1, 2]);
expectType<Vector<'f64', 2>[]>([x, x].map(x.add.bind(x)));
expectType<Matrix<'f64', Dynamic, 1>[]>([x, x].map(two.mul.bind(two)));

// A size from a generic call is inferred as a number.
declare function setting<X = number>(key: string): X;
expectType<Matrix<'f64', Dynamic, 2>>(Matrix.zeros(setting('rows'), 2));
expectType<Matrix<'f64', Dynamic, Dynamic>>(dynamic.rows(0, setting('rows')).clone());
