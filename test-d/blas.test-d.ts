import { complex, dim, Matrix, rowVector, vector } from 'conformable';
import type { Complex, Dim, FloatType, MatrixView, MatrixViewMut, Scalar, Vector } from 'conformable';
import { expectError, expectType } from 'tsd';

declare const n: number;
const [a, square, dynamic] = [Matrix.zeros(2, 3), Matrix.identity(2), Matrix.zeros(n, n)];
const [two, three] = [vector([1, 2]), vector([1, 2, 3])];

expectType<number>(two.dot(two));
expectType<number>(a.dot(dynamic));
expectType<Complex>(two.dotc(two.cast('c128')));
expectType<number>(two.trDot(rowVector([1, 2])));
expectError(two.dot(three));
expectError(two.trDot(two));

two.axpy(2, a.column(0));
a.columnMut(0).axpy(2, two, 0);
two.cast('c128').axpy(complex(0, 1), two);
expectError(two.axpy(2, three));
expectError(two.axpy(2, two.cast('c128')));
expectError(a.column(0).axpy(2, two));

two.gemv(1, a, three, 0);
two.gemv(1, dynamic, dynamic, 0);
three.gemvTr(1, a, two, 0);
three.gemvAd(1, a, two, 0);
two.sygemv(1, square, two, 0);
two.hegemv(1, dynamic, two, 0);
expectError(two.gemv(1, a, two, 0));
expectError(two.gemvTr(1, a, two, 0));
expectError(three.gemvAd(1, a, three, 0));
expectError(two.sygemv(1, a, three, 0));
expectError(two.hegemv(1, Matrix.zeros(n, 3), three, 0));

a.ger(1, two, three, 0);
a.cast('c128').gerc(1, two, three.cast('c128'), 0);
square.syger(1, two, two, 0);
dynamic.hegerc(1, two, two, 0);
expectError(a.ger(1, three, two, 0));
expectError(a.gerc(1, a, three, 0));
expectError(a.syger(1, two, three, 0));
expectError(square.hegerc(1, three, three, 0));

a.gemm(1, square, a, 0);
a.gemmTr(1, square, a, 0);
three.gemmAd(1, a, two, 0);
square.quadform(1, Matrix.identity(3), a.transpose(), 0);
square.quadformTr(1, a, Matrix.identity(3), 0);
expectError(a.gemm(1, a, square, 0));
expectError(square.gemmTr(1, a, a, 0));
expectError(square.gemmAd(1, a, three, 0));
expectError(square.quadform(1, square, a, 0));
expectError(square.quadformTr(1, a, square, 0));

const design = Matrix.zeros(dim('samples', n), dim('features', n));
const gram = Matrix.zeros(design.ncols, design.ncols);
gram.gemmTr(1, design, design, 0);
expectError(gram.gemm(1, design, design.transpose(), 0));

export function generic<T extends FloatType, M extends Dim, N extends Dim>(
  h: MatrixView<T, M, N>,
  p: MatrixViewMut<T, N, N>,
  s: Matrix<T, M, M>,
  x: Vector<T, N>,
  y: Vector<T, M>,
) {
  expectType<Scalar<T>>(x.dotc(x));
  x.axpy(x.dot(x), x, 1);
  y.gemv(1, h, x, 0);
  x.gemvAd(1, h, y, 0);
  x.hegemv(1, p, x, 0);
  p.syger(1, x, x, 1);
  p.gemmTr(1, h, h, 0);
  p.quadform(1, s, h, 0);
  s.quadformTr(1, h, p, 1);
  expectError(x.gemv(1, h, y, 0));
  expectError(p.quadformTr(1, h, p, 1));
}
