import {
  alignPoints,
  axis,
  complex,
  diagonalOf,
  Isometry2,
  Isometry3,
  jacobian,
  linspace,
  lu,
  Matrix,
  matrixOf,
} from 'conformable';
import { partsOf, Rotation2, Rotation3, seededRandom, trackedDim, vector, vectorOf } from 'conformable';
import type {
  AnyAxis,
  AnyMatrix,
  AxisBlock,
  AxisEntry,
  Complex,
  Dim,
  DimAdd,
  DMatrix,
  Dynamic,
  FloatType,
} from 'conformable';
import type { Labelled, MatrixView, MatrixViewMut, RealOf, RealType, Scalar, Vector } from 'conformable';
import { calc } from 'conformable/formula';
import { expectAssignable, expectError, expectType } from 'tsd';

type Mat<R extends Dim, C extends Dim> = Matrix<'f64', R, C>;
type World = Labelled<'world', 3>;
type Body = Labelled<'body', 3>;
type State = Labelled<'State', 9>;
declare const flag: boolean;
declare const loose: DMatrix;

const World = axis('world', ['x', 'y', 'z']);
const Body = axis('body', ['x', 'y', 'z']);
const State = axis('State', { position: World, bias: Body, wheels: 2, clock: 1 });
expectType<State>(State.dim);
expectType<AxisBlock<State, World>>(State.position);
expectType<AxisBlock<State, 2>>(State.wheels);
expectType<AxisEntry<State>>(State.clock);
expectType<Labelled<'Large', 1009>>(axis('Large', { state: State, map: 1000 }).dim);
// A number has no label at run time, so the size of an axis of one entry makes an entry.
expectType<AxisEntry<Labelled<'Outer', 1>>>(axis('Outer', { inner: axis('Inner', ['only']).dim }).inner);
const planeOf = <Name extends string>(name: Name) => axis(name, ['x', 'y']);
expectType<Labelled<'map', 2>>(planeOf('map').dim);

// Builders.
const attitude = Rotation3.identity().withFrames('world', 'body');
const turn = attitude.toFramedMatrix();
const up = vectorOf(World, { x: 0, y: 0, z: 1 });
const force = Matrix.zeros(Body.dim, 1);
const p = diagonalOf(State, { position: 1, bias: loose, wheels: flag ? 1 : Matrix.identity(2), clock: 1 });
expectType<Mat<World, 1>>(up);
expectType<Mat<State, State>>(p);
expectType<Matrix<'c64', World, 1>>(vectorOf(World, { x: complex(0, 1), y: 0, z: { re: 1, im: 0 } }, 'c64'));
expectType<Mat<State, World>>(matrixOf(State, World, {}));
matrixOf(State, State, { position: { bias: flag ? turn : undefined }, ...(flag && { clock: { clock: 1 } }) });
matrixOf(State, State, { position: flag ? { position: 1 } : { bias: turn }, clock: flag ? { clock: 1 } : undefined });
vectorOf(State, partsOf(State, p.column(State.clock)));
vectorOf(World, Object.fromEntries([['x', 1]]));
expectError(vectorOf(World, { x: 0, y: 0, ...(flag && { z: 1 }) }));
expectError(matrixOf(State, State, { position: { bias: flag ? turn : 1 } }));
expectError(matrixOf(State, State, { position: flag ? { position: 1 } : { bias: 1 } }));

const Odd = axis('Odd', ['constructor', 'length', 'size', 'storage', 'toString']);
matrixOf(Odd, Odd, { length: { length: 2, storage: 1 } });
Matrix.identity(Odd.dim).at(Odd, Odd.size);

// Views and indices.
expectType<MatrixView<'f64', World, State>>(p.at(State.position));
expectType<MatrixView<'f64', State, 1>>(p.at(State, State.clock));
expectType<MatrixViewMut<'f64', 2, Body>>(p.atMut(State.wheels, State.bias));
expectType<MatrixView<'f64', World, Dynamic>>(loose.at(State.position));
expectType<Complex>(partsOf(State, p.column(0).toComplex()).clock);
expectType<Mat<3, Body>>(turn.selectRows([World.z, 0, World.x]));
Matrix.identity(3).get(World.x, Body.x);
loose.selectRows([World.x, State.clock]);

// A square matrix between two axes.
expectType<Mat<Body, World>>(lu(turn).inverse());
expectType<Mat<Body, 1>>(turn.solveUpperTriangular(up));
expectType<Mat<World, 1>>(turn.adSolveLowerTriangular(force));
expectType<Mat<1, World>>(calc("force' / turn", { force, turn }));
expectType<Mat<Body, 3>>(loose.mul(turn).inverse());
expectType<Mat<4, 4>>(turn.toHomogeneous());
turn.solveLowerTriangularMut(vector([1, 2, 3]));
turn.isSpecialOrthogonal();

// A label is a plain length in arithmetic, and a transform that knows no frames claims none.
const n = trackedDim('n', 2);
expectType<DimAdd<typeof n, 3>>(Matrix.vstack(Matrix.zeros(n, 1), up).nrows);
expectType<Mat<3, 1>>(attitude.toHomogeneous().transformPoint(force));
expectType<Mat<3, 1>>(Rotation3.identity().transformVector(force));
expectType<Mat<3, 3>>(Rotation3.identity().toFramedMatrix());

// Steps keep frames.
const heading = Rotation2.identity().withFrames('map', 'cart');
expectType<Matrix<'f32', Labelled<'map', 2>, Labelled<'cart', 2>>>(heading.toFramedMatrix('f32'));
expectType<Rotation2<'map', 'cart'>>(heading.retract(0.1).retract(heading.localCoordinates(heading)));
expectType<Rotation3<'world', 'body'>>(attitude.retract(force));
expectType<Isometry2<'map', 'cart'>>(Isometry2.fromParts(vector([1, 2]), heading).retract(vector([1, 2, 3])));
expectType<Mat<Body, Body>>(Rotation3.rightJacobian(force));
expectType<Mat<6, 6>>(Isometry3.rightJacobianInverse(loose));

expectType<Mat<World, Body>>(jacobian((x) => attitude.transformVector(x), force));
expectType<Mat<1, 3>>(jacobian((x: MatrixView<'f64', 3, 1>) => vector([x.norm()]), Matrix.identity(3).column(0)));
expectType<Mat<Dynamic, Dynamic>>(jacobian((x) => loose.mul(x), loose));
expectType<Matrix<'f32', 5, 1>>(linspace(0, 1, 5, 'f32'));
expectType<Matrix<'c128', State, 2>>(seededRandom(1).normal(State.dim, 2, 'c128'));
expectType<Matrix<'f32', 1, Body>>(turn.cast('c64').columnNorms());
expectError(seededRandom(1).normal(1, 1, 'i32'));

// Generic code needs no cast.
export function ofAnyType<T extends FloatType>(m: Matrix<T, World, Body>, real: Matrix<RealOf<T>, 2, 2>, x: Scalar<T>) {
  const f = matrixOf(
    State,
    State,
    { position: { position: x, bias: m }, wheels: { wheels: real }, clock: { clock: 1 } },
    m.dtype,
  );
  expectAssignable<Matrix<T, State, State>>(
    f.add(diagonalOf(State, { position: x, bias: 1, wheels: real, clock: x }, m.dtype)),
  );
  expectAssignable<Vector<T, State>>(vectorOf(State, partsOf(State, f.column(0)), m.dtype));
  expectAssignable<Vector<T, 4>>(linspace(0, x, 4, m.dtype).add(seededRandom(1).normal(4, 1, m.dtype)));
}

export function ofAnyAxis<D extends Dim, N extends Dim>(
  a: Mat<D, D>,
  whole: AnyAxis<D>,
  block: AxisBlock<D, N>,
  entry: AxisEntry<D>,
) {
  expectAssignable<MatrixView<'f64', N, D>>(a.at(block, whole));
  expectAssignable<MatrixView<'f64', 1, N>>(a.at(entry, block));
  a.set(entry, entry, a.selectRows([entry]).get(0, entry));
}

export function ofAnyFrames<A extends string, B extends string>(r: Rotation3<A, B>, v: Mat<Labelled<B, 3>, 1>) {
  expectAssignable<Rotation3<A, B>>(r.retract(v));
  expectAssignable<Mat<Labelled<A, 3>, 1>>(r.toFramedMatrix().mul(v).add(r.transformVector(v)));
  expectAssignable<Mat<Labelled<B, 3>, Labelled<A, 3>>>(r.toFramedMatrix().inverse());
}

export function newtonStep<T extends RealType, N extends Dim>(f: (x: Vector<T, N>) => Vector<T, N>, x: Vector<T, N>) {
  expectAssignable<Vector<T, N>>(x.sub(jacobian(f, x).solve(f(x))));
}

// A size of `any` stays so through a solve.
declare const anything: AnyMatrix<'f64'>;
expectAssignable<DMatrix>(Matrix.identity(3).solve(anything));

// A label keeps its length inside NoInfer.
declare function advance<N extends Dim>(x: Mat<N, 1>, rate: (x: Mat<NoInfer<N>, 1>) => Mat<NoInfer<N>, 1>): Mat<N, 1>;
expectType<Mat<Body, 1>>(advance(force, (x) => turn.solve(attitude.transformVector(x.add(vector([1, 2, 3]))))));

// The two clouds of `alignPoints` are in different frames.
const [Seen, Mapped] = [axis('Seen', ['x', 'y', 'z']), axis('Mapped', ['x', 'y', 'z'])];
expectType<number>(alignPoints(Matrix.zeros(Seen.dim, 5), Matrix.zeros(Mapped.dim, 5)).rmsd);
