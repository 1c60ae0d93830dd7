import { Matrix, vector } from 'conformable';

const a = Matrix.zeros(2, 3);
const two = vector([1, 2]);

export default [
  () => a.get(2, 0),
  () => a.get(0, -1),
  () => a.get(6),
  () => two.get(0.5),
  () => a.set(6, 1),
  () => a.set(0, 3, 1),
  () => a.column(0).set(0, 1),
  () => a.column(0).set(0, 0, 1),
  () => a.vectorToMatrixIndex(6),
  () => Math.abs(two.z),
  () => Math.abs(a.x),
  () => a.row(2),
  () => a.columnMut(3),
  () => a.row(0).columnMut(0),
  () => a.row(0).rowIterMut(),
  () => a.rows(1, 2),
  () => a.rows(-1, 1),
  () => a.columns(0, 1.5),
  () => a.view(0, 2, 2, 2),
  () => a.view(0, 1, 2, 2, [1, 2]),
  () => a.view(0, 0, 1, 1, [0, 1]),
  () => a.row(0).asSlice(),
  () => a.asShape(3, 2),
  () => a.toComplex().cast('f64'),
];
