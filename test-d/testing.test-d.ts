import { Matrix } from 'conformable';
import type { AnyMatrix, Complex, Dim, DMatrix, DType, FloatType, MatrixView } from 'conformable';
import { assertMatrixEq, assertScalarEq, compareMatrices, toEqualMatrix } from 'conformable/testing';
import type { Comparator, MatrixMatchers } from 'conformable/testing';
import { expect as jestExpect } from 'expect';
import { expectError, expectType } from 'tsd';
import { expect } from 'vitest';

/* eslint-disable @typescript-eslint/no-empty-object-type -- merging is all that these interfaces do */
declare module 'vitest' {
  interface Matchers<T> extends MatrixMatchers<void, T> {}
  interface AsymmetricMatchersContaining extends MatrixMatchers {}
}
declare module 'expect' {
  interface Matchers<R, T> extends MatrixMatchers<R, T> {}
}

const a = Matrix.zeros(2, 3);
const whole = Matrix.zeros(2, 3, 'i32');
declare const dynamic: DMatrix;
declare const anything: AnyMatrix;
declare const view: MatrixView<'c128', 2, 3>;
declare const shared: Comparator;
declare const maybe: typeof a | undefined;

assertMatrixEq(a, view, { comp: 'float', eps: 1e-9, ulp: 2 });
assertMatrixEq(dynamic, a, shared);
assertMatrixEq(anything, anything, { comp: 'ulp', tol: 1 });
assertMatrixEq(whole, whole, { comp: 'abs', tol: 1 });
assertScalarEq(1, { re: 1, im: 0 }, { comp: 'ulp', tol: 1 }, 'f32');

const [mismatch] = compareMatrices(a, view).mismatches;
expectType<number>(mismatch.x);
expectType<Complex>(mismatch.y);

const mixedUp = { comp: 'abs', tol: 1, ulp: 2 } as const;
expectError(assertMatrixEq(a, a, mixedUp));
expectError(assertMatrixEq(a, Matrix.zeros(3, 2)));
expectError(assertMatrixEq(whole, whole, shared));

expect.extend({ toEqualMatrix });
expect(a).toEqualMatrix(view, { comp: 'norm', tol: 1e-9 });
expect(dynamic).not.toEqualMatrix(a);
expect(anything).toEqualMatrix(a, { comp: 'float' });
expect(maybe).toEqualMatrix(a);
expect(JSON.parse('0')).toEqualMatrix(whole);
expectType<Promise<void>>(expect(Promise.resolve(a)).resolves.toEqualMatrix(a));
expectError(expect(a).toEqualMatrix(Matrix.zeros(3, 2)));
expectError(expect(a).toEqualMatrix(Matrix.zeros(2, 3, 'f32')));
expectError(expect(a).toEqualMatrix([[1]]));
expectError(expect(whole).toEqualMatrix(whole, { comp: 'ulp', tol: 1 }));

jestExpect.extend({ toEqualMatrix });
jestExpect(a).toEqualMatrix(view, { comp: 'ulp', tol: 1 });
expectType<Promise<void>>(jestExpect(Promise.resolve(a)).resolves.toEqualMatrix(a));
expectError(jestExpect(a).toEqualMatrix(Matrix.zeros(3, 2)));
expectError(jestExpect(a).toEqualMatrix(a, { comp: 'abs', eps: 1 }));

export function generic<T extends FloatType, N extends Dim>(x: Matrix<T, N, N>, y: MatrixView<T, N, N>): void {
  assertMatrixEq(x, y, { comp: 'ulp', tol: 1 });
  assertMatrixEq(x, y, { comp: 'float' });
  assertMatrixEq(x, y, shared);
  expect(x).toEqualMatrix(y, { comp: 'ulp', tol: 1 });
  jestExpect(x).toEqualMatrix(y, { comp: 'float' });
}

export function anyEntries<T extends DType>(x: Matrix<T, 2, 2>): void {
  assertMatrixEq(x, x, { comp: 'abs', tol: 1 });
  expectError(assertMatrixEq(x, x, { comp: 'ulp', tol: 1 }));
}

expect({ a }).toEqual({ a: expect.not.toEqualMatrix(a, { comp: 'abs', tol: 1 }) });
expect({ a }).toEqual({ a: expect.toEqualMatrix(a) });
expectError(expect.not.toEqualMatrix([1, 2]));
