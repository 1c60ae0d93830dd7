import { Matrix, vector } from 'conformable';

const wide = Matrix.zeros(2, 3);
const two = Matrix.identity(2);

export default [
  () => wide.inverse(),
  () => wide.determinant(),
  () => wide.isInvertible(),
  () => wide.solve(two),
  () => two.solve(vector([1, 2, 3])),
  () => two.solve(two.cast('f32')),
  () => two.cast('i32').tryInverse(),
  () => two.view(0, 0, 2, 2).tryInverseMut(),
];
