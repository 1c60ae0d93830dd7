import { cholesky, ldl, lu, Matrix, vector } from 'conformable';

const square = Matrix.identity(3);

export default [
  () => ldl(Matrix.zeros(2, 3)),
  () => ldl(Matrix.identity(3, 'i32')),
  () => ldl(square).solve(vector([1, 2])),
  () => cholesky(square).rankOneUpdate(vector([1, 2]), 1),
  () => cholesky(square).rankOneUpdate(square, 1),
  () => cholesky(square).rankOneUpdate(vector([1, 2, 3], 'c128'), 1),
  () => lu(Matrix.zeros(2, 3)).signedLogDeterminant(),
];
