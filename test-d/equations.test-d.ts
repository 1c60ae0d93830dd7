import { logm, Matrix, solveLyapunov, solveRiccati, solveSylvester, sqrtm } from 'conformable';
import type { ComplexOf, Dim, Dynamic, FloatType, RiccatiSolution, Vector } from 'conformable';
import { expectError, expectType } from 'tsd';

declare const n: number;
const [one, two, three] = [Matrix.identity(1), Matrix.identity(2), Matrix.identity(3)];
const wide = Matrix.zeros(2, 3);
const dynamic = Matrix.zeros(n, n);

expectType<Matrix<'f64', 2, 3>>(solveSylvester(two, three, wide));
expectType<Matrix<'f64', 2, 3>>(solveSylvester(dynamic, dynamic, wide.view(0, 0, 2, 3)));
expectType<Matrix<'c128', 2, Dynamic>>(solveSylvester(two, dynamic.toComplex(), dynamic));
expectType<Matrix<'c128', 2, 3>>(solveSylvester(two, three, wide.toComplex()));
expectType<Matrix<'f32', 2, 2>>(solveLyapunov(two.cast('f32'), dynamic.cast('f32'), { discrete: true }));
expectType<RiccatiSolution<'f64', 2, 3>>(solveRiccati(two, wide, two, three));
expectType<RiccatiSolution<'c128', 2, 1>>(solveRiccati(dynamic, dynamic, two, one.toComplex(), { discrete: n > 0 }));
expectType<Matrix<'f64', 3, 2>>(solveRiccati(two, wide, two, three).gain);
expectType<RiccatiSolution<'c128', 2, 3>>(solveRiccati(two.toComplex(), wide, two, three, { cross: wide }));
expectType<RiccatiSolution<'f64', 2, 3>>(solveRiccati(two, wide, two, three, { cross: dynamic, discrete: true }));
expectType<Matrix<'c64', 2, 2>>(sqrtm(two.cast('c64')));
expectType<Matrix<'f64', 3, 3>>(logm(Matrix.zeros(n, 3)));

expectError(solveSylvester(three, two, wide));
expectError(solveLyapunov(two, two, true));
expectError(solveRiccati(two, wide, two, two));

export function generic<T extends FloatType, N extends Dim, M extends Dim>(
  a: Matrix<T, N, N>,
  b: Matrix<T, N, M>,
  r: Matrix<T, M, M>,
) {
  expectType<Matrix<T, N, M>>(solveSylvester(a, r, b));
  expectType<Matrix<T, N, N>>(solveLyapunov(a, b.mul(b.adjoint())));
  expectType<Matrix<T, N, N>>(logm(sqrtm(a)));
  const { gain, eigenvalues } = solveRiccati(a, b, a, r);
  expectType<Matrix<T, N, N>>(a.sub(b.mul(gain)));
  expectType<Matrix<T, M, N>>(solveRiccati(a, b, a, r, { cross: b }).gain);
  expectType<Vector<ComplexOf<T>, N>>(eigenvalues);
  expectType<Matrix<ComplexOf<T>, N, M>>(solveSylvester(a.toComplex(), r, b));
  expectError(solveSylvester(r, a, b));
  expectError(solveRiccati(a, b, r, a));
}
