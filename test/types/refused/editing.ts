import { Matrix, vector } from 'conformable';

const a = Matrix.zeros(2, 3);
const two = vector([1, 2]);

export default [
  () => a.row(0).fill(0),
  () => a.fillRow(2, 0),
  () => a.fillLowerTriangle(0, -1),
  () => a.fillLowerTriangleWithUpperTriangle(),
  () => a.setDiagonal(vector([1, 2, 3])),
  () => a.setRow(0, two),
  () => a.setColumn(0, two.toComplex()),
  () => a.copyFrom(two),
  () => a.trCopyFrom(a),
  () => a.copyFromSlice([1, 2, 3]),
  () => a.swap([0, 0], [1, 3]),
  () => a.swapRows(0, 2),
  () => a.selectRows([0, 2]),
  () => a.selectColumns([-1]),
  () => a.removeRow(2),
  () => a.removeColumns(2, 2),
  () => a.insertRow(3),
  () => a.insertColumns(0, -1),
  () => a.push(1),
  () => a.resize(1.5, 2),
  () => a.reshape(2, 2),
];
