import { dim, Matrix, matrix } from 'conformable';
import type {
  AnyMatrix,
  ComplexOf,
  Dim,
  DimAdd,
  DimMin,
  DimMul,
  DimSub,
  Dynamic,
  FloatType,
  Named,
  RealOf,
} from 'conformable';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

declare function of<X>(): X;
declare const n: number;

expectType<5>(of<DimAdd<2, 3>>());
expectType<1000>(of<DimAdd<999, 1>>());
expectType<7>(of<DimAdd<0, 7>>());
expectType<3>(of<DimSub<5, 2>>());
expectType<999>(of<DimSub<1000, 1>>());
expectType<0>(of<DimSub<12, 12>>());
expectType<0>(of<DimMul<0, 120>>());
expectType<0>(of<DimMul<120, 0>>());
expectType<998001>(of<DimMul<999, 999>>());
expectType<1048576>(of<DimMul<1024, 1024>>());
expectType<9>(of<DimMin<9, 10>>());
expectType<99>(of<DimMin<100, 99>>());
expectType<0>(of<DimMin<0, 1>>());

// What cannot be known is Dynamic, never a wrong literal.
expectType<Dynamic>(of<DimSub<2, 3>>());
expectType<Dynamic>(of<DimSub<9, 100>>());
expectType<Dynamic>(of<DimAdd<2 | 3, 1>>());
expectType<Dynamic>(of<DimMul<2, 2 | 30>>());
expectType<Dynamic>(of<DimMin<2 | 30, 5>>());
expectType<Dynamic>(of<DimMul<1.5, 2>>());
expectType<Dynamic>(of<DimAdd<-1, 2>>());
expectType<Dynamic>(of<DimAdd<1e21, 2>>());
expectType<Dynamic>(of<DimAdd<Dynamic, 2>>());
expectType<Dynamic>(of<DimAdd<Named<'samples'>, 2>>());
expectType<Named<'samples'>>(of<DimMul<Named<'samples'>, 1>>());
expectType<Named<'samples'>>(of<DimMin<Named<'samples'>, Named<'samples'>>>());
expectError(Matrix.zeros(1.5, 2));
expectError(Matrix.zeros(2, -1));

// The known size wins, on either side.
const a = matrix([[1, 2, 3]]);
const dynamic = Matrix.zeros(n, n);
const named = Matrix.zeros(dim('samples', n), 3);
expectType<Matrix<'f64', 1, 3>>(dynamic.add(a));
expectType<Matrix<'f64', 1, 3>>(a.add(dynamic));
expectType<Matrix<'f64', Named<'samples'>, 3>>(dynamic.add(named));
expectError(named.add(a));
expectError(named.add(Matrix.zeros(dim('features', n), 3)));

// Types and sizes are invariant; AnyMatrix takes them all.
expectNotAssignable<Matrix<'f64', Dynamic, Dynamic>>(a);
expectNotAssignable<Matrix<'f64', 1, 3>>(dynamic);
expectNotAssignable<Matrix<'f32', 1, 3>>(a);
expectAssignable<AnyMatrix<'f64'>>(named);
expectAssignable<AnyMatrix>(a.cast('c64'));
expectNotAssignable<AnyMatrix<'f32'>>(a);

export function generic<T extends FloatType, M extends Dim, N extends Dim>(
  x: Matrix<T, M, N>,
  loose: Matrix<T, Dynamic, Dynamic>,
  real: Matrix<RealOf<T>, N, N>,
  complex: Matrix<ComplexOf<T>, N, N>,
) {
  expectType<Matrix<T, N, N>>(x.transpose().mul(x).inverse());
  expectAssignable<Matrix<T, M, N>>(x.add(loose));
  expectAssignable<Matrix<T, M, N>>(loose.add(x));
  expectType<Matrix<T, M, N>>(x.mul(real));
  expectType<Matrix<T, N, M>>(real.mul(x.transpose()));
  expectType<Matrix<ComplexOf<T>, M, N>>(x.mul(complex).mul(real).sub(x));
  expectType<Matrix<ComplexOf<T>, N, N>>(real.mulTo(real.add(complex), complex));
  expectError(complex.mulTo(complex, real));
  x.set(0, 0, x.get(1, 1));
  expectType<Matrix<T, M, Dynamic>>(x.mul(loose));
  expectType<Matrix<T, Dynamic, N>>(loose.mul(x));
  x.set(0, 0, 1);
  expectError(x.mul(x));
  expectError(x.add(x.transpose()));
  expectError(x.inverse());
  expectError(x.mul(x.transpose().cast('f32')));
}

// A size that waits on type parameters takes any index, and any shape that might have as many entries.
export function derived<M extends Dim, N extends Dim>(a: Matrix<'f64', M, N>) {
  const big = a.kronecker(a);
  expectType<Matrix<'f64', DimMul<M, M>, DimMul<N, N>>>(big);
  expectType<number>(big.get(3) + big.get(1, 2) + Matrix.vstack(a, a).get(4, 0) + a.diagonal().get(2));
  expectType<Matrix<'f64', M, N>>(big.view(0, 0, a.nrows, a.ncols).clone());
  expectType<Matrix<'f64', M, N>>(a.reshape(a.size, 1).reshape(a.nrows, a.ncols));
  expectType<Matrix<'f64', DimMul<M, M>, 2>>(Matrix.zeros(big.nrows, 2));
  expectError(big.get(-1));
  expectError(big.mul(big));
}

declare const either: Matrix<'f64', 3, 3> | number[];
expectType<number>(Matrix.isMatrix(either) ? either.trace() : either.length);
