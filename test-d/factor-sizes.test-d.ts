import { cholesky, type Dim, type DimAdd, expm, lu, type Matrix, qz } from 'conformable';
import { expectType } from 'tsd';

// Sizes that agree by a law give the first of them.
export function lawful<N extends Dim, M extends Dim>(x: Matrix<'f64', DimAdd<N, M>, DimAdd<M, N>>) {
  type Result = Matrix<'f64', DimAdd<N, M>, DimAdd<N, M>>;
  expectType<Result>(expm(x));
  expectType<Result>(cholesky(x).l);
  expectType<Result>(lu(x).solve(x.transpose()));
  expectType<Result>(qz(x, x.transpose()).q);
}
