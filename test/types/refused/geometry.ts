import {
  faceTowards,
  lookAtLh,
  lookAtRh,
  nonuniformScaling,
  rotation,
  rotationFromAxisAngle,
  rowVector,
  scaling,
  translation,
  vector,
} from 'conformable';

const [two, three] = [vector([1, 2]), vector([1, 2, 3])];

export default [
  () => scaling(0, 2),
  () => scaling(0.5, 4),
  () => translation(rowVector([1, 2])),
  () => nonuniformScaling(scaling(3, 2)),
  () => translation(two).mul(translation(three)),
  () => rotation(1).transformPoint(three),
  () => rotationFromAxisAngle(two, 1),
  () => rotationFromAxisAngle(three.cast('i32'), 1),
  () => lookAtRh(three, two, three),
  () => lookAtLh(three, three, three.cast('f32')),
  () => faceTowards(three, three.cast('c128'), three),
];
