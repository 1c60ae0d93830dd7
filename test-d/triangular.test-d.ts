import { Matrix, vector } from 'conformable';
import type { Dim, FloatType, MatrixViewMut, SquareMatrix, Vector } from 'conformable';
import { expectError, expectType } from 'tsd';

declare const n: number;
const [a, b] = [Matrix.identity(2), vector([1, 2])];

expectType<Vector<'f64', 2>>(a.solveLowerTriangular(b));
expectType<Matrix<'f64', 2, 5>>(a.trSolveUpperTriangular(Matrix.zeros(n, 5)));
expectType<Vector<'c128', 2>>(Matrix.zeros(n, n, 'c128').adSolveLowerTriangular(b));
expectError(a.solveUpperTriangular(vector([1, 2, 3])));
expectError(Matrix.zeros(2, 3).solveLowerTriangular(b));
expectError(a.cast('i32').solveLowerTriangular(b.cast('i32')));

a.view(0, 0, 2, 2).solveUpperTriangularMut(a.columnMut(0));
a.solveLowerTriangularWithDiagMut(b.cast('c128'), 1);
expectError(a.solveUpperTriangularMut(a.column(0)));
expectError(a.cast('c128').adSolveUpperTriangularMut(b));
expectError(a.trSolveLowerTriangularMut(vector([1, 2, 3])));

export function generic<T extends FloatType, N extends Dim, K extends Dim>(
  l: SquareMatrix<T, N>,
  rhs: MatrixViewMut<T, N, K>,
) {
  expectType<Matrix<T, N, K>>(l.adSolveLowerTriangular(l.solveLowerTriangular(rhs)));
  l.solveLowerTriangularMut(rhs);
  expectError(l.solveLowerTriangular(rhs.transpose()));
}
