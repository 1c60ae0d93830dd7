import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type Dynamic, Matrix, type MatrixInput, type MatrixSchema, matrixSchema } from 'conformable';
import { writeMatrixMarketChunks } from 'conformable/io';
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
