import { correlation, covariance, fit, Matrix, operatorNorm, polar, standardDeviations, vector } from 'conformable';
import type { Dim, Dynamic, FitOptions, FloatType, MatrixView, RealOf, RealType, RowVector, Vector } from 'conformable';
import { expectError, expectType } from 'tsd';

declare const n: number;
const design = Matrix.zeros(4, 3);
const observed = Matrix.zeros(4, 2, 'c128');
const table = Matrix.zeros(n, 3, 'c64');

expectType<Matrix<'c128', 3, 2>>(fit(design, observed).solution);
expectType<Matrix<'c128', 4, 2>>(fit(Matrix.zeros(n, 3), observed).residuals);
expectType<number>(fit(design, observed, { tolerance: 1e-9, scaleColumns: false }).rank);

// Weights are a list or a real vector of any precision, whose size may be known only at run time.
fit(design, observed, { weights: [1, 2, 3, 4] });
fit(design, observed, { weights: new Float32Array(4) });
fit(design, observed, { weights: vector([1, 2, 3, 4], 'i32') });
fit(design, observed, { weights: design.column(0) });
fit(design, observed, { weights: Matrix.zeros(n, 1) });
fit(design, observed, { weights: undefined });
expectType<Matrix<'c64', Dynamic, 3>>(fit(table, table, { weights: vector([1, 2]) }).residuals);
expectError(fit(design, observed, { weights: design }));
declare const options: FitOptions;
fit(design, observed, options);

expectType<Matrix<'f64', 4, 3>>(polar(design).u);
expectType<Matrix<'c64', 3, 3>>(polar(table).p);
expectType<number>(operatorNorm(table, Infinity));
expectError(operatorNorm(table));

expectType<Matrix<'c64', 3, 3>>(covariance(table, { ddof: 0 }));
expectType<Matrix<'c64', 3, 3>>(correlation(table));
expectType<RowVector<'f32', 3>>(standardDeviations(table));

export function generic<T extends FloatType, M extends Dim, N extends Dim>(
  a: MatrixView<T, M, N>,
  b: Vector<T, M>,
  weights: Vector<RealOf<T>, M>,
  tooFew: Vector<RealOf<T>, N>,
) {
  expectType<Vector<T, N>>(fit(a, b).solution);
  expectType<Vector<T, M>>(fit(a, b, { weights }).residuals);
  expectError(fit(a, b, { weights: tooFew }));
  const { u, p } = polar(a);
  expectType<Matrix<T, M, N>>(u.mul(p));
  expectType<number>(operatorNorm(a, 2));
  expectType<Matrix<T, N, N>>(covariance(a).sub(correlation(a)));
  expectType<RowVector<RealOf<T>, N>>(standardDeviations(a));
}

export function real<T extends RealType, M extends Dim, N extends Dim>(a: Matrix<T, M, N>, b: Vector<T, M>) {
  expectType<Vector<T, N>>(fit(a, b, { weights: b }).solution);
}
