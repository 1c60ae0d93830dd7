import { dim } from 'conformable';
import type { Complex, Dim, Dynamic, FloatType, Matrix, Named } from 'conformable';
import {
  complexNumbers,
  conditionedMatrices,
  matrices,
  orthogonalMatrices,
  positiveDefiniteMatrices,
  squareMatrices,
  symmetricMatrices,
  vectors,
} from 'conformable/arbitraries';
import fc, { type Arbitrary } from 'fast-check';
import { expectError, expectType } from 'tsd';

const range = { min: 2, max: 5 };

expectType<Arbitrary<Complex>>(complexNumbers(fc.double()));
expectType<Arbitrary<Matrix<'f64', 2, 3>>>(matrices(2, 3));
expectType<Arbitrary<Matrix<'c64', Dynamic, 3>>>(matrices(range, 3, { dtype: 'c64', entries: complexNumbers() }));
expectType<Arbitrary<Matrix<'i32', Named<'samples'>, 1>>>(vectors(dim('samples', 4), { dtype: 'i32' }));
expectType<Arbitrary<Matrix<'f64', Dynamic, Dynamic>>>(squareMatrices({ min: 1, max: 3 }));
expectType<Arbitrary<Matrix<'f64', 3, 3>>>(symmetricMatrices(3, { entries: fc.integer() }));
expectType<Arbitrary<Matrix<'c128', 3, 3>>>(orthogonalMatrices(3, { dtype: 'c128' }));
expectType<Arbitrary<Matrix<'f32', 3, 3>>>(positiveDefiniteMatrices(3, { dtype: 'f32', condition: 10 }));
expectType<Arbitrary<Matrix<'f64', 4, 2>>>(conditionedMatrices(4, 2, { condition: 10 }));

fc.property(matrices(2, 3), vectors(3), matrices(range, 3), (a, x, b) => {
  expectType<Matrix<'f64', 2, 1>>(a.mul(x));
  expectType<Matrix<'f64', Dynamic, 1>>(b.mul(x));
  expectError(x.mul(a));
});

expectError(matrices(2, 2, { entries: complexNumbers() }));
expectError(conditionedMatrices(2, 2, {}));

// Neither a size nor an entry type can be claimed by annotating the result.
declare function use(arbitrary: Arbitrary<Matrix<'f32', 3, 3>>): void;
expectError(use(squareMatrices(3)));
expectError(use(squareMatrices(range, { dtype: 'f32' })));

export function generic<T extends FloatType, N extends Dim>(n: N, dtype: T): Arbitrary<Matrix<T, N, N>> {
  return fc.oneof(matrices(n, n, { dtype }), orthogonalMatrices(n, { dtype }));
}
