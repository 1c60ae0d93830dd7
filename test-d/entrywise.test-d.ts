import { complex, Matrix, rowVector, vector } from 'conformable';
import type { Complex, ComplexOf, Dim, FloatType, MatrixViewMut, RealOf, RowVector, Vector } from 'conformable';
import { expectError, expectType } from 'tsd';

declare const n: number;
const [a, two, dynamic] = [Matrix.zeros(2, 3), vector([1, 2]), Matrix.zeros(n, n)];
const [z, whole] = [a.toComplex(), a.cast('i32')];

expectType<Matrix<'c128', 2, 3>>(dynamic.componentDiv(z));
expectType<Matrix<'f64', 2, 3>>(a.scale(2));
expectType<Matrix<'c128', 2, 3>>(a.scale(complex(0, 1)));
expectType<Matrix<'c64', 2, 3>>(a.cast('f32').addScalar({ re: 0, im: 1 }));
expectType<MatrixViewMut<'c128', 2, 1>>(two.addTo(two, z.columnMut(0)));
z.cmpy(complex(0, 1), a, dynamic, 0);
expectError(a.componentMul(two));
expectError(a.addMut(z));
expectError(a.scaleMut(complex(0, 1)));
expectError(whole.scale(complex(0, 1)));
expectError(a.subTo(z, a));
expectError(a.cdpy(1, a, two, 0));

expectType<Matrix<'f64', 2, 3>>(z.arg());
expectType<Matrix<'i32', 2, 3>>(whole.abs());
expectType<Matrix<'c128', 3, 2>>(a.transposeTo(z.adjoint()));
expectType<Matrix<'f64', 2, 2>>(Matrix.zeros(2, n).hermitianPart());
expectError(a.transposeTo(a));
expectError(a.adjointMut());
expectError(a.symmetricPart());

expectType<Complex[]>([...z]);
expectType<Matrix<'f64', 2, 3>>(z.map((x) => x.abs(), 'f64'));
expectType<Matrix<'f64', 2, 3>>(dynamic.zipMap(z, (x, y) => x + y.re));
expectType<Vector<'f64', 2>>(a.mapDiagonal(Math.abs));
expectType<string>(a.zipFold(whole, '', (text, x, y) => text + x + y));
expectType<RowVector<'f64', 3>>(z.compressRows((column) => column.norm(), 'f64'));
expectType<Vector<'f64', 2>>(dynamic.compressColumns(two, (sum, column) => sum.addMut(column)));
expectError(a.map((x) => complex(x)));
expectError(dynamic.zipZipMap(a, two, (x) => x));

expectType<Complex>(z.mean());
expectType<RowVector<'i32', 3>>(whole.rowSum());
expectType<Vector<'c128', 3>>(z.rowMeanTr());
expectType<Vector<'f64', 2>>(z.columnVariance());
expectError(whole.variance());
expectError(a.trace());

expectType<[index: number, value: number]>(rowVector([1, 2]).argmax());
expectType<number>(dynamic.imax());
expectType<number>(z.amax());
expectError(z.min());
expectError(a.icamax());

expectType<Matrix<'f64', 2, 3> | undefined>(a.tryNormalize());
expectType<number>(a.applyMetricDistance(z, (difference) => difference.get(1, 2).abs()));
expectType<number>(a.lpNorm(1.5) + a.lpNorm(Infinity) + a.lpNorm(n));
expectError(a.lpNorm(0));
expectError(a.applyNorm('manhattan'));
expectType<boolean>(a.equals(z) && a.relativeEq(dynamic));
expectError(a.equals(two));
expectError(a.isSpecialOrthogonal());

export function generic<T extends FloatType, M extends Dim, N extends Dim>(
  p: Matrix<T, M, N>,
  v: Vector<T, M>,
  r: RowVector<T, N>,
): number {
  expectType<Matrix<T, M, N>>(p.scale(2).unscale(p.sum()).componentMul(p).normalize());
  expectType<Matrix<ComplexOf<T>, M, N>>(p.scale(complex(0, 1)));
  expectType<RowVector<RealOf<T>, N>>(p.rowVariance());
  p.addMut(p.map((x) => x));
  p.cmpy(1, p, p.real(), 0);
  p.transposeTo(p.adjoint());
  expectError(p.addMut(p.transpose()));
  expectError(p.iamax());
  expectError(p.max());
  return v.iamax() + r.iamax() + p.abs().max();
}
