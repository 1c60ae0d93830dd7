import { Matrix, mulDims, scalarArithmetic, subDims, trackedDim, vector } from 'conformable';

const a = Matrix.zeros(2, 3);
const two = vector([1, 2]);
const x = Matrix.zeros(trackedDim('samples', 5), trackedDim('features', 3));

// prettier-ignore
export default [
  () => Matrix.block([[a, a.transpose()]]),
  () => Matrix.block([[a, two], [two, a]]),
  () => Matrix.block([[a, two], [a]]),
  () => Matrix.block([[a], [a.cast('f32')]]),
  // prettier-ignore
  () => Matrix.block([[a, two], [a, two], [a, a]]),
  () => Matrix.blockDiagonal(a, two.cast('i32')),
  () => a.partition([1, 2], [3]),
  () => a.partition([2], [1, 1]),
  () => a.partition([2], [4, -1]),
  () => a.row(0).partitionMut([1], [3]),
  () => two.broadcast(3, 2),
  () => two.broadcast(2, 2).fill(0),
  () => a.mapColumns((column) => column.transpose()),
  () => a.mapRows((row) => row.transpose()),
  () => a.setAt([0, 2], [0], two),
  () => a.setAt([0, 1], [0], two.toComplex()),
  () => a.addAtMut([0, 1], [0, 1], a),
  () => a.removeRowsAt([2]),
  () => a.removeColumnsAt([1, 0, 1]),
  () => a.mulTr(two),
  () => a.sup(two),
  () => a.inf(a.toComplex()),
  () => a.toComplex().rowMax(),
  () => a.toList(),
  () => subDims(2, 3),
  () => mulDims(2, -1),
  () => trackedDim('samples', 1.5),
  () => x.insertColumn(0).add(x),
  () => x.mul(x.row(0).transpose().push(1)),
  () => x.columnMean().transpose().broadcast(...x.shape),
  () => scalarArithmetic('i32'),
];
