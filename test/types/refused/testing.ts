import { Matrix } from 'conformable';
import { matrices, orthogonalMatrices } from 'conformable/arbitraries';
import { assertMatrixEq, compareMatrices } from 'conformable/testing';

const a = Matrix.zeros(2, 3);
const whole = Matrix.zeros(2, 3, 'i32');

export default [
  () => assertMatrixEq(a, Matrix.zeros(3, 2)),
  () => compareMatrices(a, Matrix.zeros(2, 2)),
  () => assertMatrixEq(a, Matrix.zeros(2, 3, 'f32')),
  () => assertMatrixEq(whole, whole, { comp: 'ulp', tol: 1 }),
  () => assertMatrixEq(whole, whole, { comp: 'float' }),
  () => assertMatrixEq(a, a, { comp: 'abs' }),
  () => assertMatrixEq(a, a, { comp: 'abs', tol: 1, ulp: 1 }),
  () => assertMatrixEq(a, a, { comp: 'float', tol: 1 }),
  () => assertMatrixEq(a, a, { tol: 1 }),
  () => matrices(-1, 2),
  () => orthogonalMatrices(2, { dtype: 'i32' }),
];
