import { cholesky, colPivQr, dim, expm, fullPivLu, leastSquares, lu, Matrix, qr, tryCholesky } from 'conformable';
import type {
  Cholesky,
  Complex,
  Dim,
  Dynamic,
  FloatType,
  Lu,
  Named,
  Qr,
  Scalar,
  SquareMatrix,
  Vector,
} from 'conformable';
import { expectError, expectType } from 'tsd';

declare const tall: Matrix<'f64', 5, 3>;
declare const wide: Matrix<'c64', 2, 4>;
declare const square: Matrix<'f32', 3, 3>;
declare const dynamic: Matrix;
declare const flag: boolean;

expectType<Lu<'f64', 5, 3>>(lu(tall));
expectType<Matrix<'f64', 5, 3>>(lu(tall).l);
expectType<Matrix<'f64', 3, 3>>(lu(tall).u);
expectType<Matrix<'f64', 5, 5>>(lu(tall).p);
expectType<Matrix<'c64', 2, 2>>(fullPivLu(wide).l);
expectType<Matrix<'c64', 4, 4>>(fullPivLu(wide).q);
expectType<number>(fullPivLu(wide).rank({ tolerance: 1e-3 }));
expectType<number>(lu(square).determinant());
expectType<Complex>(lu(square.cast('c128')).determinant());
expectType<Matrix<'c64', 3, 2>>(lu(square).solve(Matrix.zeros(3, 2, 'c64')));
expectType<Matrix<'f64', 5, 3>>(lu(dynamic).solve(tall));
expectError(lu(tall).inverse());
expectError((lu(square).l = square));

const { solve, inverse } = lu(square);
expectType<Matrix<'f32', 3, 3>>(solve(inverse()));

expectType<Qr<'f64', 5, 3>>(qr(tall));
expectType<Matrix<'f64', 5, 3>>(qr(tall).q);
expectType<Matrix<'f64', 3, 3>>(qr(tall, { full: false }).r);
expectType<Matrix<'f64', 5, 5>>(qr(tall, { full: true }).q);
expectType<Matrix<'f64', 5, 3>>(qr(tall, { full: true }).r);
expectType<Matrix<'f64', 5, Dynamic>>(qr(tall, { full: flag }).q);
expectType<Matrix<'f64', Dynamic, 3>>(colPivQr(tall, { full: flag }).r);
expectType<Matrix<'c64', 2, 4>>(colPivQr(wide).r);
expectType<Matrix<'c64', 4, 4>>(colPivQr(wide).p);
expectType<Vector<'f64', 3>>(qr(tall).solve(Matrix.zeros(5, 1)));
expectError(qr(tall).p);

expectType<Cholesky<'f32', 3>>(cholesky(square));
expectType<Cholesky<'f32', 3> | undefined>(tryCholesky(square));
expectType<Matrix<'f64', 3, 3>>(cholesky(Matrix.zeros(3, dynamic.ncols)).l);
expectType<number>(cholesky(square.cast('c64')).determinant());

const design = Matrix.zeros(dim('samples', 9), dim('features', 2));
expectType<Vector<'f64', Named<'features'>>>(leastSquares(design, Matrix.zeros(design.nrows, 1)));
expectType<Matrix<'c64', 4, 7>>(leastSquares(wide, Matrix.zeros(2, 7, 'f32')));
expectType<Matrix<'f32', 3, 3>>(expm(square));
expectType<Matrix<'f64', 2, 2>>(expm(tall.view(0, 0, 2, 2)));

export function solveEveryWay<T extends FloatType, N extends Dim>(
  a: SquareMatrix<T, N>,
  b: Vector<T, N>,
): Vector<T, N>[] {
  const { l, u } = lu(a);
  const { q, r } = qr(a);
  return [
    lu(a).solve(b),
    fullPivLu(a).inverse().mul(b),
    l.mul(u).mul(b),
    q.mul(r).mul(b),
    colPivQr(a).solve(b),
    cholesky(a).solve(b),
    expm(a).mul(b),
  ];
}

export function determinant<T extends FloatType, N extends Dim>(a: SquareMatrix<T, N>): Scalar<T> {
  return lu(a).determinant();
}

export function fit<T extends FloatType, M extends Dim, N extends Dim>(
  a: Matrix<T, M, N>,
  b: Vector<T, M>,
): Vector<T, N> {
  expectError(leastSquares(a.transpose(), b));
  return leastSquares(a, b);
}
