import {
  alignPoints,
  composeTransform,
  decomposeTransform,
  Isometry2,
  Isometry3,
  Matrix,
  orthographic,
  perspective,
  rotation,
  Rotation2,
  Rotation3,
  rotationFromEulerAngles,
  scaling,
  vector,
} from 'conformable';
import type { Dim, DMatrix, Matrix2, Matrix3, Matrix4, RealType, Vector, Vector2, Vector3 } from 'conformable';
import { isometries2, rotations3 } from 'conformable/arbitraries';
import type { Arbitrary } from 'fast-check';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

declare const loose: DMatrix;
declare const angles: number[];
declare const maybeSingle: 'f32' | undefined;
const three = vector([1, 2, 3]);
const turn = Rotation3.fromEuler('ZYX', angles);
const pose = Isometry3.fromParts(three, turn);
const worldFromBase = pose.withFrames('world', 'base');
const baseFromTool = pose.withFrames('base', 'tool');

expectType<Isometry3>(pose.mul(pose).inverse().lerpSlerp(pose, 0.5));
expectType<Isometry3<'world', 'tool'>>(worldFromBase.mul(baseFromTool));
expectType<Isometry3<'base', 'world'>>(worldFromBase.inverse());
expectType<Isometry3<'world', string>>(worldFromBase.mul(pose));
expectType<Isometry3<'world', 'base'>>(pose.lerpSlerp(worldFromBase, 0.5));
expectType<Isometry3<'world', 'base'>>(Isometry3.fromParts(three, worldFromBase.rotation));
expectType<Rotation3<'world', 'tool'>>(worldFromBase.rotation.mul(baseFromTool.rotation));

// `string` agrees with any frame, both ways, and a union of names does not.
expectAssignable<Isometry3>(worldFromBase);
expectAssignable<Isometry3<'world', 'base'>>(pose);
expectAssignable<Rotation2>(Rotation2.identity().withFrames('map', 'cart'));
expectAssignable<Isometry2<'map', 'cart'>>(Isometry2.identity());
expectNotAssignable<Isometry3<'base', 'world'>>(worldFromBase);
expectNotAssignable<Isometry3<'world', 'base' | 'tool'>>(worldFromBase);
expectNotAssignable<Rotation3>(Rotation2.identity());

function chain<A extends string, B extends string, C extends string>(p: Isometry3<A, B>, q: Isometry3<B, C>) {
  expectAssignable<Isometry3>(p);
  expectType<Isometry3<A, string>>(p.mul(pose));
  expectType<Isometry3<A, B>>(p.lerpSlerp(p, 0.5));
  expectError(q.mul(p));
  return p.mul(q);
}
expectType<Isometry3<'world', 'tool'>>(chain(worldFromBase, baseFromTool));
expectError(chain(baseFromTool, worldFromBase));

expectType<Matrix3>(turn.toMatrix());
expectType<Matrix2<'f32'>>(Rotation2.fromAngle(1).toMatrix('f32'));
expectType<Matrix4<'f32'>>(pose.toHomogeneous('f32'));
expectType<Matrix4<RealType>>(pose.toHomogeneous(maybeSingle));
expectError(pose.toHomogeneous<'f32'>());
expectError(turn.toMatrix<'f32'>());
expectError(turn.toMatrix('c128'));

// Nor can the functions that give plain matrices claim a type that was not passed.
expectError(rotation<'f32'>(1));
expectError(rotationFromEulerAngles<'f32'>(1, 2, 3));
expectError(scaling<4, 'f32'>(4, 2));
expectError(perspective<'f32'>(1, 1, 0.1, 10));
expectError(orthographic<'f32'>(0, 1, 0, 1, 0, 1, { depth: 'zero-to-one' }));
expectType<Matrix3<RealType>>(rotation(1, maybeSingle));
expectType<Matrix4<RealType>>(scaling(4, 2, maybeSingle));
expectType<Matrix4<RealType>>(perspective(1, 1, 0.1, 10, { dtype: maybeSingle }));

expectType<Vector3<'f32'>>(pose.transformPoint(three.cast('f32')));
expectType<Matrix<'f64', 3, number>>(turn.transformVector(loose));
expectType<Vector2>(Isometry2.exp(three).transformPoint(Matrix.identity(2).column(0)));
expectType<Vector<'f64', 6>>(pose.adjoint().mul(pose.log()));
expectType<Matrix4<'f32'>>(composeTransform(decomposeTransform(loose), 'f32'));
expectType<Rotation3[]>([three].map(Rotation3.fromScaledAxis));
expectType<Arbitrary<Rotation3>>(rotations3());
expectType<Arbitrary<Isometry2>>(isometries2());

export function generic<T extends RealType, N extends Dim>(
  points: Matrix<T, 3, N>,
  weights: Vector<T, N>,
  v: Vector3<T>,
) {
  expectType<Matrix<T, 3, N>>(pose.transformPoint(points));
  expectType<Matrix4<T>>(Isometry3.fromParts(v, Rotation3.between(v, v)).toHomogeneous(v.dtype));
  expectType<Matrix4<T>>(composeTransform({ translation: v, rotation: turn, scale: v }, v.dtype));
  expectType<number>(alignPoints(points, points, { weights }).rmsd);
  expectType<number>(alignPoints(points, points, { weights: weights.transpose() }).rmsd);
  expectType<number>(alignPoints(points, loose, { weights: angles, scale: true }).scale);
}
