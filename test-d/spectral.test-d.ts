import {
  bidiagonalize,
  conditionNumber,
  generalizedSymmetricEigen,
  Matrix,
  nullSpace,
  pseudoInverse,
  rank,
  singularValues,
  svd,
  symmetricEigen,
  symmetricEigenvalues,
  symmetricTridiagonalize,
} from 'conformable';
import type { Dim, Dynamic, FloatType, MatrixView, RealOf, Vector } from 'conformable';
import { expectError, expectType } from 'tsd';

declare const n: number;
declare const flag: boolean;
const tall = Matrix.zeros(4, 3, 'c64');
const wide = Matrix.zeros(2, 5);
const three = Matrix.identity(3);

// Thin, full, and not known until run time.
expectType<Matrix<'c64', 4, 3>>(svd(tall).u);
expectType<Matrix<'c64', 4, 3>>(svd(tall, { maxIterations: 50 }).u);
expectType<Matrix<'c64', 4, 3>>(svd(tall, { full: false }).u);
expectType<Matrix<'c64', 4, 4>>(svd(tall, { full: true }).u);
expectType<Matrix<'c64', 4, Dynamic>>(svd(tall, { full: flag }).u);
expectType<Matrix<'f64', 2, 5>>(svd(wide).vh);
expectType<Matrix<'f64', 5, 5>>(svd(wide, { full: true }).vh);
expectType<Vector<'f32', 3>>(svd(tall, { full: true }).singularValues);
expectType<Vector<'f64', Dynamic>>(singularValues(Matrix.zeros(n, 3)));
expectType<Matrix<'c64', 3, 3>>(bidiagonalize(tall).b);
expectType<Matrix<'c64', 4, 3>>(bidiagonalize(tall, { full: true }).b);
expectType<Vector<'f32', 2>>(bidiagonalize(tall).offDiagonal);
expectError((svd(tall).u = tall));

expectType<Matrix<'f64', 5, 2>>(pseudoInverse(wide, { tolerance: 1e-9 }));
expectType<Matrix<'f64', 5, Dynamic>>(nullSpace(wide.rows(0, 1)));
expectType<number>(rank(tall) + conditionNumber(wide));

// The known size wins, and real mixes with complex.
expectType<Matrix<'f64', 3, 3>>(symmetricEigen(Matrix.zeros(n, 3)).eigenvectors);
expectType<Vector<'f32', 3>>(symmetricEigenvalues(Matrix.zeros(3, 3, 'c64')));
expectType<Vector<'f64', 2>>(symmetricTridiagonalize(three).offDiagonal);
expectType<Matrix<'c128', 3, 3>>(generalizedSymmetricEigen(Matrix.zeros(n, n, 'c128'), three).eigenvectors);
expectType<Vector<'f64', 3>>(generalizedSymmetricEigen(three, Matrix.zeros(3, 3, 'c128')).eigenvalues);

export function generic<T extends FloatType, M extends Dim, N extends Dim>(a: MatrixView<T, M, N>, s: Matrix<T, N, N>) {
  const { u, vh } = svd(a);
  expectType<Matrix<T, M, N>>(u.mul(vh));
  expectType<Matrix<T, M, M>>(svd(a, { full: true }).u);
  expectType<Matrix<T, N, M>>(pseudoInverse(a));
  expectType<Vector<RealOf<T>, N>>(singularValues(s));
  expectType<Vector<RealOf<T>, N>>(symmetricEigen(s).eigenvalues);
  expectType<Matrix<T, N, N>>(generalizedSymmetricEigen(s, s).eigenvectors);
  expectError(symmetricEigen(a));
}
