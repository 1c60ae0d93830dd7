import { balance, eigen, eigenvalues, generalizedEigen, Matrix, polynomialEigen, qz } from 'conformable';
import type { Balanced, BalancedPencil, ComplexOf, Dim, DimMul, Dynamic, FloatType } from 'conformable';
import type { PolynomialEigen, RealOf, Vector } from 'conformable';
import { expectError, expectType } from 'tsd';

declare const n: number;
const three = Matrix.identity(3);
const dynamic = Matrix.zeros(n, n);

expectType<Balanced<'f64', 3>>(balance(three));
expectType<BalancedPencil<'c128', 3>>(balance(dynamic, three.toComplex()));
expectType<Vector<'f32', 3>>(balance(three.cast('c64')).rowScales);
expectError(balance(three).b);

expectType<Vector<'c128', 3>>(eigenvalues(three, three, { balance: false }));
expectType<Vector<'c128', 3>>(eigen(three, { balance: false }).eigenvalues);
expectError(generalizedEigen(three, three, { balance: 'no' }));
expectError(qz(three, three, { balance: true }));

expectType<PolynomialEigen<'f64', 3, 2>>(polynomialEigen([three, three, three]));
expectType<PolynomialEigen<'c128', 3, 2>>(polynomialEigen([dynamic, three.toComplex(), three.view(0, 0, 3, 3)]));
expectType<Matrix<'c128', 3, 9>>(polynomialEigen([three, three, three, three]).eigenvectors);
expectType<Matrix<'c128', 3, Dynamic>>(polynomialEigen([1, 2].map((x) => three.scale(x))).eigenvectors);
expectType<Vector<'f64', Dynamic>>(polynomialEigen([dynamic, dynamic]).beta);

export function generic<T extends FloatType, M extends Dim, N extends Dim>(a: Matrix<T, N, N>, b: Matrix<T, M, M>) {
  expectType<Matrix<T, N, N>>(balance(a, a).b);
  expectType<Vector<RealOf<T>, N>>(balance(a).columnScales);
  expectType<Matrix<ComplexOf<T>, N, DimMul<N, 2>>>(polynomialEigen([a, a, a]).eigenvectors);
  expectError(polynomialEigen([a, b]));
}
