import { eigen, eigenvalues, eigenvectors, generalizedEigen, hessenberg, Matrix, qz, schur } from 'conformable';
import type { ComplexOf, Dim, Dynamic, FloatType, Qz, Vector } from 'conformable';
import { expectError, expectType } from 'tsd';

declare const n: number;
const two = Matrix.identity(2);
const dynamic = Matrix.zeros(n, n);

expectType<Qz<'f64', 2>>(qz(two, two));
expectType<Qz<'f64', 2>>(qz(dynamic, two.view(0, 0, 2, 2)));
expectType<Qz<'c128', 2>>(qz(two, dynamic.cast('c128')));
expectType<Vector<'f32', 2>>(generalizedEigen(two.cast('c64'), two.cast('c64')).beta);
expectType<Vector<'c64', 2>>(eigenvalues(two.cast('f32')));
expectType<Vector<'c128', 2>>(eigenvalues(dynamic, two));
expectType<Matrix<'c128', Dynamic, Dynamic>>(eigenvectors(dynamic));
expectType<Matrix<'c128', 3, 3>>(eigen(Matrix.zeros(n, 3)).leftEigenvectors);
expectType<Matrix<'f64', 2, 2>>(hessenberg(two).h);
expectType<Matrix<'f64', 2, 2>>(schur(two).reorder((value) => value.abs() < 1).q);
expectType<number>(qz(two, two).reorder((_, index) => index > 0).selectedCount);

expectError(qz(two, Matrix.identity(3)));
expectError(qz(dynamic, Matrix.zeros(2, 3)));
expectError(qz(Matrix.zeros(2, n), Matrix.zeros(n, 3)));
expectError(eigenvectors(Matrix.zeros(2, 3)));
expectError(schur(two.cast('i32')));
expectError((qz(two, two).q = two));

export function generic<T extends FloatType, M extends Dim, N extends Dim>(a: Matrix<T, N, N>, b: Matrix<T, M, M>) {
  expectType<Matrix<T, N, N>>(qz(a, a).z);
  expectType<Vector<ComplexOf<T>, N>>(eigenvalues(a));
  expectError(qz(a, b));
}
