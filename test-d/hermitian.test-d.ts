import { cholesky, ldl, lu, Matrix, vector } from 'conformable';
import type { Cholesky, Complex, Dim, FloatType, Ldl, Scalar } from 'conformable';
import { expectType } from 'tsd';

const real = Matrix.identity(3, 'f32');
const hermitian = Matrix.identity(3, 'c64');
const v = vector([1, 2, 3], 'f32');

expectType<Ldl<'f32', 3>>(ldl(real));
expectType<Matrix<'c64', 3, 3>>(ldl(hermitian).d);
expectType<Matrix<'c64', 3, 1>>(ldl(hermitian).solve(v));
expectType<number>(ldl(real).inertia().negative);

expectType<Cholesky<'f32', 3>>(cholesky(real).rankOneUpdate(v, -1));
expectType<Cholesky<'c64', 3>>(cholesky(hermitian).rankOneUpdate(real.column(0), 1));

expectType<number>(lu(real).signedLogDeterminant().sign);
expectType<Complex>(lu(hermitian).signedLogDeterminant().sign);

export function generic<T extends FloatType, N extends Dim>(a: Matrix<T, N, N>, x: Matrix<T, N, 1>): Scalar<T> {
  const solution: Matrix<T, N, 1> = ldl(a).solve(x);
  const root: Matrix<T, N, N> = cholesky(a).rankOneUpdate(solution, 2).l;
  return lu(root).signedLogDeterminant().sign;
}
