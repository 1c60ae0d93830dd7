import { dim, Matrix, vector } from 'conformable';

const a = Matrix.zeros(2, 3);
const two = Matrix.identity(2);
const design = Matrix.zeros(dim('samples', 5), dim('features', 2));

export default [
  () => a.mul(a),
  () => a.mul(vector([1, 2])),
  () => a.kronecker(two).mul(a),
  () => design.mul(design),
  () => a.mul(Matrix.zeros(3, 3, 'f32')),
  () => a.cast('i32').mul(Matrix.zeros(3, 3, 'c128')),
  () => a.kronecker(Matrix.zeros(3, 3, 'c64')),
  () => a.trMul(a.transpose()),
  () => a.mulTo(a, two),
  () => two.mulTo(a, two),
  () => two.cast('c128').adMulTo(two, two),
  () => two.mulTo(two, two.view(0, 0, 2, 2)),
  () => a.pow(2),
  () => a.mul(2),
  () => a.add([[1]]),
  () => a.addMut(1),
  () => a.sub(1),
  () => a.componentMul(2),
  () => a.componentDiv(2),
  () => a.componentDivMut(2),
  () => a.mul(undefined),
  () => a.trMul('text'),
  () => two.mulTo(two, [0, 0, 0, 0]),
  () => two.solve([1, 2]),
  () => two.solveLowerTriangularMut([1, 2]),
];
