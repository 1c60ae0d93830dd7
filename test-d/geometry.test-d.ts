import {
  faceTowards,
  lookAtLh,
  lookAtRh,
  Matrix,
  nonuniformScaling,
  orthographic,
  perspective,
  rotation,
  rotationFromAxisAngle,
  rotationFromEulerAngles,
  rotationWrtPoint,
  scaling,
  translation,
  vector,
} from 'conformable';
import type { DMatrix, Matrix3, Matrix4, RealType, Vector3 } from 'conformable';
import { expectError, expectType } from 'tsd';

declare const n: number;
const [two, three, column] = [vector([1, 2]), vector([1, 2, 3]), Matrix.zeros(n, 1)];
const single = three.cast('f32');

expectType<Matrix4>(scaling(4, 2));
expectType<Matrix3<'f32'>>(scaling(3, 2, 'f32'));
expectType<Matrix3>(translation(two));
expectType<Matrix4<'f32'>>(nonuniformScaling(single));
expectType<DMatrix>(translation(column));
expectError(scaling(0, 2));
expectError(translation(two.transpose()));

expectType<Matrix3>(rotation(1));
expectType<Matrix3<'f32'>>(rotation(1, 'f32'));
expectType<Matrix4<'f32'>>(rotation(single));
expectType<Matrix4>(rotation(column));
expectType<Matrix3>(rotationWrtPoint(1, two));
expectType<Matrix4>(rotationWrtPoint(three, column));
expectType<Matrix4>(rotationFromAxisAngle(Matrix.identity(3).column(0), 1));
expectType<Matrix4>(rotationFromEulerAngles(1, 2, 3));
expectError(rotation(two));
expectError(rotation(1, 'i32'));
expectError(rotationWrtPoint(1, three));
expectError(rotationWrtPoint(three, single));
expectError(rotationFromAxisAngle(three.cast('c128'), 1));

expectType<Matrix4>(perspective(1, 1, 1, 2, { depth: 'zero-to-one' }));
expectType<Matrix4<'f32'>>(orthographic(0, 1, 0, 1, 0, 1, { dtype: 'f32' }));
expectError(perspective(1, 1, 1, 2, { depth: 'webgpu' }));
expectError<Matrix4<'f32'>>(perspective(1, 1, 1, 2));

expectType<Matrix4>(lookAtRh(three, column, three));
expectType<Matrix4<'f32'>>(faceTowards(single, single, single));
expectError(lookAtLh(three, two, three));
expectError(lookAtRh(three, three, single));

export function generic<T extends RealType>(eye: Vector3<T>, target: Vector3<T>, up: Vector3<T>) {
  const lens = perspective(1, 1, 1, 2, { dtype: eye.dtype });
  expectType<Matrix4<T>>(lens.mul(lookAtRh(eye, target, up)).mul(rotation(up)));
}
