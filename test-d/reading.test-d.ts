import type { StandardSchemaV1 } from '@standard-schema/spec';
import {
  type Complex,
  type Dim,
  dim,
  type DMatrix,
  type FloatType,
  Matrix,
  type MatrixSchema,
  matrixSchema,
  type Named,
  type ReadOptions,
  type StoredMatrix,
} from 'conformable';
import { readMatrixMarket, readNpy, writeMatrixMarket, writeNpy } from 'conformable/io';
import { expectAssignable, expectError, expectType } from 'tsd';

type AnyLoaded = DMatrix<'f64'> | DMatrix<'f32'> | DMatrix<'c128'> | DMatrix<'c64'> | DMatrix<'i32'>;
declare const bytes: Uint8Array;
declare const maybe: boolean;
declare const someOptions: ReadOptions | undefined;

// With no options the result is a union, which can be used as it is or narrowed.
const market = readMatrixMarket('');
const npy = readNpy(bytes);
expectType<DMatrix<'f64'> | DMatrix<'c128'>>(market);
expectType<AnyLoaded>(npy);
expectType<AnyLoaded>(Matrix.fromJSON(null));
expectType<DMatrix<'c128'>>(npy.cast('c128'));
expectType<DMatrix>(market.cast('f64'));
expectType<DMatrix>(npy.cast('f64'));
expectType<number>(npy.nrows);
expectType<number[][] | Complex[][]>(market.toArray());
if (npy.dtype === 'c64') expectType<DMatrix<'c64'>>(npy);
expectType<string>(writeMatrixMarket(npy, { format: 'coordinate' }));
expectType<Uint8Array<ArrayBuffer>>(writeNpy(market));

// What the options check shows in the result.
expectType<Matrix<'f64', 3, 3>>(readNpy(bytes, { shape: [3, 3], dtype: 'f64' }));
expectType<Matrix<'f32', number, 3>>(readMatrixMarket(bytes, { shape: [null, 3], dtype: 'f32' }));
expectType<Matrix<'f64', 2, 1> | Matrix<'c128', 2, 1>>(readMatrixMarket('', { shape: [2, 1] }));
expectType<Matrix<'i32', Named<'n'>, 1>>(Matrix.fromJSON(null, { shape: [dim('n', 4), 1], dtype: 'i32' }));
expectType<StoredMatrix<'f32', 2, 3>>(Matrix.zeros(2, 3, 'f32').toJSON());

export function generic<T extends FloatType, N extends Dim>(dtype: T, n: N): [Matrix<T, N, N>, MatrixSchema<T, N, 1>] {
  return [readNpy(bytes, { shape: [n, n], dtype }), matrixSchema(dtype, n, 1)];
}

// What may not be checked never does.
expectType<AnyLoaded>(readNpy(bytes, someOptions));
expectType<AnyLoaded>(readNpy(bytes, maybe ? { shape: [3, 3], dtype: 'f64' } : undefined));
expectType<AnyLoaded>(readNpy(bytes, { dtype: maybe ? 'f64' : undefined }));
expectType<DMatrix>(readNpy(bytes, { shape: maybe ? [3, 3] : undefined, dtype: 'f64' }));
expectType<Matrix<'f64', number, 3>>(readNpy(bytes, { shape: [maybe ? 3 : null, 3], dtype: 'f64' }));
expectError<Matrix<'f64', 3, 3>>(readNpy(bytes, { dtype: 'f64' }));
expectError(readNpy<{ shape: [3, 3] }>(bytes));
expectError(readNpy(bytes, { shape: [3] }));
expectError(readNpy('a.npy'));

// A schema is a Standard Schema, whose output is the matrix.
const schema = matrixSchema('f32', null, 3);
expectAssignable<StandardSchemaV1>(schema);
declare const output: StandardSchemaV1.InferOutput<typeof schema>;
expectType<Matrix<'f32', number, 3>>(output);
expectAssignable<StandardSchemaV1.InferInput<typeof schema>>([[1, 2, 3]]);
expectError<MatrixSchema<'f32', 3, 3>>(matrixSchema('f32', null, 3));
