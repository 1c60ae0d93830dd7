import { Matrix, matrixSchema, vector } from 'conformable';
import { readMatrixMarket, readNpy, writeMatrixMarket, writeNpy } from 'conformable/io';

const a = Matrix.zeros(2, 3);
const [text, bytes, json] = [writeMatrixMarket(a), writeNpy(a), a.toJSON()];

export default [
  () => readMatrixMarket(text, { shape: [-2, 3] }),
  () => readNpy(bytes, { shape: [2, 1.5] }),
  () => Matrix.fromJSON(json, { shape: [null, -3] }),
  () => matrixSchema('f64', 2.5, null),
  () => readNpy(bytes, { shape: [null, 3], dtype: 'f64' }).mul(vector([1, 2])),
  () => readMatrixMarket(text, { shape: [2, 3], dtype: 'f64' }).inverse(),
];
