import {
  bidiagonalize,
  conditionNumber,
  generalizedSymmetricEigen,
  Matrix,
  nullSpace,
  pseudoInverse,
  rank,
  singularValues,
  svd,
  symmetricEigen,
  symmetricEigenvalues,
  symmetricTridiagonalize,
} from 'conformable';

const wide = Matrix.zeros(2, 3);
const two = Matrix.identity(2);
const whole = Matrix.zeros(2, 2, 'i32');

export default [
  () => svd(whole),
  () => singularValues(whole),
  () => bidiagonalize(whole),
  () => rank(whole),
  () => pseudoInverse(whole),
  () => nullSpace(whole),
  () => conditionNumber(whole),
  () => symmetricEigen(whole),
  () => symmetricEigen(wide),
  () => symmetricEigenvalues(wide),
  () => symmetricTridiagonalize(wide),
  () => generalizedSymmetricEigen(wide, two),
  () => generalizedSymmetricEigen(whole, whole),
  () => generalizedSymmetricEigen(two, wide),
  () => generalizedSymmetricEigen(two, Matrix.identity(2, 'f32')),
  () => svd(wide).vh.mul(two),
];
