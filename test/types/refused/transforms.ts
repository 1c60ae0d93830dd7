import { Matrix, rowVector, vector } from 'conformable';

const m = Matrix.identity(4);
const [two, three] = [vector([1, 2]), vector([1, 2, 3])];

export default [
  () => m.transformPoint(two),
  () => m.transformPoint(three.toHomogeneous()),
  () => m.transformVector(rowVector([1, 2, 3])),
  () => m.transformPoint(three.cast('f32')),
  () => m.transformPoint(three.cast('c128')),
  () => m.cast('c128').transformPoint(three),
  () => m.cast('i32').transformVector(three.cast('i32')),
  () => Matrix.zeros(3, 4).transformPoint(three),
  () => Matrix.zeros(0, 0).appendScaling(2),
  () => m.appendTranslation(two),
  () => m.prependNonuniformScalingMut(two),
  () => m.prependTranslationMut(three.cast('c128')),
  () => m.view(0, 0, 3, 3).prependScalingMut(2),
  () => Matrix.zeros(2, 3).toHomogeneous(),
];
