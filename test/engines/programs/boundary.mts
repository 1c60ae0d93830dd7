// Compiled, not run: what the library makes fits the web platform and a form library, with no cast.
import { FieldApi, FormApi } from '@tanstack/form-core';
import { Matrix, matrixSchema } from 'conformable';
import { readNpy, writeMatrixMarketChunks, writeNpy } from 'conformable/io';

declare const queue: GPUQueue;
declare const buffer: GPUBuffer;

const a = Matrix.identity(4, 'f32');
export const files = [new Blob([writeNpy(a)]), new Blob([...writeMatrixMarketChunks(a)])];
export const read = readNpy(await new Response(writeNpy(a)).arrayBuffer());
queue.writeBuffer(buffer, 0, writeNpy(a));
queue.writeBuffer(buffer, 0, a.asSlice());

const schema = matrixSchema('f64', null, 2);
const form = new FormApi({ defaultValues: { cells: [['1', '2']], text: '[[1, 2]]' } });
const cells = new FieldApi({ form, name: 'cells', validators: { onChange: schema } });
new FieldApi({ form, name: 'text', validators: { onBlur: matrixSchema('f64', null, 2) } });
export const message: string | undefined = cells.state.meta.errors[0]?.message;
