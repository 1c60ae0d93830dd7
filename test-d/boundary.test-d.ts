import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type Dynamic, Matrix, type MatrixInput, type MatrixSchema, matrixSchema } from 'conformable';
import { conditionedMatrices, orthogonalMatrices, vectors } from 'conformable/arbitraries';
import { readNpy, writeMatrixMarketChunks, writeNpy } from 'conformable/io';
import type { Arbitrary } from 'fast-check';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

// Chunks have buffers of their own.
const a = Matrix.identity(2);
expectType<Uint8Array<ArrayBuffer>[]>([...writeMatrixMarketChunks(a.row(0), { format: 'coordinate' })]);
expectError(writeMatrixMarketChunks(a, 'coordinate'));

// A schema suits a field of any type, and still tells a client what to send and a handler what it gets.
const schema = matrixSchema('f64', null, 2);
expectType<MatrixSchema<'f64', Dynamic, 2>>(schema);
expectAssignable<StandardSchemaV1<string[][], unknown>>(schema);
expectAssignable<StandardSchemaV1<string, Matrix<'f64', Dynamic, 2>>>(schema);
expectNotAssignable<StandardSchemaV1<string, Matrix<'f64', Dynamic, 3>>>(schema);
declare const input: StandardSchemaV1.InferInput<typeof schema>;
expectType<MatrixInput>(input);
declare function outputOf<Input, Output>(schema: StandardSchemaV1<Input, Output>): Output;
expectType<Matrix<'f64', Dynamic, 2>>(outputOf(schema));

// A generator claims only the entry type that it was certainly given.
declare const maybe: 'f32' | undefined;
declare const options: { dtype: 'f32' } | undefined;
expectNotAssignable<Arbitrary<Matrix<'f32', 2, 1>>>(vectors(2, { dtype: maybe }));
expectType<Arbitrary<Matrix<'f32' | 'f64', 2, 2>>>(orthogonalMatrices(2, options));
expectNotAssignable<Arbitrary<Matrix<'f32', 2, 2>>>(conditionedMatrices(2, 2, { condition: 2, dtype: maybe }));
expectType<Arbitrary<Matrix<'f32', 2, 2>>>(conditionedMatrices(2, 2, { condition: 2, dtype: 'f32' }));
expectType<Arbitrary<Matrix<'f32', 2, 1>>>(vectors<2, 'f32'>(2, { dtype: 'f32' }));
// @ts-expect-error no dtype is passed
vectors<2, 'f32'>(2);
// @ts-expect-error no dtype is passed
conditionedMatrices<2, 2, 'f32'>(2, 2, { condition: 2 });
// @ts-expect-error no condition is passed
conditionedMatrices(2, 2);
// @ts-expect-error no options are passed
readNpy<{ dtype: 'f32' }>(writeNpy(a));
