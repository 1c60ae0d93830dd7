// Matrices that are given where another type is declared.
import { Matrix, vector } from 'conformable';
import type { Dim, DMatrix, DVector, Matrix3, MatrixViewMut, Vector3 } from 'conformable';

declare const loose: DMatrix;
declare function take<X>(x: X): void;
const a = Matrix.identity(3);

take<DMatrix>(a);
take<DVector>(vector([1, 2]));
take<Matrix3>(loose);
take<Vector3>(vector([1, 2]));
take<Matrix3<'f32'>>(a);
take<Vector3>(a.column(0));
take<Vector3>(a.columnMut(0));
take<MatrixViewMut<'f64', 3, 1>>(a.column(0));
// The advice on a DVector works.
take<DVector>(vector([1, 2]).asShape(2 as number, 1));
export const turned = <M extends Dim, N extends Dim>(x: Matrix<'f64', M, N>): Matrix<'f64', N, M> => x;
