import { decomposeTransform, Isometry2, Isometry3, Matrix, type TransformParts } from 'conformable';
import { expectError, expectType } from 'tsd';

const [plane, space] = [Matrix.identity(3), Matrix.identity(4)];

expectType<Isometry2>(Isometry2.fromHomogeneous(plane, { tolerance: 1e-3 }));
expectType<Isometry3>(Isometry3.fromHomogeneous(space, { tolerance: 1e-3 }));
expectType<TransformParts>(decomposeTransform(space, { tolerance: 1e-3 }));
expectError(decomposeTransform(space, { tol: 1e-3 }));
expectError([plane].map(decomposeTransform));
expectError(decomposeTransform(plane, { tolerance: 1e-3 }));

expectType<Isometry2[]>([plane].map(Isometry2.fromHomogeneous));
expectType<Isometry3[]>([space].map(Isometry3.fromHomogeneous));
expectType<TransformParts[]>([space].map(decomposeTransform));
expectType<TransformParts[]>(Array.from([space], decomposeTransform));
