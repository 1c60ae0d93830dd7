import { Matrix, vector } from 'conformable';

const [a, b] = [Matrix.identity(2), vector([1, 2])];

export default [
  () => Matrix.zeros(2, 3).solveLowerTriangular(b),
  () => a.solveUpperTriangular(vector([1, 2, 3])),
  () => a.cast('i32').trSolveLowerTriangular(b.cast('i32')),
  () => a.adSolveUpperTriangular(b.cast('f32')),
  () => a.solveLowerTriangularMut(a.column(0)),
  () => a.cast('c128').trSolveUpperTriangularMut(b),
  () => a.solveLowerTriangularWithDiagMut(vector([1, 2, 3]), 1),
];
