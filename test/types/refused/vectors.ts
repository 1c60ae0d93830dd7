import { Matrix, rowVector, vector } from 'conformable';

const [two, three, four] = [vector([1, 2]), vector([1, 2, 3]), vector([1, 2, 3, 4])];

export default [
  () => four.cross(four),
  () => three.cross(four),
  () => three.cross(rowVector([1, 2, 3])),
  () => Matrix.identity(3).cross(Matrix.identity(3)),
  () => three.perp(three),
  () => two.perp(three),
  () => two.crossMatrix(),
  () => two.angle(three),
  () => two.cast('i32').angle(two.cast('i32')),
  () => two.lerp(three, 0.5),
  () => two.cast('i32').lerp(two.cast('i32'), 0.5),
  () => two.convolveValid(three),
  () => two.convolveFull(Matrix.zeros(0, 1)),
  () => three.convolveSame(rowVector([1, 2])),
  () => Matrix.identity(3).convolveFull(two),
];
