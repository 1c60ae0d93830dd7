import {
  alignPoints,
  composeTransform,
  decomposeTransform,
  Isometry2,
  Isometry3,
  Matrix,
  Rotation2,
  Rotation3,
  vector,
} from 'conformable';

const [two, three] = [vector([1, 2]), vector([1, 2, 3])];
const pose = Isometry3.identity();
const cloud = Matrix.zeros(3, 7);

export default [
  () => pose.transformPoint(two),
  () => pose.transformVector(three.cast('i32')),
  () => pose.rotation.transformVector(three.cast('c128')),
  () => Isometry2.identity().transformPoint(cloud),
  () => Rotation3.fromAxisAngle(two, 1),
  () => Rotation3.fromEuler('ZYX', [1, 2]),
  () => Rotation3.fromMatrix(Matrix.identity(4)),
  () => Rotation2.between(two, three),
  () => Isometry3.exp(three),
  () => Isometry2.fromHomogeneous(Matrix.identity(4)),
  () => decomposeTransform(Matrix.identity(3)),
  () => composeTransform({ translation: three, rotation: pose.rotation, scale: two }),
  () => alignPoints(cloud, Matrix.zeros(3, 8)),
  () => alignPoints(cloud, cloud, { weights: three }),
];
