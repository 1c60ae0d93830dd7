import {
  cholesky,
  colPivQr,
  dim,
  expm,
  fullPivLu,
  leastSquares,
  lu,
  Matrix,
  qr,
  tryCholesky,
  vector,
} from 'conformable';

const wide = Matrix.zeros(2, 3);
const two = Matrix.identity(2);
const integers = Matrix.identity(2, 'i32');
const design = Matrix.zeros(dim('samples', 5), dim('features', 2));

export default [
  () => lu(integers),
  () => lu(two).solve(vector([1, 2, 3])),
  () => lu(two).solve(vector([1, 2], 'f32')),
  () => lu(wide).solve(vector([1, 2])),
  () => lu(wide).inverse(),
  () => lu(wide).determinant(),
  () => fullPivLu(wide).rcond(),
  () => qr(integers),
  () => qr(wide).solve(vector([1, 2, 3])),
  () => colPivQr(design).solve(Matrix.zeros(design.ncols, 1)),
  () => cholesky(wide),
  () => cholesky(two).solve(wide.transpose()),
  () => tryCholesky(integers),
  () => leastSquares(wide, vector([1, 2, 3])),
  () => leastSquares(design, Matrix.zeros(design.ncols, 1)),
  () => leastSquares(two, vector([1, 2], 'c64')),
  () => leastSquares(integers, integers),
  () => expm(wide),
  () => expm(integers),
];
