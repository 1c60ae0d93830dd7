// The mistakes that plain JavaScript can see too. Those that only labels show are in ../printed/axes.ts.
import { axis, complex, diagonalOf, Isometry2, Isometry3, jacobian, linspace, Matrix, matrixOf } from 'conformable';
import { partsOf, Rotation2, Rotation3, seededRandom, vector, vectorOf } from 'conformable';

const World = axis('world', ['x', 'y', 'z']);
const Body = axis('body', ['x', 'y', 'z']);
const State = axis('State', { position: World, bias: Body, wheels: 2, clock: 1 });
const Fix = axis('Fix', { position: World, time: 1 });
const Odd = axis('Odd', ['constructor', 'length']);
const m = Matrix.identity(3);
const v = vector([1, 2]);
const count: number = 0;

export default [
  () => axis('Pose', ['x', 'y', 'x']),
  () => axis('Pose', { dim: 2 }),
  () => axis('Pose', ['x', 'dim']),
  () => axis('Lags', { 2: 1, 1: 1 }),
  () => axis('Lags', ['0', '1']),
  () => axis('Map', { landmarks: count }),
  () => axis('Map', { pose: 3, landmarks: 0 }),
  () => axis('Map', { pose: 1.5 }),
  () => vectorOf(World, { x: 0, y: 0 }),
  () => vectorOf(World, { x: 0, y: 0, z: undefined }),
  () => vectorOf(World, { x: 0, y: 0, w: 0 }),
  () => vectorOf(World, { x: 0, y: 0, z: 0, dim: 0 }),
  () => vectorOf(World, [1, 2, 3]),
  () => vectorOf(World, m.column(0)),
  () => vectorOf(Odd, { length: 1 }),
  () => vectorOf(World, { x: 0, y: 0, z: '0' }),
  () => vectorOf(World, { x: 0, y: 0, z: complex(0, 1) }),
  () => vectorOf(World, { x: 0, y: 0, z: v }),
  () => vectorOf(Fix, { position: 0, time: 0 }),
  () => vectorOf(Fix, { position: v, time: 0 }),
  () => vectorOf(Fix, { position: [1, 2, 3], time: 0 }),
  () => diagonalOf(Fix, { time: 1 }),
  () => diagonalOf(Fix, { position: undefined, time: 1 }),
  () => diagonalOf(Fix, { position: m.column(0), time: 1 }),
  () => diagonalOf(Fix, { position: m, time: 1 }, 'f32'),
  () => diagonalOf(Fix, { position: m.toComplex(), time: 1 }),
  () => matrixOf(Fix, State, { place: { position: 1 } }),
  () => matrixOf(Fix, State, { position: { speed: 1 } }),
  () => matrixOf(Fix, State, { position: { toString: 1 } }),
  () => matrixOf(Fix, State, { position: m }),
  () => matrixOf(Fix, State, { position: 1 }),
  () => matrixOf(Fix, State, { position: { bias: 1 } }),
  () => matrixOf(Fix, State, { position: { wheels: 1 } }),
  () => matrixOf(Fix, State, { position: { clock: 1 } }),
  () => matrixOf(Fix, State, { position: { wheels: m } }),
  () => partsOf(State, v),
  () => partsOf(World, m),
  () => m.at(State.position),
  () => m.at(World, Fix),
  () => m.atMut(World, Fix.position),
  () => m.column(0).atMut(World),
  () => m.cast('i32').columnNorms(),
  () => m.cast('i32').rowNorms(),
  () => linspace(0, 1, 2.5),
  () => seededRandom(1).normal(-1, 1),
  () => jacobian((x) => x, m),
  () => jacobian((x) => x, v.cast('i32')),
  () => jacobian((x) => x.transpose(), v),
  () => Isometry3.identity().retract(m.column(0)),
  () => Isometry2.identity().retract(v),
  () => Rotation3.identity().retract(v),
  () => Rotation2.identity().retract(v),
  () => Isometry3.rightJacobian(v),
  () => Rotation3.rightJacobianInverse(m.column(0).toComplex()),
];
