import { type Complex, complex, eigen, Matrix, matrix, scalarArithmetic, svd, vector } from 'conformable';
import type { AnyMatrix, ComplexOf, Dim, DVector, FloatType, Matrix2, RandomOptions, RealOf } from 'conformable';
import type { RealType, Scalar, TypedArrayOf, Vector, Vector3View, VectorView } from 'conformable';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

declare const single: 'f32' | undefined;
declare const mixed: (number | Complex)[];
const [a, i] = [Matrix.identity(2), complex(0, 1)];

// An entry type is never claimed without being passed.
expectType<Matrix2<'f32'>>(Matrix.zeros<2, 2, 'f32'>(2, 2, 'f32'));
expectType<Matrix2>(Matrix.zeros<2, 2, 'f64'>(2, 2));
expectType<Matrix2>(Matrix.zeros(2, 2, undefined));
// @ts-expect-error the dtype is missing
Matrix.zeros<2, 2, 'f32'>(2, 2);
// @ts-expect-error the dtype is missing
Matrix.identity<2, 'f32'>(2);
// @ts-expect-error the dtype is missing
a.map<'f32'>(Math.abs);
// @ts-expect-error the dtype is missing
vector<[1], 'f32'>([1]);
// @ts-expect-error the dtype is missing
Matrix.wrap<1, 1, Float64Array, 'c128'>(1, 1, new Float64Array(2));
// @ts-expect-error the dtype is missing
Matrix.random<2, 2, 'f32'>(2, 2, { seed: 1 });

// One that may be absent gives either type.
expectType<Matrix2<RealType>>(Matrix.zeros(2, 2, single));
expectType<Matrix2<RealType>>(a.map(Math.abs, single));
expectType<Vector<RealType, 1>>(vector([1], single));
expectType<Matrix2<RealType>>(Matrix.random(2, 2, { dtype: single }));
expectType<Matrix2<RealType>>(Matrix.random(2, 2, single && { dtype: single }));
expectType<(options: RandomOptions<'f32'>) => Matrix2<RealType>>((options: RandomOptions<'f32'>) =>
  Matrix.random(2, 2, options),
);
expectError(vector([i], single));
expectError(Matrix.random(2, 2, { dtype: 'f32', sead: 1 }));

expectType<DVector<'f64' | 'c128'>>(vector(mixed));
expectType<DVector<'c128'>>(vector(mixed, 'c128'));
expectType<Vector<'c128', 1>>(vector([i], undefined));
expectType<DVector<'c128'>>(vector([i, ...mixed]));
expectType<Matrix<'c128', 2, 1>>(matrix([[1], [i]]));
expectType<Matrix2<'f64' | 'c128'>>(Matrix.fromElement(2, 2, mixed[0]));
const promised = Promise.resolve([1, 2]).then(vector);
expectType<Promise<DVector>>(promised);

export function real<T extends RealType, N extends Dim>(m: Matrix<T, N, N>, v: Vector<T, N>) {
  expectType<Vector<T, N>>(svd(m).singularValues);
  expectType<Vector<T, N>>(floating(v));
  expectType<Matrix<ComplexOf<T>, N, N>>(m.abs().mul(eigen(m).eigenvectors));
  v.abs().addMut(v);
}

export function double<T extends 'f64' | 'c128', N extends Dim>(v: Vector<T, N>) {
  expectAssignable<Vector<'f64', N>>(v.abs());
  expectType<Vector<T, N>>(v.abs().add(v).add(v.abs()));
  expectType<Vector<ComplexOf<T>, N>>(v.abs().add(v.toComplex()));
}

function floating<T extends FloatType, N extends Dim>(v: Vector<T, N>): Vector<RealOf<T>, N> {
  const { zero, add, div } = scalarArithmetic(v.dtype);
  expectType<Scalar<T>>(div(v.fold(zero, add), 2));
  expectType<number>(v.abs().get(0) + v.abs().max());
  expectAssignable<TypedArrayOf<T>>(v.asSlice());
  expectError(v.abs().addMut(v));
  return v.abs();
}
expectType<Complex>(scalarArithmetic('c64').mul(i, 2));

// What the library allocates is never shared. What it wraps may be.
expectAssignable<ArrayBuffer>(a.asSlice().buffer);
expectAssignable<ArrayBuffer>(Matrix.wrap(2, 2, new Float32Array(4)).asSlice().buffer);
const shared = Matrix.wrap(2, 2, new Float64Array(new SharedArrayBuffer(32)));
expectNotAssignable<ArrayBuffer>(shared.toDynamic().asSlice().buffer);
expectAssignable<ArrayBuffer>(shared.clone().asSlice().buffer);
expectAssignable<Matrix2>(shared);
expectAssignable<typeof shared>(a);

expectAssignable<Vector3View>(Matrix.identity(3).column(0));
expectAssignable<VectorView<'f64', 2>>(vector([1, 2]));
expectAssignable<AnyMatrix>(Object.assign(a, { label: 'identity' }));
